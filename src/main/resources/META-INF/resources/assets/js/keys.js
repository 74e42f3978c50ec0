// One key presses the control that carries it as data-key.

/** Keys that are more than a click, by name. */
export const commands = { "/": () => document.getElementById("search")?.select() };

const MAY_REPEAT = ["j", "k", "l"];

/** On a Russian or Greek layout, a letter key goes by its place. */
function nameOf({ key, code }) {
  if (code.startsWith("Digit") && key !== "/" && key !== "?") return code.slice(5);
  return /^[^ -~]$/.test(key) && code.startsWith("Key") ? code.slice(3).toLowerCase() : key.toLowerCase();
}

document.addEventListener("keydown", (event) => {
  if (event.isComposing || document.querySelector("dialog[open]")) return;
  if (event.target.matches("textarea, select, input:not([type=checkbox], [type=radio])")) {
    if (event.key === "Escape") {
      event.preventDefault();
      event.target.blur();
    }
    return;
  }
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const name = nameOf(event);
  const control = [...document.querySelectorAll("[data-key]")].find((each) => each.dataset.key === name);
  if (!control && !Object.hasOwn(commands, name)) return;
  event.preventDefault();
  // A key that is held down must not decide strings that nobody has seen.
  if (event.repeat && !MAY_REPEAT.includes(name)) return;
  if (control) control.click();
  else commands[name]();
});
