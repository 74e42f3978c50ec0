// The upload form's lists of files. They stay chosen until the run has started, so a refusal costs only the refused file.
import { fromDrag, fromInput, isReadable, sortOut } from "./dropped.js";
import { errorNotice } from "./page.js";

const form = document.getElementById("upload");
const NAMED = 20;

/** By row: the form's field, the file, the name to send it under, and the path that it was found at. */
const chosen = new WeakMap();

export const rowsOf = (field) => [...form.querySelectorAll(`[data-field="${field}"] .chosen > li`)];

export function appendFiles(data) {
  for (const row of form.querySelectorAll(".chosen > li")) {
    const { field, file, name, path } = chosen.get(row);
    data.append(field, file, name);
    if (field === "drop" && path !== name) data.append("foundAt", path);
  }
}

/** Marks the files that have changed on the disk, and gives their names. */
export async function findUnreadable() {
  const names = [];
  const rows = [...form.querySelectorAll(".chosen > li")];
  const readable = await Promise.all(rows.map((row) => isReadable(chosen.get(row).file)));
  for (const row of rows.filter((_, i) => !readable[i])) {
    names.push(chosen.get(row).name);
    row.querySelector(".plan").replaceChildren(errorNotice("It has changed on the disk since you chose it. Choose it again."));
  }
  for (const file of [...form.querySelectorAll("input[type=file][name]")].flatMap((input) => [...input.files])) {
    if (!(await isReadable(file))) names.push(file.name);
  }
  return names;
}

async function add(section, files) {
  const list = section.querySelector(".chosen");
  const { field } = section.dataset;
  const endings = section.querySelector("[accept]").accept.split(",").filter((ending) => ending !== ".zip");
  const { taken, skipped } = sortOut(files, endings);
  if ("single" in section.dataset && taken.length) list.replaceChildren();
  for (const each of taken) {
    (await rowToReplace(field, each.name))?.remove();
    list.append(rowFor({ field, ...each }));
  }
  const more = skipped.length > NAMED ? ` and ${skipped.length - NAMED} more` : "";
  section.querySelector("[data-skipped]").textContent = skipped.length
    ? `Skipped: ${skipped.slice(0, NAMED).join(", ")}${more}. Of a folder, only ${endings.join(", ")} files that are not hidden are taken.`
    : "";
  changed();
}

/** A mended file takes the place of its earlier self. Any other drop of the same name may be another language or part. */
async function rowToReplace(field, name) {
  const same = rowsOf(field).filter((row) => chosen.get(row).name === name);
  if (field === "template") return same[0];
  for (const row of same) if (!(await isReadable(chosen.get(row).file))) return row;
  return same.length === 1 && same[0].querySelector(".notice.bad") ? same[0] : null;
}

function rowFor(choice) {
  const row = document.getElementById("chosen-file").content.firstElementChild.cloneNode(true);
  row.querySelector("[data-name]").textContent = row.dataset.sentAs = choice.name;
  row.querySelector("[data-size]").textContent = `${Math.ceil(choice.file.size / 1024).toLocaleString("en")} KB`;
  row.querySelector("button").ariaLabel = `Remove ${choice.name}`;
  row.querySelector("button").addEventListener("click", () => {
    row.remove();
    changed();
  });
  chosen.set(row, choice);
  return row;
}

const changed = () => form.dispatchEvent(new Event("change"));

for (const section of form.querySelectorAll("[data-field]")) {
  section.addEventListener("dragover", () => section.classList.add("over"));
  section.addEventListener("dragleave", () => section.classList.remove("over"));
  section.addEventListener("drop", async ({ dataTransfer }) => {
    section.classList.remove("over");
    add(section, await fromDrag(dataTransfer));
  });
  section.querySelector(".zone").addEventListener("change", (event) => {
    event.stopPropagation();
    add(section, fromInput(event.target));
    event.target.value = "";
  });
}
// A file that misses its target would otherwise replace the page.
for (const type of ["dragover", "drop"]) {
  document.addEventListener(type, (event) => event.target.type === "file" || event.preventDefault());
}
