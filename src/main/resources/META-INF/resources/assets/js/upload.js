// The upload form. The files stay chosen until the run has started, so a refusal costs only the refused file.
import { asDrops, fromDrag, fromInput } from "./dropped.js";
import { noticeOf, showNotice } from "./page.js";

const form = document.getElementById("upload");
const status = form.querySelector("[role=status]");
const storedPaths = [...document.getElementById("stored-paths").options].map((option) => option.value);
const chosen = new WeakMap();

for (const section of form.querySelectorAll("[data-field]")) {
  section.addEventListener("dragover", () => section.classList.add("over"));
  section.addEventListener("dragleave", () => section.classList.remove("over"));
  section.addEventListener("drop", async ({ dataTransfer }) => {
    section.classList.remove("over");
    add(section, await fromDrag(dataTransfer));
  });
  section.querySelector(".zone").addEventListener("change", ({ target }) => {
    add(section, fromInput(target));
    target.value = "";
  });
}
// A file that misses its target would otherwise replace the page.
for (const type of ["dragover", "drop"]) {
  document.addEventListener(type, (event) => event.target.type === "file" || event.preventDefault());
}

async function add(section, files) {
  const list = section.querySelector(".chosen");
  const { field } = section.dataset;
  const taken = field === "drop" ? await asDrops(files, storedPaths) : files.slice(0, 1);
  if (field === "template" && taken.length) list.replaceChildren();
  for (const { file, path } of taken) {
    [...list.children].find((row) => row.matches(".refused") && pathOf(row) === path)?.remove();
    list.append(rowFor(field, file, path));
  }
  if (taken.length && !form.querySelector(".refused")) form.querySelector(".errors").replaceChildren();
  const left = files.length - taken.length;
  const why = field === "drop" ? "only a folder's .po files are taken" : "a run has one template";
  status.textContent = left ? `${left} ${left === 1 ? "file was" : "files were"} left out: ${why}.` : "";
}

function rowFor(field, file, path) {
  const row = document.getElementById("chosen-file").content.firstElementChild.cloneNode(true);
  const input = row.querySelector("input");
  input.value = path;
  input.readOnly = field !== "drop" || /\.zip$/i.test(path);
  if (input.readOnly) input.removeAttribute("list");
  const label = () => {
    const badge = row.querySelector(".badge");
    badge.hidden = input.readOnly || storedPaths.length === 0;
    badge.textContent = storedPaths.includes(input.value) ? "Stored path" : "New path";
    badge.classList.toggle("warn", !storedPaths.includes(input.value));
    row.querySelector("button").ariaLabel = `Remove ${input.value}`;
  };
  label();
  input.addEventListener("input", label);
  row.querySelector("[data-size]").textContent = `${Math.ceil(file.size / 1024).toLocaleString("en")} KB`;
  row.querySelector("button").addEventListener("click", () => row.remove());
  chosen.set(row, { field, file });
  return row;
}

const rows = () => [...form.querySelectorAll(".chosen li")];
const pathOf = (row) => row.querySelector("input").value;

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const data = new FormData(form);
  for (const row of rows()) {
    data.append(chosen.get(row).field, chosen.get(row).file, pathOf(row));
    row.classList.remove("refused");
    row.querySelector(".notice").hidden = true;
  }
  form.querySelector(".errors").replaceChildren();

  const request = new XMLHttpRequest();
  request.open("POST", form.action);
  request.setRequestHeader("HX-Request", "true");
  request.upload.onprogress = ({ loaded, total }) => showProgress(loaded / total);
  request.onloadend = () => {
    const next = request.getResponseHeader("HX-Redirect");
    showProgress(null);
    if (next) location.assign(next);
    else explain(noticeOf(request));
  };
  showProgress(0);
  request.send(data);
});

function showProgress(share) {
  const bar = form.querySelector("progress");
  bar.hidden = share === null;
  bar.value = share ?? 0;
  form.querySelector(".primary").disabled = share !== null;
  status.textContent = share === null ? "" : share < 1 ? `Uploading: ${Math.floor(share * 100)}%` : "Checking the files…";
}

/** Puts each reason under the file that it is about. The others stay by the button. */
function explain(notice) {
  for (const reason of notice.querySelectorAll("[data-refused]")) {
    const name = reason.dataset.refused;
    const matches = rows().filter((row) => name === pathOf(row) || name.startsWith(`${pathOf(row)}/`));
    if (matches.length !== 1) continue;
    matches[0].classList.add("refused");
    const place = matches[0].querySelector(".notice");
    place.textContent = `${place.hidden ? "" : `${place.textContent}\n`}${reason.textContent}`;
    place.hidden = false;
    reason.remove();
  }
  const refused = form.querySelector(".refused");
  if (refused) notice.prepend("Nothing was started. Replace or remove the refused file, and start again.");
  showNotice(form, notice);
  refused?.scrollIntoView({ block: "center" });
}
