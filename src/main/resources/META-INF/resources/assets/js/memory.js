// What the browser keeps for one person in one run, so that the next who signs in never gets it.

export function memory(storage, what) {
  const { run, reader } = document.getElementById("screen").dataset;
  const name = JSON.stringify([reader, run, what]);
  return {
    read: () => JSON.parse(storage.getItem(name)),
    write: (value) => (value === null ? storage.removeItem(name) : storage.setItem(name, JSON.stringify(value))),
  };
}
