// A secret that is shown once, in the dialog whose form asked for it.

// The dialog may have been closed while the answer was on its way.
document.addEventListener("htmx:afterSettle", () => {
  const dialog = document.querySelector(".secret")?.closest("dialog");
  if (dialog && !dialog.open) dialog.showModal();
});

// However the dialog is closed, the secret goes, and the list gains what was made.
document.addEventListener(
  "close",
  ({ target }) => {
    if (target.open || !target.querySelector(".secret")) return;
    target.replaceChildren();
    location.reload();
  },
  { capture: true },
);
