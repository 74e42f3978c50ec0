// The ticks of a group's preview, and the count on its buttons. The ticks outlast a visit to another page.
import { commands } from "./keys.js";
import { memory } from "./memory.js";
import { keepTrail } from "./trail.js";

const all = document.getElementById("all");

function keepTicks(form) {
  // The last boxes may stand for all the entries that are not shown.
  const idsOf = new Map([...form.querySelectorAll("[name=items]")].map((box) => [box, box.value.split(",")]));
  const boxes = [...idsOf.keys()];
  const kept = memory(sessionStorage, `ticks ${form.dataset.group}`);
  let own;

  function show() {
    own = kept.read() ?? {};
    let entries = 0;
    for (const [box, ids] of idsOf) {
      const ticked = ids.filter((id) => own[id] ?? box.defaultChecked);
      entries += ticked.length;
      box.value = ticked.join(",");
      box.checked = ticked.length > 0;
      box.indeterminate = box.checked && ticked.length < ids.length;
      if (box.id) box.closest("tr").querySelector("[data-partly]").textContent = box.indeterminate ? `, ${ticked.length.toLocaleString("en")} of them ticked` : "";
    }
    for (const place of document.querySelectorAll("[data-ticked]")) {
      place.textContent = entries.toLocaleString("en");
      place.parentElement.disabled = entries === 0;
    }
    all.checked = entries > 0 && boxes.every((box) => box.checked && !box.indeterminate);
    all.indeterminate = entries > 0 && !all.checked;
  }

  form.addEventListener("change", ({ target }) => {
    for (const box of boxes.filter((each) => target === all || target === each)) {
      for (const id of idsOf.get(box)) own[id] = target.checked;
    }
    kept.write(own);
    show();
  });
  // After Back, a browser may put its own idea of the form in place once the scripts have run.
  window.addEventListener("pageshow", show);
  show();
}

keepTrail();
if (all) {
  keepTicks(all.form);
  const current = document.querySelector(".queue [aria-current]").parentElement;
  current.scrollIntoView({ block: "nearest" });
  commands.j = () => current.nextElementSibling?.querySelector("a").click();
  commands.k = () => current.previousElementSibling?.querySelector("a").click();
}

// Enter on a tick would submit the form, and so accept.
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches("input") && event.target.form?.id === "sheet") event.preventDefault();
});
