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
 * The catalogs among the files, under the paths that their outputs will have. A folder that holds the whole delivery
 * is no part of those paths, but one that holds a single file is probably that file's language.
 */
export async function asDrops(files, storedPaths) {
  const drops = files.filter(({ path }) => !path.includes("/") || (/\.po$/i.test(path) && !/(^|\/)(\.|__MACOSX\/)/.test(path)));
  const tops = new Set(drops.map(({ path }) => (path.includes("/") ? path.split("/")[0] : "")));
  const wrapped = tops.size === 1 && !tops.has("") && (drops.length > 1 || drops[0].path.split("/").length > 2);
  const placed = [];
  for (const { file, path } of drops) {
    const stored = storedPaths.filter((each) => `/${path}`.endsWith(`/${each}`)).sort((a, b) => b.length - a.length)[0];
    const plain = wrapped ? path.slice(path.indexOf("/") + 1) : path;
    placed.push({ file, path: stored ?? (path.includes("/") ? plain : await loosePath(file, storedPaths)) });
  }
  return placed.sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** A late Game.po whose header says "de" is proposed as de/Game.po, if the project has that path. */
async function loosePath(file, storedPaths) {
  const language = /"Language: *([\w-]+)/.exec(await file.slice(0, 4096).text())?.[1];
  const spelt = (path) => `/${path}`.toLowerCase().replaceAll("_", "-");
  const fitting = storedPaths.filter((each) => spelt(each).endsWith(spelt(`${language}/${file.name}`)));
  return fitting.length === 1 ? fitting[0] : file.name;
}
