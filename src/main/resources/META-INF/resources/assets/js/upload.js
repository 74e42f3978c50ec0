// The upload form. After each change it asks the service where the files would go, and shows that beside them.
import { appendFiles, findUnreadable, rowsOf } from "./chosen.js";
import { errorNotice, noticeOf, showNotice } from "./page.js";

const form = document.getElementById("upload");
const status = form.querySelector("[role=status]");
const start = form.querySelector(".primary");

/** The paths that the lead has typed, by the service's id for each file. */
const typed = new Map();

let changes = 0;
let planning = false;

function send(address, onProgress) {
  const data = new FormData(form);
  appendFiles(data);
  for (const [id, path] of typed) data.append("path", `${id}=${path}`);
  const request = new XMLHttpRequest();
  request.open("POST", address);
  request.setRequestHeader("HX-Request", "true");
  if (onProgress) request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
  request.send(data);
  return new Promise((done) => (request.onloadend = () => done(request)));
}

/** One request at a time, and only an answer about the form as it is now is shown. */
async function plan() {
  changes++;
  if (planning) return;
  planning = form.ariaBusy = true;
  status.textContent = "Finding out where the files go…";
  let asked;
  let answer;
  do {
    asked = changes;
    answer = (await findUnreadable()).length ? null : await send(`${form.action}/plan`);
  } while (asked !== changes);
  planning = form.ariaBusy = false;
  status.textContent = "";
  if (answer?.status === 200) showPlan(new DOMParser().parseFromString(answer.responseText, "text/html"));
  else if (answer) showNotice(form, explain(answer));
}

function showPlan(answer) {
  const { id } = document.activeElement.dataset;
  const editing = id && { text: document.activeElement.value, caret: document.activeElement.selectionStart };
  const fill = (row, part) => row.querySelector(".plan").replaceChildren(...(part?.childNodes ?? []));
  const sentFiles = answer.querySelectorAll("[data-sent-file]");
  rowsOf("drop").forEach((row, i) => fill(row, sentFiles[i]));
  const templates = answer.querySelectorAll("[data-template]");
  rowsOf("template").forEach((row, i) => fill(row, templates[i]));
  status.textContent = answer.querySelector("[data-obstacle]")?.textContent ?? "";
  const field = editing && form.querySelector(`[data-id="${id}"]`);
  if (field) {
    field.value = editing.text;
    field.focus();
    field.setSelectionRange(editing.caret, editing.caret);
  }
}

/** Leaving the page to sign in would lose the chosen files. */
function explain(answer) {
  if (answer.status !== 401) return noticeOf(answer);
  const notice = errorNotice("Your login has ended. The files stay chosen: ");
  notice.append(Object.assign(document.createElement("a"), { href: "/sign-in", target: "_blank", textContent: "sign in in a new tab" }), ", and start again.");
  return notice;
}

function showProgress(share) {
  const bar = form.querySelector("progress");
  bar.hidden = share === null;
  bar.value = share ?? 0;
  start.disabled = share !== null;
  status.textContent = share === null ? "" : share < 1 ? `Uploading: ${Math.floor(share * 100)}%` : "Checking the files…";
}

form.addEventListener("input", ({ target }) => {
  if (!target.dataset.id) return;
  if (target.value.trim()) typed.set(target.dataset.id, target.value.trim());
  else typed.delete(target.dataset.id);
});

form.addEventListener("change", () => {
  form.querySelector(".errors").replaceChildren();
  plan();
});

// Enter ends the edit of a path. It must not start the run before the lead has seen the result.
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.dataset.id) return;
  event.preventDefault();
  event.target.blur();
});

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  form.querySelector(".errors").replaceChildren();
  showProgress(0);
  const unreadable = await findUnreadable();
  const answer = unreadable.length ? null : await send(form.action, showProgress);
  showProgress(null);
  if (answer?.status === 204) return location.assign(answer.getResponseHeader("HX-Redirect"));
  const notice = answer ? explain(answer) : errorNotice(`${unreadable.join(", ")} changed on the disk after it was chosen. Choose it again.`);
  notice.prepend("Nothing was started. ");
  showNotice(form, notice);
});
