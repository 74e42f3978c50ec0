// This person's decisions in this tab, single and in bulk, so that U never takes back a colleague's.
import { memory } from "./memory.js";

/** Takes in what the page says has just happened, and points the undo button at the last decision that is left. */
export function keepTrail() {
  const kept = memory(sessionStorage, "trail");
  const { kind, batch, entries } = document.getElementById("news").dataset;
  let trail = kept.read() ?? [];
  // A page that is loaded again tells of the same batch.
  const known = trail.find((step) => step.batch === batch);
  if (kind === "DECIDED" && !known) trail.push({ batch, entries: Number(entries) });
  if (kind === "UNDONE_ALONE" && known) known.entries--;
  if (["UNDONE", "ALREADY_UNDONE", "OVERTAKEN"].includes(kind)) trail = trail.filter((step) => step !== known);
  kept.write(trail);
  offerUndo(trail.at(-1));
}

function offerUndo(step) {
  const form = document.getElementById("undo");
  if (!form || !step) return;
  form.elements.decision.value = step.batch;
  form.querySelector("button").disabled = false;
  Object.assign(form.querySelector("span"), { textContent: `${step.entries.toLocaleString("en")} entries`, hidden: step.entries < 2 });
}
