// Proposes a slug from the project's name, until the user types one.
const slug = document.getElementById("slug");
let typed = false;
slug.addEventListener("input", () => (typed = slug.value !== ""));
slug.form.elements.name.addEventListener("input", ({ target }) => {
  const words = target.value.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().match(/[a-z0-9]+/g) ?? [];
  if (!typed) slug.value = words.join("-").slice(0, slug.maxLength);
});
