// Correcting a translation in place. A closed editor is disabled, so that the form leaves it out.

export function openEditor(row) {
  const editor = row.querySelector(".editor");
  if (!editor) return;
  const fields = [...editor.querySelectorAll("textarea")];
  if (editor.hidden) {
    const picked = [...row.querySelectorAll(".picked data")].map((form) => form.value);
    fields.forEach((field, i) => (field.value = field.dataset.written || (picked[i] ?? picked.at(-1) ?? "")));
    show(editor, true);
    tickOnlyCorrections(row);
    htmx.trigger(editor, "opened");
  }
  fields[0].focus();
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
}

document.addEventListener("click", ({ target }) => {
  if (target.matches("[data-correct]")) openEditor(target.closest("tr"));
  if (target.matches("[data-discard]")) {
    show(target.closest(".editor"), false);
    target.closest("td").querySelector("[data-correct]").focus();
  }
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && event.target.closest(".editor")) {
    event.preventDefault();
    document.querySelector("[data-key=a]").click();
  }
});

// Moving to another string would throw away what was typed.
document.addEventListener("htmx:confirm", (event) => {
  const leaves = event.detail.target?.id === "desk" && event.detail.elt.id !== "sheet";
  if (leaves && document.querySelector(".editor:not([hidden])") && !confirm("Discard the correction that you typed?")) {
    event.preventDefault();
  }
});
