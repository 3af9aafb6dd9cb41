// Lets a step of a proof light up the points and lines that it names.

let selected; // the step, and its figure

// Returns the words of a formula or a sentence, with null for whatever parts them.
function wordsOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data.split(/[^\p{L}\p{N}_']+/u).flatMap((text) => [null, /^\p{Lu}/u.test(text) ? { text } : null, null]);
  const text = node.textContent.replaceAll("′", "'");
  if (node.localName === "msub") return [{ text: text.replace(/('+)(.*)/, "$2$1") }];
  if (node.matches("mi, .point, .letter")) return [{ text }];
  if (node.localName === "mn") return [{ text, numeral: true }];
  if (node.localName === "mo") return [null, { sign: text }, null];
  if (node.localName === "msup") return wordsOf(node.firstChild);
  return [...[...node.childNodes].flatMap(wordsOf), ...(node.matches("div, mtr, br, em") ? [null] : [])];
}

// Returns the dots that a step names together: in a bracket, as a line, or as the arguments of a function such as collinear.
function groupsOf(step, motion) {
  const dotOf = new Map(motion.dots.flatMap((dot, i) => (dot.holds ? [] : (dot.names ?? []).map((name) => [name.replace("_", ""), i]))));
  const known = (name) => dotOf.get(name.replace("_", ""));
  const words = wordsOf(step);
  const groups = [];
  let [run, listed, depth, concyclic] = [[], [], 0, false];
  const endRun = () => {
    groups.push(run);
    listed.push(run);
    run = [];
  };
  words.forEach((word, k) => {
    if (!word) return run.length && endRun();
    if (word.sign) {
      depth += (word.sign === "[") - (word.sign === "]");
      if (word.sign === ")" && listed.length > 1 && listed.every((group) => group.length === 1)) groups.push(Object.assign(listed.flat(), { concyclic: concyclic && listed.length === 4 }));
      if (word.sign !== ",") listed = [];
      if (word.sign === "(") concyclic = words[k - 2]?.text === "concyclic";
      return;
    }
    // Outside brackets, digits are a coefficient unless a meet, a comma or a sentence has them.
    const near = [words[k - 2], words[k + 2]].map((other) => other?.sign);
    if (word.numeral && depth === 0 && !near.some((sign) => "∧∨,".includes(sign)) && near.some(Boolean)) return;
    const parts = known(word.text) === undefined ? (word.text.match(/.'*/gu) ?? []).map(known) : [known(word.text)];
    if (!parts.includes(undefined)) run.push(...parts);
    else if (!word.numeral) run.push(...[...motion.lines, ...motion.conics].filter((locus) => locus.label === word.text).flatMap((locus) => locus.on ?? []));
  });
  return [...groups, run].map((group) => Object.assign([...new Set(group)].filter((i) => i !== undefined), { concyclic: group.concyclic })).filter((group) => group.length);
}

// Returns the figure that has the most points of a proof, and of those the nearest. It must have three.
function figureFor(proof) {
  const all = [...document.querySelectorAll("figure.live, .proof, .lines, details.steps")];
  const count = (element) => new Set(groupsOf(proof, liveFigures.get(element).motion).flat()).size;
  const figures = all.filter((element) => liveFigures.has(element) && count(element) > 2);
  return liveFigures.get(best(figures, (element) => Math.abs(all.indexOf(element) - all.indexOf(proof) - 0.25) / all.length - count(element)));
}

// Selects a step, or none. A figure that is out of sight comes into a corner of the window.
function selectStep(step) {
  if (selected) {
    selected.step.ariaPressed = "false";
    selected.figure.element.classList.remove("afloat");
    selected.figure.element.style.minHeight = "";
    selected.figure.light([]);
  }
  const figure = step && figureFor(step.closest(".proof, .lines, details.steps"));
  selected = figure && { step, figure };
  if (!figure) return;
  step.ariaPressed = "true";
  const box = figure.board.getBoundingClientRect();
  if (box.top < 0 || box.bottom > innerHeight) {
    figure.element.style.minHeight = figure.element.offsetHeight + "px";
    figure.element.classList.add("afloat");
    figure.element.classList.toggle("high", step.getBoundingClientRect().top > innerHeight / 2 - 40);
  }
  figure.light(groupsOf(step, figure.motion));
}

// Gives each line of a text an element of its own.
function linesOf(text) {
  const nodes = [...text.childNodes];
  let line = child(text, "div");
  for (const node of nodes) {
    if (node.nodeType !== Node.TEXT_NODE) {
      line.append(node);
      continue;
    }
    node.remove();
    node.data.split("\n").forEach((part, k) => (k ? (line = child(text, "div")) : line).append(part));
  }
  for (const line of [...text.children].slice(0, -1)) if (!line.textContent) line.append("\n");
  return [...text.children].filter((line) => line.querySelector("math"));
}

function offerSteps() {
  if (selected && !(selected.step.isConnected && selected.figure.element.isConnected)) selectStep();
  if (!document.querySelector("figure.live")) return;
  for (const proof of document.querySelectorAll(":is(.proof, .lines, details.steps):not(.lights, .steps *)")) {
    const figure = (!proof.matches(".lines") || proof.textContent.startsWith("Proof")) && figureFor(proof);
    if (!figure) continue;
    proof.classList.add("lights");
    const parts = proof.matches(".lines") ? linesOf(proof) : [...proof.querySelectorAll(".rules > div, .chain > div:not(.rules), li > .row")];
    const steps = parts.filter((step) => groupsOf(step, figure.motion).length);
    const hint = Object.assign(document.createElement("p"), { className: "direction advice", textContent: "Select a step to see it in the figure." });
    if (steps.length) proof.before(hint);
    steps.forEach((step, k) => {
      Object.assign(step, { tabIndex: k ? -1 : 0, role: "button", ariaPressed: "false" });
      step.classList.add("step");
      const toggle = () => selectStep(selected?.step === step ? undefined : step);
      step.onclick = toggle;
      step.onkeydown = (event) => {
        const next = steps[k + (arrows[event.key]?.[1] || NaN)];
        next?.focus();
        if (next) selectStep(next);
        else if (event.key === "Enter" || event.key === " ") toggle();
        else if (event.key === "Escape") selectStep();
        else return;
        event.preventDefault();
        event.stopPropagation();
      };
    });
  }
}

// A step stays selected only while the student is at its proof or its figure.
document.addEventListener("focusin", ({ target }) => selected && !target.closest(".step, figure.live") && !target.contains(selected.step) && selectStep());
