document.addEventListener("click", (event) => {
  const question = event.target.closest("[data-confirm]")?.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
  for (const menu of document.querySelectorAll("details.menu[open]")) menu.open = menu.contains(event.target);
});

document.addEventListener("htmx:afterRequest", ({ detail }) => {
  if (detail.successful || detail.failed) document.getElementById("offline").hidden = detail.successful;
});
document.addEventListener("htmx:sendError", () => (document.getElementById("offline").hidden = false));

// A browser words its own file button in its own language, which is seldom the page's.
function wordFileButtons() {
  for (const input of document.querySelectorAll("input[type=file]:not(.worded)")) {
    const face = Object.assign(document.createElement("span"), { className: "button", textContent: document.body.dataset.chooseFile });
    const holder = Object.assign(document.createElement("span"), { className: "file" });
    input.classList.add("worded");
    input.replaceWith(holder);
    holder.append(input, face);
    input.addEventListener("change", () => {
      face.textContent = [...input.files].map((file) => file.name).join(" · ") || document.body.dataset.chooseFile;
    });
  }
}
document.addEventListener("htmx:afterSettle", wordFileButtons);
wordFileButtons();
