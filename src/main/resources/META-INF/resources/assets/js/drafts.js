// An answer that is not sent yet: typed corrections, unticked languages, and the candidate that they go with.
// It stays in the browser until it is saved or discarded.
import { fieldsOf, reopenEditor } from "./editor.js";
import { memory } from "./memory.js";

const all = (selector) => [...document.querySelectorAll(`#sheet ${selector}`)];
const draftOfSheet = () => all("[name=item]").map((item) => memory(localStorage, `draft ${item.value}`))[0];

/** The draft whose answer is on its way, and the outputs that the answer can correct. */
let sent;

function store(kept, draft) {
  kept.write(Object.keys(draft.texts).length || draft.unticked?.length ? draft : null);
}

function save() {
  const kept = draftOfSheet();
  if (!kept || !all("[name=for]").length) return;
  const texts = kept.read()?.texts ?? {};
  for (const editor of all(".editor")) {
    if ("typed" in editor.dataset) texts[editor.dataset.path] = fieldsOf(editor).map((field) => field.value);
    else delete texts[editor.dataset.path];
  }
  store(kept, {
    texts,
    unticked: all("[name=for]:not(:checked)").map((box) => box.value),
    candidate: all("[name=candidate]:checked")[0]?.value,
    unpatched: document.querySelector("[name=patched]")?.checked === false,
    others: document.querySelector("[name=others]").value,
  });
}

function drop(kept, paths, rest) {
  const texts = Object.entries(kept.read()?.texts ?? {}).filter(([path]) => !paths.includes(path));
  store(kept, { ...rest, texts: Object.fromEntries(texts) });
}

/** Call it for each sheet that is shown. */
export function restoreDraft() {
  if (sent && document.getElementById("news").dataset.kind === "DECIDED") drop(sent.kept, sent.paths);
  sent = null;
  const kept = draftOfSheet();
  const draft = kept?.read();
  if (!draft) return;
  for (const [path, forms] of Object.entries(draft.texts)) {
    const editor = all(".editor").find((each) => each.dataset.path === path);
    if (editor) reopenEditor(editor, forms);
    else showKept(kept, path, forms);
  }
  for (const radio of all("[name=candidate]:enabled")) if (radio.value === draft.candidate) radio.checked = true;
  for (const box of all("[name=for]:checked")) if (draft.unticked?.includes(box.value)) box.click();
  if (draft.unpatched) document.querySelector("[name=patched]:checked")?.click();
  const others = document.querySelector("[name=others]");
  if (others && draft.unticked?.length) others.value = draft.others;
  save();
}

/** For a text that the sheet has no editor for, as when a colleague has decided meanwhile. */
function showKept(kept, path, forms) {
  const notice = document.getElementById("kept-draft").content.firstElementChild.cloneNode(true);
  notice.querySelector("[data-path]").textContent = path;
  notice.querySelector(".text").textContent = forms.join("\n");
  notice.querySelector("button").addEventListener("click", () => {
    drop(kept, [path], kept.read());
    notice.remove();
  });
  document.getElementById("kept").append(notice);
}

for (const type of ["input", "change"]) document.addEventListener(type, ({ target }) => target.form?.id === "sheet" && save());
document.addEventListener("htmx:beforeRequest", ({ detail }) => {
  if (detail.elt.id === "sheet") sent = { kept: draftOfSheet(), paths: all(".editor").map((editor) => editor.dataset.path) };
});
