// A figure that follows the pointer and the arrow keys.

const liveFigures = new WeakMap();
const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

function child(parent, tag, properties) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

class LiveFigure {
  #handles = new Map(); // the button over each movable dot

  // keep receives the call that draws the figure as it is, and the place of the call that drew it.
  constructor(element, keep) {
    const motion = new Motion(JSON.parse(element.dataset.motion));
    const names = motion.dots.filter((dot) => !dot.hidden && !dot.holds).flatMap((dot) => dot.names ?? []);
    element.replaceChildren();
    Object.assign(element, { className: "live", role: "group", ariaLabel: "Figure" });
    const frame = child(element, "div", { className: "frame" });
    const board = child(frame, "div", { className: "board" });
    const picture = new Picture(motion, shape(board, "svg", { role: "img", "aria-label": describe(motion, names) }));
    Object.assign(this, { element, motion, picture, board, frame });
    this.#addHandles();
    this.#addButtons(keep);
    this.#followPointer();
    picture.fit(motion.view);
    this.draw();
    new ResizeObserver(() => board.clientWidth && this.draw()).observe(board);
  }

  draw() {
    const { picture, motion } = this;
    this.board.style.setProperty("--shape", picture.size[0] / picture.size[1]);
    picture.zoom = Math.min(Math.max((0.85 * picture.size[0]) / (this.board.clientWidth || 640), 1), 1.7);
    picture.draw();
    for (const [dot, handle] of this.#handles) {
      const at = picture.at[motion.dots.indexOf(dot)];
      const [left, top] = [0, 1].map((j) => Math.min(Math.max((100 * at[j]) / picture.size[j], 0), 100) + "%");
      Object.assign(handle.style, { left, top });
      handle.hidden = !exists(at);
      const what = dot.holds ? `A handle of the line ${dot.holds}` : `The point ${dot.names[0]}`;
      handle.ariaLabel = `${what}, at ${motion.read(dot.at).map((x) => +x.toPrecision(3)).join(", ")}. The arrow keys move it.`;
    }
  }

  light(groups) {
    this.picture.lit = groups;
    this.draw();
  }

  #moveTo(dot, pixels) {
    const { picture } = this;
    this.motion.move(dot, picture.fromPixels([0, 1].map((j) => Math.min(Math.max(pixels[j], 6), picture.size[j] - 6))));
    this.draw();
  }

  #turnBy([x, y]) {
    const [yaw, pitch] = this.motion.turn;
    this.motion.turn = [(yaw + x / 2) % 360, Math.min(Math.max(pitch + y / 2, -90), 90)];
    this.picture.widen();
    this.draw();
  }

  #onArrows(element, move) {
    element.addEventListener("keydown", (event) => {
      if (!arrows[event.key] || event.target !== element || event.altKey) return;
      event.preventDefault();
      event.stopPropagation();
      move(times(arrows[event.key], event.shiftKey ? 2 : 12));
    });
  }

  #addHandles() {
    const { motion, picture, board } = this;
    motion.dots.forEach((dot, i) => {
      if (!dot.inputs || dot.hidden) return;
      const handle = child(board, "span", { className: "handle", tabIndex: 0, role: "application" });
      handle.dataset.name = dot.names[0];
      this.#handles.set(dot, handle);
      this.#onArrows(handle, (step) => this.#moveTo(dot, plus(step, picture.at[i])));
    });
    if (!motion.inSpace) return;
    Object.assign(board, { tabIndex: 0, role: "application", ariaLabel: "A figure in space. The arrow keys turn it." });
    board.classList.add("space");
    this.#onArrows(board, (step) => this.#turnBy(step));
  }

  #followPointer() {
    const { board, picture, motion } = this;
    const pixelsOf = (event) => {
      const box = board.getBoundingClientRect();
      return times([event.clientX - box.left, event.clientY - box.top], picture.size[0] / box.width);
    };
    const placeOf = (dot) => flat(picture.at[motion.dots.indexOf(dot)]);
    let follow;
    board.addEventListener("pointerdown", (event) => {
      let last = pixelsOf(event);
      if (event.button !== 0) return;
      if (event.target.matches(".handle")) {
        const dot = best([...this.#handles.keys()], (dot) => apart(last, placeOf(dot))); // handles may overlap
        const grip = picture.inView(placeOf(dot)) ? minus(placeOf(dot), last) : [0, 0];
        this.#handles.get(dot).focus({ preventScroll: true, focusVisible: false });
        follow = (now) => this.#moveTo(dot, plus(now, grip));
      } else if (motion.inSpace) {
        follow = (now) => {
          this.#turnBy(minus(now, last));
          last = now;
        };
      } else return;
      event.preventDefault();
      board.setPointerCapture(event.pointerId);
    });
    board.addEventListener("pointermove", (event) => board.hasPointerCapture(event.pointerId) && follow?.(pixelsOf(event)));
  }

  #addButtons(keep) {
    const { motion, picture } = this;
    const caption = child(this.element, "figcaption");
    const advice = [this.#handles.size && "Drag a ringed point.", motion.inSpace && "Drag elsewhere to turn."].filter(Boolean).join(" ");
    child(caption, "span", { textContent: advice });
    const button = (parent, textContent, title, action) => child(parent, "button", { type: "button", textContent, title, onclick: () => (action(), this.draw()) });
    button(this.frame, "Close", "Put the figure back in its place", () => selectStep()).className = "close";
    if (!advice) return;
    button(caption, "Fit", "Bring all points into view", () => picture.fit());
    button(caption, "Reset", "Go back to the first positions", () => (motion.reset(), picture.fit(motion.view)));
    const call = () => motion.written(5 / picture.scale);
    if (keep) return void button(caption, "Keep positions", "Write them into the call of draw", () => keep(call(), motion.place, this.element));
    const shown = child(this.element, "pre", { className: "input", hidden: true });
    button(caption, "Show the call", "The call of draw with these positions", () => Object.assign(shown, { textContent: call(), hidden: false }));
  }
}

// Says in words what a figure shows.
function describe(motion, names) {
  const sentences = [`The points ${names.join(", ")}.`];
  for (const [kind, loci] of [["line", motion.lines], ["conic", motion.conics], ["plane", motion.planes]]) {
    for (const { label, on = [], concluded } of loci) {
      const own = on.flatMap((i) => motion.dots[i].names ?? []);
      sentences.push(`A ${kind}${label ? " " + label : ""}${own.length ? " through " + own.join(", ") : ""}${concluded ? ", in the conclusion" : ""}.`);
    }
  }
  return sentences.join(" ");
}

// Brings the figures within an element to life, and lets the steps of all proofs light them up.
function enliven(root, keep) {
  for (const element of root.querySelectorAll("figure[data-motion]:not(.live)")) liveFigures.set(element, new LiveFigure(element, keep));
  offerSteps();
}
