// What every page does: errors in place, dialogs, menus, and times in the reader's zone.

/** Shows a notice in the form that caused it, or else at the top of the window. */
export function showNotice(source, notice) {
  const slot = source?.closest("form")?.querySelector(".errors") ?? document.getElementById("toasts");
  slot.replaceChildren(notice);
  notice.scrollIntoView({ block: "nearest" });
}

export function errorNotice(text) {
  return Object.assign(document.createElement("p"), { className: "notice bad", role: "alert", textContent: text });
}

/** The service's own notice if it sent one; a proxy's error page is not shown. */
export function noticeOf(xhr) {
  const type = xhr.getResponseHeader("Content-Type") ?? "";
  if (type.startsWith("text/plain")) return errorNotice(xhr.responseText);
  const sent = new DOMParser().parseFromString(xhr.responseText, "text/html").querySelector("[data-problem]");
  if (sent) return sent;
  return errorNotice(xhr.status ? `The service answered ${xhr.status}. Try again.` : "The service cannot be reached. Try again.");
}

for (const failure of ["htmx:responseError", "htmx:sendError"]) {
  document.addEventListener(failure, ({ detail }) => showNotice(detail.elt, noticeOf(detail.xhr)));
}
document.addEventListener("htmx:beforeRequest", ({ detail }) => {
  detail.elt.closest("form")?.querySelector(".errors")?.replaceChildren();
  if (detail.requestConfig.verb !== "get") document.getElementById("toasts").replaceChildren();
});

// By the second click of a double click, the button may stand for the next string or row, which nobody has seen.
document.addEventListener("click", (event) => {
  if (event.detail < 2 || !event.target.closest("main button")) return;
  event.preventDefault();
  event.stopPropagation();
}, true);

document.addEventListener("click", ({ target }) => {
  const opener = target.closest("[data-opens]");
  if (opener) document.getElementById(opener.dataset.opens).showModal();
  target.closest("[data-closes]")?.closest("dialog").close();
  target.closest("#toasts .notice")?.remove();
  for (const menu of document.querySelectorAll(".menu[open]")) {
    if (!menu.querySelector("summary").contains(target)) menu.open = false;
  }
});

document.addEventListener("keydown", ({ key }) => {
  if (key !== "Escape") return;
  document.getElementById("toasts").replaceChildren();
  document.querySelectorAll(".menu[open]").forEach((menu) => (menu.open = false));
});

document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-submits]")) target.form.requestSubmit();
  if (target.matches("[data-reference]")) {
    document.cookie = `porekey-reference=${target.value}; path=/runs; max-age=31536000; samesite=lax`;
    location.reload();
  }
});

// An address holds only the filters that are set.
document.addEventListener("formdata", ({ target, formData }) => {
  if (!target.matches(".filters")) return;
  for (const [name, value] of [...formData]) if (value === "") formData.delete(name);
});

const moment = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
function localizeTimes() {
  for (const time of document.querySelectorAll("time[datetime]")) time.textContent = moment.format(new Date(time.dateTime));
}
localizeTimes();
document.addEventListener("htmx:afterSettle", localizeTimes);
