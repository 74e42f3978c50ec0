// The ticks of a group's preview, and the count on its buttons.
import { commands } from "./keys.js";
import { keepTrail } from "./trail.js";

const boxes = [...document.querySelectorAll("[name=items]")];
const all = document.getElementById("all");

function count() {
  const ticked = boxes.filter((box) => box.checked);
  const entries = ticked.reduce((sum, box) => sum + box.value.split(",").length, 0);
  for (const place of document.querySelectorAll("[data-ticked]")) {
    place.textContent = entries.toLocaleString("en");
    place.parentElement.disabled = entries === 0;
  }
  all.checked = ticked.length === boxes.length;
  all.indeterminate = ticked.length > 0 && !all.checked;
}

keepTrail();
if (all) {
  all.form.addEventListener("change", ({ target }) => {
    if (target === all) boxes.forEach((box) => (box.checked = all.checked));
    count();
  });
  count();
  const current = document.querySelector(".queue [aria-current]").parentElement;
  current.scrollIntoView({ block: "nearest" });
  commands.j = () => current.nextElementSibling?.querySelector("a").click();
  commands.k = () => current.previousElementSibling?.querySelector("a").click();
}
