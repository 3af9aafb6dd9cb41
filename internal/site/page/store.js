// What a student has typed, kept across reloads. Each link has a notebook of its own, so opening one loses nothing.
// The stored form is { version: 2, cells }, with the data that cell.js describes, and must stay readable.
// So must the earlier { version: 1, cells: [{ text, unfinished, ran }], draft }, which is under another key and is never changed.

// A tab reloads its own work; a new tab starts from the latest of any.
const stores = ["sessionStorage", "localStorage"];

function read(key) {
  for (const store of stores) {
    try {
      const stored = JSON.parse(window[store].getItem(key));
      if (stored.cells.every((cell) => typeof cell.text === "string")) return stored;
    } catch {
      // Nothing is stored, or storage is forbidden.
    }
  }
}

export class Store {
  constructor(fragment) {
    this.place = location.pathname + fragment;
  }

  get cells() {
    return read("alg notebook:" + this.place)?.cells;
  }

  // Returns whether the work will survive a reload.
  save(cells) {
    const data = JSON.stringify({ version: 2, cells });
    return stores.filter((store) => {
      try {
        window[store].setItem("alg notebook:" + this.place, data);
        return true;
      } catch {
        return false;
      }
    }).length > 0;
  }

  // Returns the cells of the earlier form, if there are any. A lesson was a dialogue then. Now it is a notebook under its own link,
  // which gets the answers; if there was nothing else, this one is that too.
  async recall(engine) {
    const { cells: old = [], draft } = read("alg:" + this.place) ?? {};
    if (!old.length && !draft) return;
    const recalled = await engine.ask({ kind: "recall", typed: old.map((cell) => (cell.unfinished ? (cell.ran ?? "") : cell.text)) });
    const lessons = (recalled.lessons ?? []).map(({ name, cells }) => [new Store(lessonLink(name)), cells.map(entered)]);
    const cells = old.flatMap(({ text, unfinished, ran }, k) => {
      const now = recalled.cells?.[k] ?? { kind: "code", text };
      if (unfinished) return [{ kind: "code", text, entered: text, ran: (ran ?? "").split("\n").length - 1 }];
      return now.kind && now.text.trim() ? [entered(now)] : [];
    });
    for (const [store, own] of lessons.toReversed()) if (!store.cells) store.save(own);
    const only = lessons.length === 1 && cells.length === 1 && lessons[0][1];
    const open = only && only.find((cell) => cell.kind === "exercise" && !cell.passed);
    if (open && draft) open.answer = draft;
    const own = lessons.find(([store]) => store.place === this.place)?.[1];
    return [...(only || (own ? [...own, ...cells.slice(1)] : cells)), ...(draft && !open ? [{ kind: "code", text: draft }] : [])];
  }
}

// Returns a cell of a script as one that has been run.
export const entered = (cell) => ({ ...cell, entered: cell.kind === "code" ? cell.text : cell.answer });

export const lessonLink = (name) => "#script=" + encodeURIComponent("tour " + name);
