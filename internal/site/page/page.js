import { Engine } from "./engine.js";
import { Notebook } from "./notebook.js";

const $ = (id) => document.getElementById(id);
const input = $("input");
const main = document.querySelector("main");
const engine = new Engine();
const notebook = new Notebook(location.hash);
let queue = Promise.resolve();
let script = ""; // what a link would hold
let recalled = 0; // how far back in the history the input is
let unsent = ""; // the input from before that
let shifted = false;

const say = (text) => ($("status").textContent = text);
const later = (work) => (queue = queue.then(work).catch((error) => say(error.message)));

function save() {
  notebook.draft = input.value;
  if (!notebook.save()) say("This browser keeps nothing across a reload; Share gives a link that holds your work.");
}

function setInput(text, cursor = text.length) {
  input.value = text;
  input.setSelectionRange(cursor, cursor);
  changed();
}

function changed() {
  input.style.height = "auto";
  input.style.height = input.scrollHeight + 2 + "px";
  save();
}

function setBusy(busy) {
  $("stop").hidden = !busy;
  $("run").hidden = busy;
  document.body.dataset.state = busy ? "busy" : "idle";
}

function setPrompt(prompt) {
  $("prompt").textContent = prompt;
  for (const button of document.querySelectorAll("[data-in]")) button.hidden = !button.dataset.in.includes(prompt);
}

function append(parent, tag, properties) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function show(box, message) {
  if (message.kind === "progress") return say(message.text);
  if (message.kind === "html") return box.insertAdjacentHTML("beforeend", message.text);
  const href = URL.createObjectURL(new Blob([message.text], { type: "application/octet-stream" }));
  append(append(box, "p"), "a", { href, download: message.name, textContent: "Download " + message.name });
}

// Runs a cell. It counts as unfinished until it ends, so that a reload does not start a runaway computation again.
async function run(cell, kind = "run") {
  const box = append($("log"), "section");
  $("welcome").hidden = true;
  cell.unfinished = true;
  save();
  setBusy(true);
  const last = await engine.ask(kind, cell.text, (message) => show(box, message));
  setBusy(false);
  say("");
  if (last.kind === "done") {
    cell.unfinished = last.outcome === "stopped";
    cell.ran = cell.unfinished ? last.ran : undefined;
    script = last.script ?? "";
    setPrompt(last.text);
  }
  save();
  // Long output is read from its start.
  main.scrollTop += box.getBoundingClientRect().top - main.getBoundingClientRect().top;
  return last;
}

// Starts a fresh evaluator, and runs the notebook again.
async function restore() {
  document.body.dataset.state = "busy";
  say("Loading…");
  const ready = await engine.start();
  if (ready.kind !== "ready") throw new Error(`alg cannot start (${ready.text}). The page must come from a web server.`);
  for (const name of ["lessons", "examples"]) {
    $(name).length = 1;
    for (const item of ready[name]) $(name).add(new Option(item.name, item.text));
  }
  $("log").replaceChildren();
  $("welcome").hidden = notebook.cells.length > 0;
  script = "";
  setPrompt("alg> ");
  say("");
  for (const cell of [...notebook.cells]) {
    const last = await (cell.unfinished ? recallStopped(cell) : run(cell));
    if (last?.kind === "crashed") return restore();
  }
  setBusy(false);
}

// Shows a cell that was stopped, after running again the part of it that had finished.
async function recallStopped(cell) {
  const finished = cell.ran ?? "";
  cell.ran = undefined;
  const last = finished ? await run({ text: finished }) : undefined;
  if (last?.kind === "done" && last.outcome !== "stopped") cell.ran = finished;
  const box = append($("log"), "section");
  append(box, "pre", { className: "input", textContent: cell.text.startsWith(finished) ? cell.text.slice(finished.length) : cell.text });
  append(box, "pre", { className: "fault", textContent: "interrupted; click the input to take it up again" });
  main.scrollTop = main.scrollHeight;
  return last;
}

function enter(text, kind = "run") {
  later(async () => {
    const cell = { text };
    if (!text.trim() && $("prompt").textContent === "alg> ") return;
    notebook.cells.push(cell);
    const last = await run(cell, kind);
    if (last.kind === "incomplete") {
      notebook.cells.pop();
      $("log").lastChild.remove();
      setInput(text + "\n" + input.value);
      return say("The statement is not finished; go on with it.");
    }
    if (kind === "typed") notebook.remember(text);
    save();
    if (last.kind !== "crashed") return;
    await restore();
    say(`${last.text}; your earlier input has been run again`);
  });
}

