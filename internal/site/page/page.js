// Connects the menus, the keys and the address to the notebook.

import { $, append, linkTo, say } from "./dom.js";
import { Engine } from "./engine.js";
import { contentOf, fragmentOf, textOf } from "./links.js";
import { Manual } from "./manual.js";
import { Notebook } from "./notebook.js";
import { entered, lessonLink, Store } from "./store.js";
import { keywords } from "./syntax.js";

const engine = new Engine((share) => {
  $("loading").querySelector("span").textContent = share < 1 ? `Loading alg: ${Math.round(100 * share)}%` : "Unpacking alg…";
  $("loading").querySelector("progress").value = 0.9 * share;
});
const notebook = new Notebook(engine, tour);
const manual = new Manual((text) => {
  if (innerWidth < 1000) manual.toggle(false);
  const cell = notebook.insert({ kind: "code", text });
  cell.focus();
  cell.submit();
});
let lessons = [];
let fileName;
let current; // the cell that had the focus last

const reported = (work) => (...args) => (async () => work(...args))().catch((error) => say(error.message));
const findLesson = (name) => lessons.find((lesson, k) => [lesson.name, String(k + 1)].includes(name));
const chosen = () => (notebook.visible.includes(current) ? current : notebook.visible.at(-1));

function tour(name, output, requested) {
  const lesson = findLesson(name);
  if (name && !lesson) append(output, "pre", { className: "fault", textContent: `there is no lesson ${name}\nhint: File, Open takes a lesson of your own` });
  for (const { name, title } of lesson ? [lesson] : lessons) append(append(output, "p", { className: "item" }), "a", { href: lessonLink(name), textContent: title });
  if (lesson && requested) location.hash = lessonLink(lesson.name);
}

async function cellsOf(text, name) {
  const { cells = [], outcome, text: reason } = await engine.ask({ kind: "cut", text, name });
  if (outcome || reason) throw new Error(reason);
  return cells.map(entered);
}

// Shows the notebook of the address: as it was left, unless it is to start over.
async function load(afresh) {
  const fragment = location.hash;
  const store = new Store(fragment);
  const link = await contentOf(fragment).catch((error) => (say(error.message), {}));
  let cells = afresh ? undefined : store.cells;
  let touched = afresh || !!cells;
  if (!cells && !afresh) touched = !!(cells = await store.recall(engine));
  if (link.script || link.example) await listed;
  const lesson = findLesson(link.script?.match(/^\s*tour +(\S+)\s*$/)?.[1]);
  const script = lesson?.text ?? link.script ?? (link.example && (await listed).examples.find(({ name }) => name === link.example)?.text);
  cells ??= script ? await cellsOf(script, link.name ?? "the link").catch((error) => (say(error.message), [])) : [];
  if (fragment !== location.hash) return;
  fileName = link.name ?? lesson?.name ?? link.example;
  const next = lesson && lessons[lessons.indexOf(lesson) + 1];
  Object.assign($("next"), { hidden: !next, href: next ? lessonLink(next.name) : "#", textContent: "The next lesson: " + next?.title });
  notebook.open(cells, store, touched);
  notebook.save();
  $("sheet").scrollTop = 0;
  if (!notebook.script && matchMedia("(pointer: fine)").matches) notebook.cells[0].focus();
  else $("sheet").focus();
}

async function openFile(file) {
  const text = await textOf(file);
  await cellsOf(text, file.name); // what is no script is refused before anything changes
  const fragment = await fragmentOf(text, file.name.replace(/\.alg$/i, ""));
  if (fragment.length > 1e6) throw new Error(`${file.name} is too long for the page.`);
  say(new Store(fragment).cells ? "This file is as you left it here. File, Start over shows it as it was saved." : "");
  location.hash = fragment;
}

function download(suffix, content) {
  const name = fileName ?? (notebook.title?.toLowerCase().replace(/[^\p{L}\d]+/gu, "-").replace(/^-|-$/g, "") || "notebook");
  linkTo(say(""), name + suffix, content).click();
}

async function handout(format, suffix) {
  say("Making the handout…");
  document.body.dataset.state = "busy";
  const { model, outcome, text } = await engine.ask({ kind: "handout", format, name: fileName ?? "alg", text: notebook.script });
  if (!notebook.busy) document.body.dataset.state = "idle";
  if (!model) return say("There is no handout: " + text);
  download(suffix, model);
  if (outcome) $("status").append(" It ends at the first error.");
}

async function share() {
  const lesson = lessons.find(({ text }) => text.replace(/\s+/g, "") === notebook.script.replace(/\s+/g, ""));
  const href = location.href.split("#")[0] + (lesson ? lessonLink(lesson.name) : await fragmentOf(notebook.script, fileName));
  append(say(""), "a", { id: "link", href, target: "_blank", textContent: "This link" });
  $("status").append(notebook.exercises.length ? " holds the lesson, without your answers." : " holds the notebook.");
  await navigator.clipboard?.writeText(href).then(() => $("status").append(" It has been copied."), () => {});
}

