// What a student has typed, kept across reloads. Each shared link has a notebook of its own, so opening one loses nothing.
// The stored form is { version: 1, cells: [{ text, unfinished, ran }], draft, history }, and must stay readable.

const historyLimit = 500;

export class Notebook {
  cells = [];
  draft = "";
  history = [];
  isNew = true;
  #key;

  constructor(fragment) {
    this.#key = "alg:" + location.pathname + fragment;
    // A tab reloads its own work; a new tab starts from the latest of any.
    for (const store of ["sessionStorage", "localStorage"]) {
      try {
        const { cells, draft, history } = JSON.parse(window[store].getItem(this.#key));
        if (!Array.isArray(cells) || !Array.isArray(history)) continue;
        Object.assign(this, { cells, draft, history, isNew: false });
        return;
      } catch {
        // Nothing is stored, or storage is forbidden.
      }
    }
  }

  remember(text) {
    if (text.trim() && text !== this.history.at(-1)) this.history = [...this.history, text].slice(-historyLimit);
  }

  // Returns whether the work will survive a reload.
  save() {
    const data = JSON.stringify({ version: 1, cells: this.cells, draft: this.draft, history: this.history });
    return ["sessionStorage", "localStorage"].filter((store) => {
      try {
        window[store].setItem(this.#key, data);
        return true;
      } catch {
        return false;
      }
    }).length > 0;
  }
}
