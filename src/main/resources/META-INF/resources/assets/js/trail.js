// This tab's own decisions, single and in bulk, so that undo never takes back a colleague's.

/** Takes in what the page says has just happened, and gives the decision that undo would take back. */
export function keepTrail() {
  const name = `trail-${document.getElementById("desk").dataset.run}`;
  const { kind, batch, item, more } = document.getElementById("news").dataset;
  let trail = JSON.parse(sessionStorage.getItem(name) ?? "[]");
  // A page that is loaded again tells of the same batch.
  if (kind === "DECIDED" && !trail.some((step) => step.batch === batch)) trail.push({ batch, item, more });
  if (kind === "UNDONE") trail = trail.filter((step) => step.batch !== batch);
  sessionStorage.setItem(name, JSON.stringify(trail));
  return trail.at(-1);
}
