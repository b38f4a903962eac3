// The strip of figures: a numbered button for each, and a larger view on a click.
(() => {
  const strip = () => document.getElementById("figures");
  let scrolled = 0;

  function addPager() {
    document.querySelector(".pager")?.remove();
    const figures = [...(strip()?.querySelectorAll("figure") ?? [])];
    figures.forEach((figure) => (figure.tabIndex = 0));
    if (!figures.length || strip().scrollWidth <= strip().clientWidth + 2) return;
    const pager = Object.assign(document.createElement("div"), { className: "pager" });
    figures.forEach((figure, index) => {
      const title = figure.querySelector("svg").getAttribute("aria-label");
      const textContent = (index + 1).toLocaleString(document.documentElement.lang);
      const button = Object.assign(document.createElement("button"), { type: "button", title, textContent });
      button.addEventListener("click", () => figure.scrollIntoView({ block: "nearest", inline: "start" }));
      pager.append(button);
    });
    strip().after(pager);
  }

  function enlarge(figure) {
    const dialog = Object.assign(document.createElement("dialog"), { className: "enlarged" });
    dialog.append(figure.cloneNode(true));
    dialog.addEventListener("click", () => dialog.close());
    dialog.addEventListener("close", () => dialog.remove());
    document.body.append(dialog);
    dialog.showModal();
  }

  document.addEventListener("click", ({ target }) => target.closest("#figures figure") && enlarge(target.closest("figure")));
  document.addEventListener("keydown", ({ key, target }) => key === "Enter" && target.matches("#figures figure") && enlarge(target));
  // A preview replaces the strip, which must stay where the user had scrolled it.
  document.addEventListener("htmx:beforeSwap", () => (scrolled = strip()?.scrollLeft ?? 0));
  document.addEventListener("htmx:oobAfterSwap", ({ detail }) => {
    if (detail.target.id !== "figures") return;
    strip().scrollLeft = scrolled;
    addPager();
  });
  addPager();
})();
