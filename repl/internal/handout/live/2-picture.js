// Draws a motion as it is now, in the manner of lang/figure. Places are in pixels, with y downwards.

const turnOf = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const flat = (p) => p.slice(0, 2);

function shape(parent, tag, attributes) {
  const element = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

function hullOf(points) {
  const half = (sorted) => sorted.reduce((hull, p) => {
    while (hull.length > 1 && turnOf(hull.at(-2), hull.at(-1), p) <= 0.01) hull.pop();
    return [...hull, p];
  }, []).slice(0, -1);
  const sorted = [...points].sort((p, q) => p[0] - q[0] || p[1] - q[1]);
  return [...half(sorted), ...half(sorted.reverse())];
}

// Returns the interval in which a + t(b - a) has all conditions positive. Each is linear in t.
function intervalOf(a, b, conditions, from = 0, to = 1) {
  for (const condition of conditions) {
    const [first, last] = [condition(a), condition(b)];
    if (first < last) from = Math.max(from, first / (first - last));
    else if (first > last) to = Math.min(to, first / (first - last));
    else if (!(first > 0)) return [];
  }
  return to > from ? [[from, to]] : [];
}

// Returns what a place must satisfy to be hidden by a patch.
function shadowOf(patch) {
  const [a, b, c] = [0, 1, 2].map((k) => patch[Math.floor((k * patch.length) / 3)]);
  const behind = (x) => x[2] - (turnOf(x, b, c) * a[2] + turnOf(a, x, c) * b[2] + turnOf(a, b, x) * c[2]) / turnOf(a, b, c) - 0.02;
  return [behind, ...patch.map((p, i) => (x) => turnOf(p, patch[(i + 1) % patch.length], x) - 2)];
}

function gapTo(p, a, b) {
  const [dx, dy, ex, ey] = [b[0] - a[0], b[1] - a[1], p[0] - a[0], p[1] - a[1]];
  const t = Math.min(Math.max((ex * dx + ey * dy) / (dx * dx + dy * dy || 1), 0), 1);
  return Math.sqrt((ex - t * dx) ** 2 + (ey - t * dy) ** 2);
}

class Picture {
  zoom = 1; // of labels and dots, which keeps them legible in a small picture
  lit = []; // groups of dots
  #sides = new Map(); // where each label was, so that it does not jump about

  constructor(motion, svg) {
    Object.assign(this, { motion, svg });
  }

  // Chooses the frame, so that the dots and the further places are in view.
  fit(view = []) {
    const { motion } = this;
    const dots = motion.dots.filter((dot) => exists(motion.read(dot.at)) && !(dot.holds && view.length));
    if (motion.inSpace) {
      const all = dots.map((dot) => motion.read(dot.at));
      motion.middle = [0, 1, 2].map((j) => (Math.min(...all.map((p) => p[j])) + Math.max(...all.map((p) => p[j]))) / 2);
      view = this.#aboutMiddle();
    }
    const places = [...view, ...dots.map((dot) => motion.project(dot))];
    const [low, high] = [Math.min, Math.max].map((end) => [0, 1].map((j) => end(...places.map((p) => p[j]))));
    const [width, height] = minus(high, low);
    const side = 540 * Math.max(1, Math.sqrt(dots.length / 30));
    this.scale = side / (Math.max(width, height) || 1);
    this.centre = along(low, high, 0.5);
    this.size = [side + 100, Math.max(height * this.scale + 100, dots[0]?.at.length === 1 ? 0 : 0.7 * side)];
    this.svg.setAttribute("viewBox", `0 0 ${this.size[0]} ${this.size[1]}`);
  }

  #aboutMiddle() {
    const radius = Math.max(...this.motion.dots.flatMap((dot) => flat(this.motion.project(dot)).map(Math.abs)).filter(Number.isFinite)) || 1;
    return [[-radius, -radius], [radius, radius]];
  }

  // Steps back as far as a figure that has been turned needs.
  widen() {
    this.scale = Math.min(this.scale, (this.size[0] / 2 - 30) / this.#aboutMiddle()[1][0]);
  }

  toPixels([x, y, depth = 0]) {
    return [this.size[0] / 2 + (x - this.centre[0]) * this.scale, this.size[1] / 2 - (y - this.centre[1]) * this.scale, depth * this.scale];
  }

  fromPixels([x, y]) {
    return [this.centre[0] + (x - this.size[0] / 2) / this.scale, this.centre[1] - (y - this.size[1] / 2) / this.scale];
  }

  inView(p, margin = 0) {
    return [0, 1].every((j) => p[j] >= margin && p[j] <= this.size[j] - margin);
  }

  draw() {
    const { motion, svg } = this;
    svg.replaceChildren();
    this.layers = Object.fromEntries(["patches", "faint", "plain", "concluded", "marks", "dots"].map((name) => [name, shape(svg, "g", { class: name })]));
    this.at = motion.dots.map((dot) => this.toPixels(motion.project(dot)));
    this.segments = [];
    this.named = [];
    const patches = motion.planes.map((plane) => hullOf(this.#placesOf(plane)));
    this.shadows = patches.filter((patch) => patch.length > 2).map(shadowOf);
    const ends = motion.lines.map((line) => this.#line(line));
    motion.planes.forEach((plane, k) => this.#plane(plane, patches[k], ends));
    motion.conics.forEach((conic) => this.#conic(conic));
    this.#marks(ends);
    this.#lights();
    motion.dots.forEach((dot, i) => {
      if (dot.hidden || !this.inView(this.at[i])) return;
      const style = dot.holds ? "holder" : `${dot.free ? "free" : ""} ${dot.concluded ? "concluded" : ""}`;
      shape(this.layers.dots, "circle", { cx: this.at[i][0], cy: this.at[i][1], r: (dot.holds ? 3 : 4.5) * this.zoom, class: style, "data-name": dot.names?.[0] ?? "" });
    });
    if (!motion.bare) this.#labels();
  }

  #placesOf(locus) {
    return (locus.on ?? []).map((i) => this.at[i]).filter(exists);
  }

  // A plane is lit if a step names three of its points together, and a conic if four.
  #isLit(locus, rank) {
    return this.lit.some((group) => group.filter((i) => locus.on?.includes(i)).length >= rank);
  }

  #stroke(layer, places, style = "") {
    if (places.length < 2 || !places.every(exists)) return;
    shape(this.layers[layer], "polyline", { points: places.map((p) => flat(p).map((x) => x.toFixed(2))).join(" "), class: style });
    for (let i = 1; i < places.length; i++) this.segments.push([places[i - 1], places[i], layer === "faint" ? 3 : 0]);
  }

  // Returns the part of the segment, or of its whole line, that is in the frame.
  #clipped(a, b, whole) {
    const sides = [(p) => p[0], (p) => p[1], (p) => this.size[0] - p[0], (p) => this.size[1] - p[1]];
    return intervalOf(a, b, sides, whole ? -Infinity : 0, whole ? Infinity : 1).flat().map((t) => along(a, b, t));
  }

  #inSpace(a, b, locus, style) {
    const covered = this.shadows.flatMap((shadow) => intervalOf(a, b, shadow)).sort((x, y) => x[0] - y[0]);
    let done = 0;
    const reach = (t, hidden) => {
      if (t > done + 1e-3) this.#stroke(locus.concluded ? "concluded" : "plain", [along(a, b, done), along(a, b, t)], style + hidden);
      done = Math.max(done, t);
    };
    for (const [from, to] of covered) {
      reach(from, "");
      reach(to, " behind");
    }
    reach(1, "");
  }

  // Returns two places of the line, which are its outermost points if it has several.
  #line(line) {
    const points = this.#placesOf(line);
    const farthest = (from) => best(points, (p) => -apart(from, p));
    let ends = points.length > 1 ? [farthest(points[0]), farthest(farthest(points[0]))] : [];
    let whole = ends;
    if (line.equation) {
      const [a, b, c] = this.motion.read(line.equation);
      const foot = this.toPixels(minus(this.centre, times([a, b], inner([a, b, c], [...this.centre, 1]) / (a * a + b * b))));
      whole = [foot, plus(foot, times(unit([b, a, 0]), 100))];
    }
    if (this.motion.dots[0].at.length !== 2 && ends.length) {
      ends = [along(...ends, -0.05), along(...ends, 1.05)];
      this.#inSpace(...ends, line, "");
      this.named.push([line, [ends]]);
    } else if (whole.length) {
      const across = this.#clipped(...whole, true);
      const bounded = ends.length && !line.label;
      if (bounded) this.#stroke("faint", across, line.concluded ? "concluded" : "");
      this.#stroke(line.concluded ? "concluded" : "plain", bounded ? this.#clipped(...ends) : across);
      this.named.push([line, across.length ? [across] : []]);
    }
    return ends.length ? ends : whole;
  }

  #plane(plane, patch, lines) {
    const style = `${plane.concluded ? "concluded" : ""} ${this.#isLit(plane, 3) ? "lit" : ""}`;
    shape(this.layers.patches, "polygon", { points: patch.map(flat).join(" "), class: style, "fill-opacity": 0.3 / Math.max(this.motion.planes.length, 3) });
    patch.forEach((a, i) => {
      const b = patch[(i + 1) % patch.length];
      if (lines.some((ends) => ends.length && gapTo(a, ...ends) < 0.1 && gapTo(b, ...ends) < 0.1)) return;
      lines.push([a, b]);
      this.#inSpace(a, b, plane, "edge");
    });
  }

  // The conic is traced by the lines through one of its points, more finely where it moves fast.
  #conic(conic) {
    const [a, b, c, d, e] = this.motion.equationOf(conic);
    const base = best(this.#placesOf(conic), (p) => apart(times(this.size, 0.5), p));
    if (!base) return;
    const [x, y] = this.fromPixels(base);
    const point = (angle) => {
      const [u, v] = [Math.cos(angle), Math.sin(angle)];
      const t = -((2 * a * x + b * y + d) * u + (b * x + 2 * c * y + e) * v) / (a * u * u + b * u * v + c * v * v);
      return this.toPixels([x + t * u, y + t * v]);
    };
    const arcs = [[]];
    const trace = (from, to, p, q, depth) => {
      const shown = this.inView(p, -50) || this.inView(q, -50);
      if (shown && apart(p, q) < 14) return arcs.at(-1).push(...(arcs.at(-1).length ? [q] : [p, q]));
      if (depth > (shown ? 24 : 2)) return arcs.at(-1).length && arcs.push([]);
      const middle = point((from + to) / 2);
      trace(from, (from + to) / 2, p, middle, depth + 1);
      trace((from + to) / 2, to, middle, q, depth + 1);
    };
    const tangent = Math.atan2(2 * a * x + b * y + d, -(b * x + 2 * c * y + e));
    for (let k = 0; k < 90; k++) {
      const [from, to] = [k, k + 1].map((k) => tangent + (k * Math.PI) / 90);
      trace(from, to, point(from), point(to), 0);
    }
    for (const arc of arcs) this.#stroke(conic.concluded ? "concluded" : "plain", arc, this.#isLit(conic, 4) ? "lit" : "");
    this.named.push([conic, arcs.flatMap((arc) => arc.slice(1).map((p, i) => [arc[i], p]))]);
  }

  #marks(ends) {
    const mark = 10 * this.zoom;
    for (const angle of this.motion.rightAngles) {
      const at = this.at[angle.at];
      const [u, v] = angle.lines.map((k) => times(unit(minus(best(ends[k], (p) => -apart(p, at)), at)), mark));
      this.#stroke("marks", [plus(at, u), plus(plus(at, u), v), plus(at, v)], angle.concluded ? "concluded" : "");
    }
    this.motion.halved.forEach(([i, j], style) => {
      const direction = unit(minus(this.at[j], this.at[i]));
      const half = plus(times([-direction[1], direction[0], 0], mark / 2), times(direction, [0, 3.5, -3.5][Math.floor(style / 3) % 3]));
      for (const t of [0.25, 0.75]) {
        for (let k = 0; k <= style % 3; k++) {
          const centre = plus(along(this.at[i], this.at[j], t), times(direction, 4 * k - 2 * (style % 3)));
          this.#stroke("marks", [minus(centre, half), plus(centre, half)]);
        }
      }
    });
  }

  #circle(a, b, c) {
    const [u, v] = [b, c].map((p) => flat(minus(p, a)));
    const radius = times([v[1] * inner(u, u) - u[1] * inner(v, v), u[0] * inner(v, v) - v[0] * inner(u, u)], 0.5 / turnOf(a, b, c));
    const [cx, cy] = plus(radius, a);
    if (size(radius) < 1e5) shape(this.layers.plain, "circle", { cx, cy, r: size(radius), class: "lemma" });
  }

  // Lights the points of a step and the lines between them. A line or a circle that the figure lacks is dashed.
  #lights() {
    for (const group of this.lit) {
      const isDrawn = this.motion.lines.some((line) => group.every((i) => line.on?.includes(i)));
      if (group.length === 2 && !isDrawn) this.#stroke("marks", group.map((i) => this.at[i]), "lit behind");
      if (group.concyclic) this.#circle(...group.map((i) => this.at[i]));
      for (const line of group.concyclic ? [] : this.motion.lines) {
        const [first, ...rest] = group.filter((i) => line.on?.includes(i)).map((i) => this.at[i]);
        for (const other of rest) this.#stroke("marks", [first, other], "lit");
      }
    }
    for (const i of new Set(this.lit.flat())) {
      if (this.inView(this.at[i])) shape(this.layers.marks, "circle", { cx: this.at[i][0], cy: this.at[i][1], r: 11 * this.zoom, class: "lit", "data-name": this.motion.dots[i].names[0] });
    }
  }

  // Each label in turn takes the place with the most room.
  #labels() {
    const font = 18 * this.zoom;
    const taken = this.at.filter((p, i) => !this.motion.dots[i].hidden && exists(p)).map((p) => [flat(p), 0]);
    const put = (owner, style, choices) => {
      const half = 0.3 * font * owner.label.length;
      const cost = ([p, key, price]) => {
        let room = Math.min(10, p[0] - half, p[1] - font / 2, this.size[0] - p[0] - half, this.size[1] - p[1] - font / 2);
        for (const [q, width] of taken) room = Math.min(room, 3 * Math.max(Math.abs(p[0] - q[0]) - half - width - 2, Math.abs(p[1] - q[1]) - (width ? font : font / 2 + 2)));
        for (const [a, b, faint] of this.segments) if (room > -font / 2) room = Math.min(room, gapTo(p, a, b) - font / 2 + faint);
        return price - room - (this.#sides.get(owner) === key ? 3 : 0);
      };
      if (!choices.length) return;
      const [at, key] = best(choices, cost);
      this.#sides.set(owner, key);
      taken.push([at, half]);
      shape(this.layers.dots, "text", { x: at[0], y: at[1] + font / 3, "font-size": font, class: `${style} ${owner.concluded ? "concluded" : ""}` }).textContent = owner.label;
    };
    const beside = (at, [x, y], label) => [at[0] + x * (0.55 + 0.3 * label.length) * font, at[1] + y * 1.05 * font];
    this.motion.dots.forEach((dot, i) => {
      if (!dot.label || dot.hidden || !this.inView(this.at[i])) return;
      put(dot, "", Array.from({ length: 16 }, (_, k) => [beside(this.at[i], [Math.cos((k * Math.PI) / 8), Math.sin((k * Math.PI) / 8)], dot.label), k, 0]));
    });
    for (const [locus, pieces] of this.named.filter(([locus]) => locus.label)) {
      const spots = pieces.length === 1 ? [0.06, 0.12, 0.2, 0.8, 0.88, 0.94].map((t) => [pieces[0], t]) : pieces.filter((_, k) => k % 6 === 0).map((piece) => [piece, 0]);
      put(locus, "curve", spots.flatMap(([[a, b], t], k) => [0.8, -0.8].map((side) => {
        const at = along(a, b, t);
        const crowded = Math.max(0, 3 - Math.min(...taken.map(([q]) => apart(q, at))) / font);
        return [beside(at, times(unit([a[1] - b[1], b[0] - a[0]]), side), locus.label), 2 * k + side, 4 * crowded];
      })));
    }
  }
}
