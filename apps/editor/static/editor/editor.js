// A generated form: shows what applies, previews as one types, takes a paste, and ties fields to the drawing.
// The form's data-preview and data-reshape give the two addresses that it posts to.
(() => {
  const form = document.querySelector("form[data-editor]");
  if (!form) return;
  const TYPING_PAUSE_MS = 180;
  const opened = new Set();
  let folds = [];
  let previewTimer;

  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const isShown = (element) => !element.closest("[hidden]");

  function currentValue(name) {
    const chosen = all(`[name="${CSS.escape(name)}"]`, form).filter((input) => input.type !== "checkbox" || input.checked);
    return chosen.at(-1)?.value ?? "";
  }

  function showWhatApplies() {
    const edition = currentValue("@edition");
    for (const part of all("[data-when], [data-editions]", form)) {
      const met = Object.entries(JSON.parse(part.dataset.when ?? "{}")).every(([name, values]) => values.includes(currentValue(name)));
      part.hidden = !met || (part.dataset.editions && edition && !part.dataset.editions.split(" ").includes(edition));
    }
  }

  function preview() {
    if (!form.dataset.preview) return;
    document.body.classList.add("recalculating");
    clearTimeout(previewTimer);
    previewTimer = setTimeout(() => {
      const source = document.getElementById("previewer");
      htmx.ajax("POST", form.dataset.preview, { source, swap: "none", values: { "@open": [...opened] } });
    }, TYPING_PAUSE_MS);
  }

  function changed() {
    if (!("scratch" in form.dataset)) form.dataset.unsaved = "true";
    showWhatApplies();
    preview();
  }

  async function reshape(values) {
    await htmx.ajax("POST", form.dataset.reshape, { source: "#reshaper", target: "#inputs", swap: "innerHTML", values });
    changed();
  }

  function fieldAt(path) {
    for (let parts = path.split("."); parts.length; parts.pop()) {
      const found = all(`[data-path="${CSS.escape(parts.join("."))}"]`, form).findLast(isShown);
      if (found) return found;
    }
  }

  function markProblems() {
    all(".problem", form).forEach((note) => note.remove());
    all("[aria-invalid]", form).forEach((input) => input.removeAttribute("aria-invalid"));
    for (const problem of all("[data-problem]")) {
      const field = fieldAt(problem.dataset.problem);
      if (!field) continue;
      const note = Object.assign(document.createElement("div"), { className: "problem" });
      const grid = field.closest(".grid");
      note.textContent = (grid ? problem : problem.querySelector("span")).textContent;
      if (grid) grid.after(note);
      else field.append(note);
      if (!field.matches("fieldset")) field.querySelector("input:not([type=hidden]), select")?.setAttribute("aria-invalid", "true");
      for (let fold = field.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    }
    document.getElementById("figures")?.classList.toggle("outdated", Boolean(document.querySelector("[data-problem]")));
  }

  function highlight() {
    const path = document.activeElement?.closest("[data-path]")?.dataset.path ?? "";
    const parts = all("#figures [data-field]");
    const exact = parts.filter((part) => part.dataset.field === path);
    const lit = exact.length ? exact : parts.filter((part) => `${path}.`.startsWith(`${part.dataset.field}.`));
    parts.forEach((part) => part.classList.toggle("lit", lit.includes(part)));
    const strip = document.getElementById("figures");
    const offsets = lit.map((part) => part.closest("figure").getBoundingClientRect().left - strip.getBoundingClientRect().left);
    if (offsets.length && !offsets.some((offset) => offset > -20 && offset < strip.clientWidth * 0.6)) strip.scrollBy(offsets[0], 0);
  }

  form.addEventListener("input", (event) => {
    if (!event.target.matches("[type=file], [name$='@library'], [data-inert]")) changed();
  });
  form.addEventListener("focusin", highlight);

  form.addEventListener("change", async ({ target }) => {
    if (!target.dataset.fills || !target.files.length) return;
    const bytes = new Uint8Array(await target.files[0].arrayBuffer());
    const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]] ?? "utf-8";
    form.elements[target.dataset.fills].value = new TextDecoder(encoding).decode(bytes);
    changed();
  });

  form.addEventListener("click", ({ target }) => {
    const button = target.closest("[data-action]");
    if (button) reshape({ "@action": button.dataset.action });
  });

  form.addEventListener("paste", (event) => {
    const cell = event.target.closest("td[data-column]");
    const text = event.clipboardData.getData("text/plain");
    if (!cell || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    const { list, grid } = cell.closest("table").dataset;
    const action = `paste:${list}:${cell.parentElement.dataset.row}`;
    reshape({ "@action": action, "@grid": grid, "@column": cell.dataset.column, "@pasted": text });
  });

  form.addEventListener("keydown", (event) => {
    const cell = event.target.closest("td[data-column]");
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
    if (!cell || !step || event.target.matches("select, [list]")) return;
    event.preventDefault();
    const row = cell.closest("tbody").rows[cell.parentElement.sectionRowIndex + step];
    row?.cells[cell.cellIndex].querySelector("input:not([type=hidden])")?.select();
  });

  document.addEventListener("keydown", (event) => {
    if (event.code === "KeyS" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      form.requestSubmit();
    }
  });

  document.addEventListener("click", (event) => {
    const problem = event.target.closest("[data-problem] a")?.parentElement;
    if (problem) {
      event.preventDefault();
      fieldAt(problem.dataset.problem)?.querySelector("input:not([type=hidden]), select")?.focus();
    }
    const check = event.target.closest("summary")?.parentElement;
    if (!check?.dataset.check) return;
    if (check.open) return void opened.delete(check.dataset.check);
    opened.add(check.dataset.check);
    if (!check.querySelector(".working > *")) preview();
  });

  document.addEventListener("htmx:beforeSwap", () => (folds = all("details.more[open]", form).map((fold) => fold.id)));
  document.addEventListener("htmx:afterRequest", ({ detail }) => {
    if (detail.elt.id === "previewer" && detail.successful) document.body.classList.remove("recalculating");
    folds.forEach((id) => document.getElementById(id)?.setAttribute("open", ""));
    folds = [];
    showWhatApplies();
    markProblems();
    highlight();
  });

  document.addEventListener("jobDone", preview);
  form.addEventListener("submit", (event) => ("scratch" in form.dataset ? event.preventDefault() : delete form.dataset.unsaved));
  window.addEventListener("beforeunload", (event) => form.dataset.unsaved && event.preventDefault());
  showWhatApplies();
  markProblems();
})();