function submit() {
  const text = input.value;
  recalled = 0;
  setInput("");
  enter(text, "typed");
}

function recall(step) {
  const next = recalled + step;
  if (next < 0 || next > notebook.history.length) return;
  if (recalled === 0) unsent = input.value;
  recalled = next;
  setInput(next === 0 ? unsent : notebook.history.at(-next));
}

function complete() {
  const whole = input.value;
  const cursor = input.selectionStart;
  later(async () => {
    const { text, choices } = await engine.ask("complete", whole.slice(0, cursor));
    if (input.value === whole) setInput(text + whole.slice(cursor), text.length);
    say((choices ?? []).join("  "));
  });
}

function insert(text, advance = text.length) {
  const at = input.selectionStart;
  setInput(input.value.slice(0, at) + text + input.value.slice(input.selectionEnd), at + advance);
  input.focus();
}

async function share() {
  const held = script.startsWith("tour ") || !input.value ? script : script + input.value + "\n";
  const link = location.href.split("#")[0] + "#script=" + encodeURIComponent(held);
  $("status").replaceChildren();
  append($("status"), "a", { id: "link", href: link, target: "_blank", textContent: "This link" });
  $("status").append(" holds your script.");
  await navigator.clipboard?.writeText(link).then(() => $("status").append(" It has been copied."), () => {});
}

input.addEventListener("input", changed);
// The keyboard of a phone does not always report Enter as a key.
input.addEventListener("beforeinput", (event) => {
  if (event.inputType !== "insertLineBreak" || shifted) return;
  event.preventDefault();
  submit();
});
input.addEventListener("keydown", (event) => {
  const before = input.value.slice(0, input.selectionStart);
  shifted = event.shiftKey;
  if (event.isComposing || shifted) return;
  if (event.key === "Tab" && /[\p{L}\\(]$/u.test(before)) complete();
  else if (event.key === "ArrowUp" && !before.includes("\n")) recall(1);
  else if (event.key === "ArrowDown" && !input.value.slice(input.selectionEnd).includes("\n")) recall(-1);
  else if (event.key === "Escape") engine.stop();
  else return;
  event.preventDefault();
});
$("form").addEventListener("submit", (event) => {
  event.preventDefault();
  submit();
});
$("stop").addEventListener("click", () => engine.stop());
$("share").addEventListener("click", share);
$("earlier").addEventListener("click", () => recall(1));
$("clear").addEventListener("click", () => {
  if (notebook.cells.length > 0 && !confirm("Clear the page and all names? What you typed stays in the history.")) return;
  engine.stop();
  later(() => {
    notebook.cells = [];
    save();
    return restore();
  });
});
for (const name of ["lessons", "examples"]) {
  $(name).addEventListener("change", ({ target }) => {
    if (name === "examples" && $("prompt").textContent !== "alg> ") enter("quit");
    enter(target.value);
    target.value = "";
    input.focus();
  });
}
document.addEventListener("click", ({ target }) => {
  if (target.dataset.type) insert(target.dataset.type, 1);
  else if (target.dataset.in) enter(target.dataset.say);
  else if (target.matches("#welcome button")) enter(target.textContent, "typed");
  else if (!getSelection().isCollapsed) return;
  else if (target.closest("#log .input")) insert(target.closest(".input").textContent);
  else if (target.closest("[data-text]")) insert(target.closest("[data-text]").dataset.text);
});
const offerMore = () => ($("more").hidden = main.scrollHeight - main.scrollTop - main.clientHeight < 30);
main.addEventListener("scroll", offerMore);
for (const element of [main, $("log")]) new ResizeObserver(offerMore).observe(element);
$("more").addEventListener("click", () => main.scrollBy({ top: 0.85 * main.clientHeight, behavior: "smooth" }));
addEventListener("hashchange", () => location.reload());

const shared = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B")).get("script");
if (notebook.isNew && shared) notebook.cells.push({ text: shared });
setPrompt("alg> ");
setInput(notebook.draft ?? "");
later(restore);
