// A text area that shows its text highlighted, marks an error, and completes words.
// The letters that are seen are those of a copy behind it, so typing, undo and assistive tools stay the browser's own.

import { announce, append } from "./dom.js";
import { offsetOf, pieces, unfinished } from "./syntax.js";

const longestHighlighted = 50000;
let editors = 0;

export class Editor {
  #fault; // the place of an error
  #offer; // the word that the choices complete, and which is chosen
  #shifted = false;

  // The owner has the methods edited, submit and, unless this is prose, complete.
  constructor(parent, owner, isCode) {
    Object.assign(this, { owner, isCode });
    this.element = append(parent, "div", { className: isCode ? "editor" : "editor words" });
    this.copy = append(this.element, "pre", { ariaHidden: "true" });
    this.area = append(this.element, "textarea", { rows: 1, autocomplete: "off", spellcheck: !isCode, enterKeyHint: isCode ? "go" : "enter" });
    this.list = append(this.element, "div", { className: "choices", role: "listbox", ariaLabel: "Completions", id: "choices-" + ++editors, hidden: true });
    if (isCode) {
      for (const [name, value] of [["autocapitalize", "off"], ["autocorrect", "off"], ["aria-autocomplete", "list"], ["aria-controls", this.list.id]]) this.area.setAttribute(name, value);
    }
    this.area.addEventListener("input", (event) => {
      this.#changed();
      if (isCode && event.inputType === "insertText" && /[\p{L}\\][\p{L}\d_]+$/u.test(this.before)) this.#complete(false);
    });
    this.area.addEventListener("keydown", (event) => this.#key(event));
    this.area.addEventListener("beforeinput", (event) => this.#lineBreak(event)); // the keyboard of a phone does not always report Enter as a key
    for (const type of ["blur", "click"]) this.area.addEventListener(type, () => this.#close());
    this.list.addEventListener("pointerdown", (event) => event.preventDefault());
  }

  get text() {
    return this.area.value;
  }

  set text(text) {
    this.area.value = text;
    this.mark();
  }

  get before() {
    return this.text.slice(0, this.area.selectionStart);
  }

  get after() {
    return this.text.slice(this.area.selectionEnd);
  }

  // Replaces the selection, and so many characters before it, in a way that the browser can undo.
  insert(text, replaced = 0, back = 0) {
    const { area } = this;
    area.focus();
    area.setSelectionRange(area.selectionStart - replaced, area.selectionEnd);
    if (!document.execCommand("insertText", false, text)) area.setRangeText(text, area.selectionStart, area.selectionEnd, "end");
    area.setSelectionRange(area.selectionEnd - back, area.selectionEnd - back);
    this.#changed();
  }

  // Marks the place of an error, or none.
  mark(line, column = 0) {
    this.#fault = line ? offsetOf(this.text, line, column) : undefined;
    this.area.ariaInvalid = String(!!line);
    const text = this.text + " "; // an error may stand at the end, and an empty last line needs its height
    const all = this.isCode && text.length < longestHighlighted ? pieces(text) : [{ piece: text, index: 0 }];
    this.copy.replaceChildren();
    for (const { piece, kind, index } of all) {
      const wrong = index <= this.#fault && this.#fault < index + piece.length;
      if (wrong && piece === "\n") append(this.copy, "mark", { textContent: " " });
      if ((wrong && piece !== "\n") || kind) append(this.copy, wrong ? "mark" : "span", { className: kind ?? "", textContent: piece });
      else this.copy.append(piece);
    }
  }

  toFault() {
    this.area.focus();
    if (this.#fault !== undefined) this.area.setSelectionRange(this.#fault, this.#fault);
  }

  #changed() {
    this.#close();
    this.mark();
    this.owner.edited();
  }

  #lineBreak(event) {
    const shifted = this.#shifted;
    this.#shifted = false;
    if (event.inputType !== "insertLineBreak" || shifted || !this.isCode) return;
    if (this.text.trim().includes("\n") && this.after.trim()) return;
    if (unfinished(this.text) && !this.after.trim() && !/\n\s*$/.test(this.before)) return this.owner.continued();
    event.preventDefault();
    this.#close();
    this.owner.submit();
  }

  #key(event) {
    const { key } = event;
    const offer = this.#offer;
    this.#shifted = event.shiftKey && key === "Enter";
    if (event.isComposing || event.altKey || event.shiftKey) return;
    if (key === "Enter" && (event.ctrlKey || event.metaKey)) this.owner.submit();
    else if (offer && key === "Escape") this.#close();
    else if (offer && (key === "ArrowDown" || key === "ArrowUp")) this.#choose(key === "ArrowDown" ? offer.chosen + 1 : Math.max(offer.chosen, 0) - 1);
    else if (offer?.chosen >= 0 && (key === "Enter" || key === "Tab")) this.insert(offer.choices[offer.chosen], offer.word.length);
    else if (key === "Tab" && this.isCode && this.typing && /[\p{L}\\]$/u.test(this.before)) this.#complete(true);
    else if (key === " " && event.ctrlKey && this.isCode) this.#complete(true);
    else {
      this.typing = key.length === 1 || key === "Unidentified";
      return void (key.startsWith("Arrow") && this.#close());
    }
    this.typing = false; // so a second Tab leaves the cell
    event.preventDefault();
    event.stopPropagation();
  }

  // Offers what the word before the cursor may become. If that was asked for, it is extended as far as is certain.
  async #complete(asked) {
    const before = this.before;
    const { text: word, choices = [], model: withSign = before } = (await this.owner.complete(before, asked)) ?? {};
    if (this.before !== before || document.activeElement !== this.area) return;
    if (asked && withSign !== before) {
      const start = before.lastIndexOf("\\");
      return this.insert(withSign.slice(start), before.length - start);
    }
    const common = choices.reduce((a, b) => a.slice(0, [...a, ""].findIndex((c, i) => c !== b[i])), choices[0] ?? "");
    if (asked && common.length > word?.length) {
      this.insert(common, word.length);
      return this.#complete(choices.length === 1);
    }
    if (!choices.some((choice) => choice !== word)) return;
    this.#offer = { word, choices: choices.slice(0, 40), chosen: -1 };
    this.list.replaceChildren();
    this.#offer.choices.forEach((choice, k) => {
      append(this.list, "div", { role: "option", id: `${this.list.id}-${k}`, textContent: choice, onclick: () => this.insert(choice, word.length) });
    });
    this.list.hidden = false;
    this.list.scrollIntoView({ block: "nearest" });
    if (asked) announce(`${choices.length} completions; the Down key goes through them`);
  }

  #choose(place) {
    const options = [...this.list.children];
    this.#offer.chosen = place = (place + options.length) % options.length;
    options.forEach((option, k) => (option.ariaSelected = String(k === place)));
    options[place].scrollIntoView({ block: "nearest", inline: "nearest" });
    this.area.setAttribute("aria-activedescendant", options[place].id);
  }

  #close() {
    this.#offer = undefined;
    this.list.hidden = true;
    this.area.removeAttribute("aria-activedescendant");
  }
}
