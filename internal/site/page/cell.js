// The three kinds of cell. What is stored of each is its data:
//   kind, text  as in the script
//   entered     the text or answer that was last run, which the cells below rest on
//   ran         if that did not come to its end, how many of its lines did
//   answer, passed  at an exercise, what the student has typed, and whether the lesson goes on

import { announce, append, button, linkTo, say } from "./dom.js";
import { Editor } from "./editor.js";
import { bare, commented, offsetOf, pieces } from "./syntax.js";

let outputs = 0;

class Cell {
  constructor(notebook, data) {
    Object.assign(this, { notebook, data });
    this.element = Object.assign(document.createElement("section"), { className: "cell " + data.kind + "-cell", cell: this });
  }

  focus(end = true) {
    const { area } = this.editor;
    area.focus();
    area.setSelectionRange(...Array(2).fill(end ? area.value.length : 0));
  }

  async typeset() {
    const set = await this.notebook.engine.ask({ kind: "set", text: this.data.text });
    this.view[set.kind === "done" && !set.outcome ? "innerHTML" : "textContent"] = set.text;
    return set;
  }
}

export class Prose extends Cell {
  constructor(notebook, data) {
    super(notebook, data);
    this.view = append(this.element, "div", { className: "view", tabIndex: 0, textContent: bare(data.text) });
    this.view.setAttribute("aria-description", "Text. Enter edits it.");
    this.editor = new Editor(this.element, this, false);
    this.editor.text = bare(data.text);
    Object.assign(this.editor.area, { ariaLabel: "Text", placeholder: "Markdown, with $formulas$. ## starts a title, ### a heading." });
    button(this.element, "✎", () => this.edit(), { className: "pencil", ariaLabel: "Edit this text", title: "Edit", tabIndex: -1 });
    this.view.ondblclick = () => this.edit();
    this.view.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.target !== this.view || event.altKey) return;
      event.preventDefault();
      this.edit();
    });
    this.editor.area.addEventListener("blur", () => document.hasFocus() && this.#show());
    this.editor.area.addEventListener("keydown", (event) => event.key === "Escape" && this.submit());
    this.#show();
  }

  #show() {
    this.element.classList.toggle("editing", !this.data.text);
    this.shown = this.typeset().then(() => this.notebook.entitle(), () => {});
  }

  edit() {
    this.element.classList.add("editing");
    super.focus();
  }

  focus() {
    if (this.element.matches(".editing")) super.focus();
    else this.view.focus();
  }

  edited() {
    this.data.text = commented(this.editor.text);
    this.notebook.changed();
  }

  submit() {
    this.#show();
    this.view.focus();
  }
}

// A cell that the evaluator runs.
class Running extends Cell {
  requested = false; // by the user, and not only because a cell above has run
  slow = false;

  addEditor(text, label) {
    const line = append(this.element, "div", { className: "line" });
    this.editor = new Editor(line, this, true);
    this.editor.text = text;
    this.editor.area.ariaLabel = label;
    this.remark = append(this.element, "div", { className: "remark" });
    this.output = append(this.element, "div", { className: "output", id: "output-" + ++outputs });
    this.output.addEventListener("click", ({ target }) => target.matches(".fault") && getSelection().isCollapsed && this.editor.toFault());
    return line;
  }

  get isEdited() {
    return this.editor.text !== (this.data.entered ?? "");
  }

  // state is current, stale, waiting or running.
  show(state = this.state) {
    this.state = state;
    const edited = this.isEdited && this.data.entered !== undefined && this.output.hasChildNodes();
    this.element.dataset.state = edited && state === "current" ? "edited" : state;
    this.element.ariaBusy = String(state === "running");
    this.remark.replaceChildren();
    if (state === "stale") button(this.remark, "Out of date. Run", () => this.submit());
    else if (edited && state === "current") this.remark.append("Changed. The result is that of the earlier text.");
  }

  continued() {
    say("The statement is not finished; go on with it. Enter on the empty line runs it as it is.");
  }

  complete(text, asked) {
    const { engine } = this.notebook;
    return engine.waiting && (!asked || this.notebook.busy) ? undefined : engine.ask({ kind: "complete", text });
  }

  submit() {
    Object.assign(this.data, { entered: this.editor.text, ran: undefined, fault: undefined });
    this.requested = true;
    this.notebook.submitted(this);
  }

