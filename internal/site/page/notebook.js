// The cells in their order, and which of them the evaluator has run.

import { cellOf } from "./cell.js";
import { $, button, say } from "./dom.js";
import { lastStatement } from "./syntax.js";

export class Notebook {
  cells = [];
  busy = false;
  patience = 3000; // a cell that took longer, in milliseconds, runs again only if that is asked for
  #stack = []; // the cells that have run, in the evaluator's order
  #all = false; // slow cells run too
  #paused = false; // after a Stop, only what is asked for runs
  #follow; // the cell whose output is to be brought into view
  #crashed; // the cell that has crashed in this round
  #store;
  #touched = false;

  // tour shows the way to a lesson.
  constructor(engine, tour) {
    Object.assign(this, { engine, tour });
    engine.oncrash = () => (this.#stack = []);
  }

  // Shows other cells, given by their data. The store gets them once they are changed.
  open(cells, store, touched) {
    if (this.busy) this.engine.stop();
    [this.#store, this.#touched] = [store, touched];
    this.cells = cells.map((data) => cellOf(this, data));
    $("cells").replaceChildren(...this.cells.map((cell) => cell.element));
    this.#arrange();
    this.entitle();
    this.runAll(false);
  }

  runAll(again = true) {
    for (const cell of again ? this.cells : []) {
      if (cell.data.kind === "code" && (cell.runs || cell.data.text.trim())) Object.assign(cell.data, { entered: cell.data.text, ran: undefined });
    }
    if (again) this.#stack = [];
    [this.#all, this.#paused] = [true, false];
    this.#work();
  }

  get script() {
    return this.cells.map((cell) => cell.data.text).filter((text) => text.trim()).map((text) => text + "\n").join("\n");
  }

  get exercises() {
    return this.cells.filter((cell) => cell.data.kind === "exercise");
  }

  // The student's answers, as alg check reads them.
  get answers() {
    return this.exercises.map(({ data: { answer = "" } }, k) => {
      const start = lastStatement(answer);
      return answer.trim() && `# Exercise ${k + 1}\n${answer.slice(0, start)}answer = ${answer.slice(start).replace(/^answer\s*=(?!=)\s*/, "")}\n\n`;
    }).join("");
  }

  get visible() {
    return this.cells.filter((cell) => !cell.element.hidden);
  }

  entitle() {
    this.title = $("cells").querySelector(".view h1")?.textContent;
    document.title = this.title ? this.title + " – alg" : "alg";
  }

  save() {
    if (this.#touched && !this.#store.save(this.cells.map((cell) => cell.data))) say("This browser keeps nothing across a reload. Save a file, or share a link.");
  }

  changed() {
    this.#touched = true;
    this.save();
  }

  // A lesson is shown as far as its first open exercise. There is always an empty cell at the end.
  #arrange() {
    const last = this.cells.at(-1);
    if (last?.data.kind !== "code" || last.runs) {
      this.cells.push(cellOf(this, { kind: "code", text: "" }));
      $("cells").append(this.cells.at(-1).element);
    }
    const gate = this.cells.findIndex((cell) => cell.isOpen);
    this.cells.forEach((cell, k) => {
      cell.element.hidden = gate >= 0 && k > gate;
      if (cell.data.kind === "code") cell.editor.area.placeholder = k === this.cells.length - 1 ? "Type here, and press Enter" : "";
    });
    $("welcome").hidden = this.cells.length > 1;
    document.body.classList.toggle("lesson", this.exercises.length > 0);
    this.#tally();
  }

  #tally() {
    const all = this.exercises;
    const solved = `You have solved ${all.filter((cell) => cell.solved).length} of ${all.length} exercises.`;
    $("tally").textContent = all.length ? solved + (all.some((cell) => cell.isOpen) ? " The lesson goes on after this one." : "") : "";
  }

  #restructured() {
    this.#arrange();
    this.changed();
    this.#paused = false;
    this.#work();
  }

  // Adds a cell after another, or else before the empty one at the end. One that would be hidden goes before the open exercise.
  insert(data, after = this.cells.at(-2)) {
    const cell = cellOf(this, data);
    const gate = this.cells.findIndex((other) => other.isOpen);
    const place = Math.min(this.cells.indexOf(after) + 1, gate < 0 ? Infinity : gate);
    $("cells").insertBefore(cell.element, this.cells[place]?.element ?? null);
    this.cells.splice(place, 0, cell);
    this.#restructured();
    return cell;
  }

  replace(cell, all) {
    const cells = all.map((data) => cellOf(this, data));
    this.cells.splice(this.cells.indexOf(cell), 1, ...cells);
    cell.element.replaceWith(...cells.map(({ element }) => element));
    this.#restructured();
    return cells;
  }

  // Turns the text of an input into prose, input and exercises.
  async cut(cell) {
    const { cells = [] } = await this.engine.ask({ kind: "cut", name: "cell", text: cell.data.text });
    if (!this.cells.includes(cell)) return;
    cell.isCut = !cells.some((data) => data.kind === "exercise");
    if (cell.isCut) return cell.submit();
    const made = this.replace(cell, cells.map((data) => ({ ...data, passed: true, entered: data.kind === "code" ? data.text : undefined })));
    made.find((other) => other.data.kind === "exercise").focus();
  }

  remove(cell) {
    const [before, store] = [this.cells[this.cells.indexOf(cell) - 1], this.#store];
    this.replace(cell, []);
    (before ?? this.cells[0]).focus();
    if (cell.data.text) button(say("The cell is deleted. "), "Undo", () => (say(""), store === this.#store && this.insert(cell.data, before ?? null).focus()));
  }

  move(cell, step) {
    const place = this.cells.indexOf(cell);
    const other = this.cells[place + step];
    if (!other || other.element.hidden) return;
    [this.cells[place], this.cells[place + step]] = [other, cell];
    cell.element[step < 0 ? "after" : "before"](other.element);
    this.#restructured();
    (cell.element.hidden ? other : cell).element.scrollIntoView({ block: "nearest" });
  }

  showAll() {
    for (const cell of this.exercises) cell.data.passed = true;
    this.#restructured();
  }

  passed(cell) {
    const attended = cell.element.contains(document.activeElement);
    this.#restructured();
    const next = this.cells[this.cells.indexOf(cell) + 1];
    if (!attended) return;
    (next.view ?? next.editor.area).focus({ preventScroll: true });
    this.#follow = cell;
  }

  submitted(cell) {
    const wasLast = cell === this.cells.at(-1);
    say("");
    this.#follow = cell;
    cell.show("waiting");
    this.#restructured();
    if (wasLast) this.cells.at(-1).focus();
  }

  stop() {
    this.engine.stop();
  }

  progress(text) {
    $("progress").textContent = text;
  }

  // Returns the first cell that is not up to date, with its depth, and marks the rest.
  #next() {
    const running = this.visible.filter((cell) => cell.runs);
    const depth = running.findIndex((cell, k) => cell !== this.#stack[k] || cell.requested);
    this.#stack.length = depth < 0 ? running.length : depth;
    if (depth < 0) return {};
    const rest = running.slice(depth);
    const due = rest.some((cell) => cell.requested) || (!this.#paused && (this.#all || !rest[0].slow));
    for (const cell of rest) cell.show(due ? "waiting" : "stale");
    return due ? { cell: rest[0], depth } : {};
  }

  async #work() {
    if (this.busy) return;
    this.#setBusy(true);
    try {
      for (let { cell, depth } = this.#next(); cell; { cell, depth } = this.#next()) {
        const stack = this.#stack;
        const last = await cell.run(depth);
        if (stack === this.#stack) stack[depth] = cell;
        if (!this.cells.includes(cell)) continue;
        if (last.kind === "crashed" || last.outcome === "stopped") this.#broken(cell, last);
        if (cell === this.#follow) this.#attend(cell, last);
        this.save();
        this.#tally();
      }
    } catch (error) {
      say(error.message);
    }
    if (this.#follow?.data.kind === "exercise" && this.#follow.data.passed && !this.#follow.editor.area.matches(":focus")) {
      this.#follow.element.scrollIntoView({ block: "start", behavior: "smooth" });
    }
    [this.#all, this.#follow, this.#crashed] = [false];
    this.#setBusy(false);
  }

  // After a crash, the cells up to this one are restored in the fresh evaluator, unless that is what has crashed.
  #broken(cell, last) {
    const below = this.cells.slice(this.cells.indexOf(cell) + 1);
    const restore = last.kind === "crashed" && this.#crashed !== cell;
    [this.#touched, this.#all, this.#paused] = [true, false, !restore];
    if (last.kind !== "crashed") return;
    this.#crashed = cell;
    for (const other of this.cells) Object.assign(other, { slow: below.includes(other), requested: restore && other.requested });
  }

  // Shows the output from its start. After an error, the cursor goes back to it, unless the student has typed on.
  #attend(cell, last) {
    const end = this.cells.at(-1);
    const atEnd = end === this.cells[this.cells.indexOf(cell) + 1] && end.editor.area.matches(":focus");
    if (last.outcome === "failed" && (atEnd ? !end.data.text : cell.editor.area.matches(":focus"))) cell.editor.toFault();
    (atEnd ? end.element : cell.output).scrollIntoView({ block: "nearest" });
    if (cell.element.getBoundingClientRect().top < $("sheet").getBoundingClientRect().top) cell.element.scrollIntoView({ block: "start" });
  }

  #setBusy(busy) {
    this.busy = busy;
    this.progress("");
    document.body.dataset.state = busy ? "busy" : "idle";
  }
}
