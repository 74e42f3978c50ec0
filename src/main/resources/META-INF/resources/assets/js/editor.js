// Correcting a translation in place. A closed editor is disabled, so that the form leaves it out.

export const fieldsOf = (editor) => [...editor.querySelectorAll("textarea")];

export function openEditor(row) {
  const editor = row.querySelector(".editor");
  if (!editor) return;
  if (editor.hidden) {
    const shown = [...row.querySelectorAll(".picked data")].filter((form) => !form.closest("[hidden]"));
    const picked = (shown.length ? shown : [...row.querySelectorAll(".near-copy data")]).map((form) => form.value);
    const repicked = document.querySelector("[name=candidate]:checked:not([checked])");
    const start = (field, i) => (!repicked && field.dataset.written) || (picked[i] ?? picked.at(-1) ?? "");
    fill(editor, fieldsOf(editor).map(start));
  }
  fieldsOf(editor)[0].focus();
}

/** Opens it with a text that the person typed earlier. */
export function reopenEditor(editor, forms) {
  editor.dataset.typed = "";
  fill(editor, forms);
}

function fill(editor, forms) {
  fieldsOf(editor).forEach((field, i) => (field.value = forms[i] ?? ""));
  show(editor, true);
  tickOnlyCorrections(editor.closest("tr"));
  htmx.process(editor);
  htmx.trigger(editor, "opened");
}

/** Mending one language of a settled entry should not sign off all the others. */
function tickOnlyCorrections(row) {
  const form = row.closest("form");
  const own = row.querySelector("[name=for]");
  if ("settled" in form.dataset) {
    delete form.dataset.settled;
    for (const box of form.querySelectorAll("[name=for]:checked")) box.click();
  }
  if (own && !own.checked) own.click();
}

function show(editor, open) {
  editor.hidden = editor.disabled = !open;
  editor.closest("td").querySelector("[data-correct]").hidden = open;
  if (!open) delete editor.dataset.typed;
  editor.dispatchEvent(new Event("change", { bubbles: true }));
}

/** What they hold is only a copy of the candidate that was picked when they were opened. */
function closeUntouched() {
  for (const editor of document.querySelectorAll(".editor:not([hidden], [data-typed])")) show(editor, false);
}

document.addEventListener("input", ({ target }) => target.closest(".editor")?.setAttribute("data-typed", ""), true);
document.addEventListener("change", ({ target }) => ["candidate", "patched"].includes(target.name) && closeUntouched());

document.addEventListener("click", ({ target }) => {
  if (target.closest("[name=action]:not([value=accept])")) closeUntouched();
  if (target.matches("[data-correct]")) openEditor(target.closest("tr"));
  if (target.matches("[data-discard]")) {
    show(target.closest(".editor"), false);
    target.closest("td").querySelector("[data-correct]").focus();
  }
});

document.addEventListener("keydown", (event) => {
  if (event.isComposing || !event.target.closest(".editor")) return;
  if (event.key === "Escape") closeUntouched();
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    document.querySelector("[data-key=a]").click();
  }
});
