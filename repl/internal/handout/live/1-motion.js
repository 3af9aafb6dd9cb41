"use strict";
// A figure as a function of its inputs. The formulas are not here: alg has recorded them on a tape (algebra/internal/sketch).

const plus = (a, b) => a.map((x, j) => x + b[j]);
const minus = (a, b) => a.map((x, j) => x - b[j]);
const times = (a, c) => a.map((x) => c * x);
const inner = (a, b) => a.reduce((sum, x, j) => sum + x * b[j], 0);
const size = (a) => Math.hypot(...a);
const unit = (a) => times(a, 1 / size(a));
const apart = (a, b) => size(minus(a, b));
const along = (a, b, t) => plus(a, times(minus(b, a), t));
const exists = (a) => a.every(Number.isFinite);
const best = (items, cost) => items.map((item) => [cost(item), item]).reduce((a, b) => (b[0] < a[0] ? b : a), [Infinity, items[0]])[1];

class Motion {
  constructor(model) {
    Object.assign(this, { lines: [], conics: [], planes: [], rightAngles: [], halved: [], view: [] }, model);
    this.constants ??= [];
    this.inputs ??= [];
    this.start = { inputs: [...this.inputs], turn: [...this.turn] };
    this.values = new Float64Array(this.steps.length);
    this.inSpace = this.dots.some((dot) => dot.at.length === 3);
    this.middle = [0, 0, 0];
    // The tape holds in general position, which given coordinates need not be. So each input is off by what no eye can see.
    const spread = this.dots.flatMap((dot) => (dot.free ? dot.inputs.map((i, j) => this.inputs[i] - this.inputs[this.dots.find((d) => d.free).inputs[j]]) : []));
    const scale = Math.max(0, ...spread.map(Math.abs)) || Math.max(0, ...this.view.map((p) => apart(p, this.view[0]))) || 1;
    this.scales = this.inputs.map(() => 1);
    for (const dot of this.dots) for (const i of dot.inputs ?? []) if (dot.inputs.length === dot.at.length) this.scales[i] = scale;
    this.offsets = this.scales.map((scale, i) => 1e-7 * scale * Math.sin(1 + i * i));
    this.run();
  }

  reset() {
    Object.assign(this, { inputs: [...this.start.inputs], turn: [...this.start.turn] });
    this.run();
  }

  run(last = this.steps.length - 1) {
    const { steps, values: v } = this;
    for (let i = 0; i <= last; i++) {
      const [operation, a, b] = steps[i];
      switch (operation) {
        case 0: v[i] = this.constants[a]; break;
        case 1: v[i] = this.inputs[a] + this.offsets[a]; break;
        case 2: v[i] = v[a] + v[b]; break;
        case 3: v[i] = v[a] - v[b]; break;
        case 4: v[i] = v[a] * v[b]; break;
        case 5: v[i] = v[a] / v[b]; break;
        default: v[i] = Math.hypot(v[a], v[b]);
      }
    }
  }

  read(steps) {
    return steps.map((i) => this.values[i]);
  }

  // Returns where a dot is seen, and how deep. Space turns about its middle.
  project(dot) {
    const at = this.read(dot.at);
    if (!this.inSpace) return [at[0], at[1] ?? 0, 0];
    const turned = (a, b, degrees) => {
      const [sin, cos] = [Math.sin, Math.cos].map((f) => f((degrees * Math.PI) / 180));
      return [a * cos - b * sin, a * sin + b * cos];
    };
    const [right, far, high] = minus(at, this.middle);
    const [x, level] = turned(right, far, this.turn[0]);
    const [away, up] = turned(level, high, this.turn[1]);
    return [x + 0.45 * away, up + 0.3 * away, away];
  }

  // Brings a dot as near to a place as its freedom allows.
  move(dot, goal) {
    const before = [...this.inputs];
    const miss = (inputs) => {
      dot.inputs.forEach((i, j) => (this.inputs[i] = inputs[j]));
      this.run(Math.max(...dot.at));
      return minus(goal, this.project(dot).slice(0, 2));
    };
    const now = dot.inputs.map((i) => this.inputs[i]);
    if (!exists(miss(dot.curved ? this.#around(miss) : this.#straight(miss, now, this.scales[dot.inputs[0]])))) this.inputs = before;
    this.run();
  }

  // The input is a slope. A scan of all directions is refined by halving.
  #around(miss) {
    const cost = (angle) => size(miss([Math.tan(angle)]));
    let step = Math.PI / 180;
    let angle = best(Array.from({ length: 180 }, (_, k) => (k + 0.5) * step), cost);
    for (; step > 1e-7; step /= 2) angle = best([angle, angle - step / 2, angle + step / 2], cost);
    return [Math.tan(angle)];
  }

  // The place is linear in the inputs, so this is the least change with the least squares. Damping serves where the rank is 1.
  #straight(miss, inputs, scale) {
    const gap = miss(inputs);
    const columns = inputs.map((_, j) => minus(gap, miss(inputs.map((x, k) => (k === j ? x + scale : x)))));
    const [xs, ys] = [0, 1].map((j) => columns.map((column) => column[j]));
    const damping = 1e-7 * (inner(xs, xs) + inner(ys, ys));
    const [a, b, c] = [inner(xs, xs) + damping, inner(xs, ys), inner(ys, ys) + damping];
    const weights = times([c * gap[0] - b * gap[1], a * gap[1] - b * gap[0]], scale / (a * c - b * b));
    return inputs.map((x, j) => x + inner(columns[j], weights));
  }

  // Returns the coefficients of x², xy, y², x, y and 1.
  equationOf(conic) {
    if (conic.equation) return this.read(conic.equation);
    const p = conic.on.map((i) => this.project(this.dots[i]));
    const join = (i, j) => [p[i][1] - p[j][1], p[j][0] - p[i][0], p[i][0] * p[j][1] - p[i][1] * p[j][0]];
    const pair = ([a, b, c], [d, e, f]) => [a * d, a * e + b * d, b * e, a * f + c * d, b * f + c * e, c * f];
    const [first, second] = [pair(join(0, 1), join(2, 3)), pair(join(0, 3), join(1, 2))];
    const [x, y] = p[4];
    const fifth = [x * x, x * y, y * y, x, y, 1];
    return minus(times(first, inner(second, fifth)), times(second, inner(first, fifth)));
  }

  // Returns the call of draw that gives the figure as it is now, to within a tenth of that length.
  written(length) {
    const digits = Math.min(Math.max(Math.ceil(1 - Math.log10(length)), 0), 20);
    const list = (numbers, digits) => "{" + numbers.map((x) => x.toFixed(digits).replace(/\.0*$|(\.\d*?)0+$/, "$1").replace(/^-0$/, "0")).join(", ") + "}";
    const places = this.dots.filter((dot) => dot.inputs && exists(this.read(dot.at))).map((dot) => `${dot.names[0]} -> ${list(this.read(dot.at), digits)}`);
    const options = [`at = {${places.join(", ")}}`, ...(this.inSpace ? [`turn = ${list(this.turn, 0)}`] : [])];
    return this.call + (this.call.endsWith("(") ? "" : ", ") + options.join(", ") + ")";
  }
}