  // Runs the cell after so many others, and returns the last message. Until that comes the cell counts as stopped, so that a
  // reload does not start a runaway computation again.
  async run(depth) {
    const { data, output, notebook, requested } = this;
    const whole = data.ran === undefined;
    const [entered, start] = [data.entered, performance.now()];
    let fresh = false;
    const box = () => {
      if (!fresh) output.replaceChildren();
      fresh = true;
      return output;
    };
    this.requested = false;
    this.show("running");
    const request = this.request(whole ? (entered ?? "") : entered.split("\n").slice(0, data.ran).join("\n"));
    if (whole && entered) data.ran = 0;
    notebook.save();
    const last = await notebook.engine.ask({ ...request, depth }, (message) => {
      if (message.kind === "progress") notebook.progress(message.text);
      else if (message.kind === "html") box().insertAdjacentHTML("beforeend", message.text);
      else if (message.kind === "file") linkTo(append(box(), "p"), message.name, message.text);
      else if (whole && !this.requested) data.ran = message.line;
    });
    box();
    const crashed = last.kind === "crashed";
    const broken = crashed || last.outcome === "stopped";
    if (!this.requested && whole && !broken) data.ran = undefined;
    if (!this.requested && broken) Object.assign(data, { ran: whole ? data.ran : 0, fault: last.text });
    if (crashed || !whole) append(output, "pre", { className: "fault", textContent: data.fault ?? "interrupted" });
    this.slow = performance.now() - start > notebook.patience;
    if (this.editor.text === entered) this.editor.mark(last.line, last.column);
    this.editor.area.setAttribute("aria-describedby", output.querySelector(".fault, .wrong, .right") ? output.id : "");
    for (const result of output.querySelectorAll(".result[data-text]")) result.title = "Click to use this in the last cell";
    window.enliven(output, (call, place, figure) => this.#keep(call, place, depth, figure));
    this.finish(last, requested);
    this.show("current");
    if (requested) announce([...output.children].map((part) => part.dataset.text ?? (part.matches("figure") ? "A figure." : part.textContent)).join(" ") || "Done.");
    return last;
  }

  // Writes a call of draw over the one that drew the figure, if that stands in this cell and drew no other. Otherwise it gets a new cell.
  #keep(call, place, depth, figure) {
    const [, name, line, column] = place.match(/^(.*):(\d+):(\d+)$/);
    const { text } = this.editor;
    const from = offsetOf(text, line, [...(text.split("\n")[line - 1] ?? "")].slice(0, column - 1).join("").length);
    const end = pieces(text.slice(from)).find(({ piece, depth }) => piece === ")" && depth === 0);
    const alone = [...this.output.querySelectorAll("figure.live")].every((other) => other === figure || JSON.parse(other.dataset.motion).place !== place);
    if (name !== `cell ${depth + 1}` || this.isEdited || this.data.kind !== "code" || !text.startsWith("draw", from) || !end || !alone) {
      return this.notebook.insert({ kind: "code", text: call }, this).submit();
    }
    this.editor.area.setSelectionRange(from, from + end.index + 1);
    this.editor.insert(call);
    if (matchMedia("(pointer: coarse)").matches) this.editor.area.blur(); // or a keyboard would cover the figure
    this.submit();
  }
}

export class Code extends Running {
  constructor(notebook, data) {
    super(notebook, data);
    button(this.addEditor(data.text, "Input"), "▶", () => this.submit(), { className: "run", ariaLabel: "Run this cell", title: "Run", tabIndex: -1 });
  }

  get runs() {
    return this.data.entered !== undefined;
  }

  edited() {
    this.data.text = this.editor.text;
    this.show();
    this.notebook.changed();
  }

  submit() {
    if (/^# (\*\*)?Exercise/m.test(this.data.text) && !this.isCut) this.notebook.cut(this);
    else if (this.runs || this.data.text.trim()) super.submit();
    this.isCut = false;
  }

  request(text) {
    return { kind: "run", text };
  }

  finish(last, requested) {
    if (last.outcome === "tour") this.notebook.tour(last.text, this.output, requested);
  }
}

export class Exercise extends Running {
  runs = true;

  constructor(notebook, data) {
    super(notebook, data);
    this.view = append(this.element, "div", { className: "view", tabIndex: -1 });
    const line = this.addEditor(data.answer ?? "", "Your answer");
    this.editor.area.placeholder = "Your answer";
    button(line, "Check", () => this.submit(), { className: "check" });
    const aside = append(this.element, "div", { className: "buttons" });
    this.skipper = button(aside, "Show the answer", () => this.#skip());
    button(aside, "Edit the exercise", () => notebook.replace(this, [{ kind: "code", text: data.text }])[0].focus(), { className: "quiet" });
    this.model = append(this.element, "div", { hidden: true });
    this.shown = this.typeset().then(({ model }) => (this.model.innerHTML = model ?? ""), () => {});
  }

  get isOpen() {
    return !this.data.passed;
  }

  #skip() {
    this.model.hidden = false;
    announce(this.model.textContent);
    this.#pass();
    this.skipper.hidden = true;
  }

  #pass() {
    if (this.data.passed) return;
    this.data.passed = true;
    this.notebook.passed(this);
  }

  edited() {
    this.data.answer = this.editor.text;
    this.show();
    this.notebook.changed();
  }

  submit() {
    const word = this.editor.text.trim();
    if (word === "hint") this.view.querySelector("details:not([open])")?.toggleAttribute("open");
    else if (word === "skip") this.#skip();
    else return super.submit();
    this.editor.text = this.data.answer = "";
  }

  request(answer) {
    return { kind: "exercise", text: this.data.text, answer };
  }

  finish(last) {
    this.solved = last.outcome === "solved";
    this.element.classList.toggle("solved", this.solved);
    if (this.solved) this.#pass();
  }
}

export function cellOf(notebook, data) {
  return new { prose: Prose, code: Code, exercise: Exercise }[data.kind](notebook, data);
}
