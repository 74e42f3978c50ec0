// Adds and removes the rows of rewrites, and drops a preview that no longer fits the form.
const rewrites = document.getElementById("rewrites");
const blank = rewrites.lastElementChild.cloneNode(true);
const dropPreview = () => document.getElementById("trial").replaceChildren();

document.getElementById("add-rewrite").addEventListener("click", () => {
  rewrites.appendChild(blank.cloneNode(true)).querySelector("input").focus();
});
rewrites.addEventListener("click", ({ target }) => {
  if (!target.matches("[data-remove]")) return;
  target.closest(".rewrite").remove();
  dropPreview();
});
rewrites.closest("form").addEventListener("input", dropPreview);