const actions = {
  open: () => $("file").click(),
  save: () => download(".alg", notebook.script),
  answers: () => download("-answers.alg", notebook.answers),
  share,
  html: () => handout("html", ".html"),
  live: () => handout("live", ".html"),
  latex: () => handout("latex", ".tex"),
  runAll: () => notebook.runAll(),
  showAll: () => notebook.showAll(),
  restart: () => confirm(location.hash ? "Drop your changes and answers in this notebook?" : "Delete all cells?") && load(true),
  manual: () => manual.toggle(),
  stop: () => notebook.stop(),
  code: () => notebook.insert({ kind: "code", text: "" }, chosen()).focus(),
  prose: () => notebook.insert({ kind: "prose", text: "" }, chosen() === notebook.cells.at(-1) && !chosen().data.text ? undefined : chosen()).focus(),
  up: () => notebook.move(chosen(), -1),
  down: () => notebook.move(chosen(), 1),
  remove: () => notebook.remove(chosen()),
};

// Returns what a key asks for, if anything.
function actionOf({ key, altKey, shiftKey, ctrlKey, metaKey, target }) {
  const cell = target.closest(".cell")?.cell;
  const editor = target.matches("textarea") && cell?.editor;
  const step = { ArrowUp: -1, ArrowDown: 1 }[key];
  if (ctrlKey || metaKey) return shiftKey || altKey ? undefined : { s: actions.save, o: actions.open }[key];
  if (key === "F1") return actions.manual;
  if (key === "Escape") return target.closest("#manual") ? actions.manual : document.querySelector(":popover-open") ? undefined : actions.stop;
  if (!cell) return;
  if (altKey) return { Enter: shiftKey ? actions.prose : actions.code, ArrowUp: actions.up, ArrowDown: actions.down, Delete: actions.remove }[key];
  if (key === "Backspace" && editor && !editor.text && cell.data.kind !== "exercise" && cell !== notebook.cells.at(-1)) return actions.remove;
  if (!step || shiftKey || !(editor ? atEdge(editor, step) : target === cell.view)) return;
  const neighbour = notebook.visible[notebook.visible.indexOf(cell) + step];
  return neighbour && (() => neighbour.focus(step < 0));
}

// In text that is wrapped, the arrow keys are the browser's until the cursor has reached an end.
function atEdge({ before, after, area, text }, step) {
  const wrapped = area.clientHeight > (text.split("\n").length + 0.9) * parseFloat(getComputedStyle(area).lineHeight);
  const rest = step < 0 ? before : after;
  return wrapped ? !rest : !rest.includes("\n");
}

document.addEventListener("keydown", (event) => {
  const action = !event.isComposing && !event.defaultPrevented && actionOf(event);
  if (!action) return;
  event.preventDefault();
  reported(action)();
});
document.addEventListener("click", ({ target }) => {
  const { action, type } = target.dataset;
  if (target.matches("a, button")) target.closest("[popover]")?.hidePopover();
  if (action) reported(actions[action])();
  else if (type && chosen().editor.area.offsetParent) chosen().editor.insert(type, 0, type.length - 1);
  else if (target.matches("#welcome button")) manual.tryOut(target.textContent);
  else if (target.closest(".output > [data-text]") && getSelection().isCollapsed) notebook.visible.at(-1).editor.insert(target.closest("[data-text]").dataset.text);
});
document.addEventListener("focusin", ({ target }) => {
  const cell = target.closest(".cell")?.cell;
  if (!cell) return;
  current?.element.classList.remove("chosen");
  (current = cell).element.classList.add("chosen");
});
$("keys").addEventListener("mousedown", (event) => event.preventDefault()); // the cell keeps the focus, and a phone its keyboard
$("file").addEventListener("change", reported(async ({ target }) => {
  const [file] = target.files;
  await openFile(file).finally(() => (target.value = ""));
}));
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    if (type === "drop") reported(openFile)(event.dataTransfer.files[0]);
  });
}
addEventListener("hashchange", reported(() => load(false)));

const listed = engine.ready.then((ready) => {
  lessons = ready.lessons;
  for (const word of ready.choices) keywords.add(word);
  for (const { name, title } of lessons) append($("lessons"), "a", { href: lessonLink(name), textContent: title });
  for (const { name, title } of ready.examples) append($("examples"), "a", { href: "#example=" + name, textContent: title });
  for (const cell of notebook.cells) cell.editor.mark();
  navigator.serviceWorker?.register("offline.js").catch(() => {});
  return ready;
}).finally(() => ($("loading").hidden = true));
listed.catch((error) => say(error.message));
reported(load)(false);
