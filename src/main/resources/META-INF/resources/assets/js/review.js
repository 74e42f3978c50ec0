// The review screen: the picked candidate, the trail that undo walks back, and where the focus goes.
import { restoreDraft } from "./drafts.js";
import { openEditor } from "./editor.js";
import { commands } from "./keys.js";
import { keepTrail } from "./trail.js";

const one = (selector) => document.querySelector(selector);
const all = (selector) => [...document.querySelectorAll(selector)];

function showPick() {
  const number = one("[name=candidate]:checked")?.dataset.key;
  for (const cell of all("[data-column]")) cell.classList.toggle("picked", cell.dataset.column === number);
  for (const text of all("[data-against]")) text.hidden = text.dataset.against !== (number ?? "1");
  one("thead .picked")?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function showPatches() {
  const patched = String(one("[name=patched]")?.checked ?? true);
  for (const text of all("[data-patched]")) text.hidden = text.dataset.patched !== patched;
}

/** Some of the ticks and corrections may be out of sight. */
function showReach() {
  if (!one("#reach")) return;
  const ticked = all("[name=for]:checked").length;
  const typed = all(".editor[data-typed]").length;
  one("#reach").textContent = `for ${ticked} ${ticked === 1 ? "language" : "languages"}${typed ? `, ${typed} corrected` : ""}`;
  one("#others").hidden = ticked === all("[name=for]").length;
}

function arrive() {
  restoreDraft();
  one(".sheet")?.style.setProperty("--candidates", all("[name=candidate]").length);
  showPick();
  showPatches();
  showReach();
  keepTrail();
  one(".queue [aria-current]")?.scrollIntoView({ block: "center" });
  if (!document.activeElement.closest(".filters")) (one(".scroller") ?? one("#question")).focus({ preventScroll: true });
  const said = ["#news", "#position", "#question", ".source td > :not([hidden])"].map((each) => one(each)?.textContent.trim());
  one("#announcer").textContent = said.filter(Boolean).join(". ");
}

commands.l = () => {
  const boxes = all("[name=for]");
  boxes[(boxes.indexOf(document.activeElement) + 1) % boxes.length]?.focus();
};
commands.e = () => {
  const row = document.activeElement.closest(".lines tr") ?? one("[name=for]")?.closest("tr");
  if (row) openEditor(row);
};

document.addEventListener("change", ({ target }) => {
  if (target.name === "candidate" || target.name === "for") delete target.form.dataset.settled;
  if (target.name === "candidate") showPick();
  if (target.name === "patched") showPatches();
  showReach();
});
document.addEventListener("input", showReach);

document.addEventListener("click", (event) => {
  const column = event.target.closest("td[data-column]")?.dataset.column;
  if (column) one(`[name=candidate][data-key="${column}"]`).click();
  if (event.target.matches("[data-back]") && document.referrer.startsWith(location.origin) && history.length > 1) {
    event.preventDefault();
    history.back();
  }
});

// Enter on a tick would submit the form, and so accept.
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches("#sheet input, [name=patched]")) event.preventDefault();
  if (event.key === "Enter" && event.target.name === "search") one("#orphan-items a")?.focus();
});

document.addEventListener("htmx:afterSettle", ({ target }) => target.id === "screen" && arrive());
// After Back, a browser may put its own idea of the tick in place.
window.addEventListener("pageshow", showPatches);
arrive();
