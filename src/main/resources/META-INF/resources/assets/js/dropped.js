// Turns what was dragged in or chosen into a list of { file, path }.

export async function fromDrag(transfer) {
  // The items are gone after the first await.
  const items = [...transfer.items].filter((item) => item.kind === "file");
  const walks = items.map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry ? walk(entry) : [{ file: item.getAsFile(), path: item.getAsFile().name }];
  });
  return (await Promise.all(walks)).flat();
}

export function fromInput(input) {
  return [...input.files].map((file) => ({ file, path: file.webkitRelativePath || file.name }));
}

async function walk(entry) {
  if (entry.isFile) {
    return [{ file: await new Promise((done, fail) => entry.file(done, fail)), path: entry.fullPath.slice(1) }];
  }
  const reader = entry.createReader();
  const found = [];
  for (;;) {
    const some = await new Promise((done, fail) => reader.readEntries(done, fail));
    if (some.length === 0) return found;
    for (const child of some) found.push(...(await walk(child)));
  }
}

/**
 * Parts the files that are worth sending from the rest of a folder, and gives each the name to send it under. A folder
 * that holds everything is no part of those names, but one that holds a single file is probably that file's language.
 * Where a file then goes is for the service to say.
 */
export function sortOut(files, endings) {
  const wanted = ({ path }) =>
    !path.includes("/") || (endings.some((ending) => path.toLowerCase().endsWith(ending)) && !/(^|\/)(\.|__MACOSX\/)/.test(path));
  const taken = files.filter(wanted).sort((a, b) => (a.path < b.path ? -1 : 1));
  const tops = new Set(taken.map(({ path }) => (path.includes("/") ? path.split("/")[0] : "")));
  const wrapped = tops.size === 1 && !tops.has("") && (taken.length > 1 || taken[0].path.split("/").length > 2);
  return {
    taken: taken.map((each) => ({ ...each, name: wrapped ? each.path.slice(each.path.indexOf("/") + 1) : each.path })),
    skipped: files.filter((each) => !wanted(each)).map(({ path }) => path),
  };
}

/** A browser will not read a file that was changed or moved after it was chosen. */
export async function isReadable(file) {
  return file.slice(0, 1).arrayBuffer().then(() => true, () => false);
}
