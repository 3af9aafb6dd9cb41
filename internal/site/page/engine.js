// The evaluator in its worker. It takes one request at a time, in the order in which they are made.

// How long a computation may ignore Stop before its worker is ended, in milliseconds.
const patience = 1500;

export class Engine {
  ready; // resolves to the first message, which lists the lessons
  waiting = 0; // requests that have not been answered
  #worker;
  #current;
  #queue;
  #loading;

  // loading is told which share of the evaluator has arrived.
  constructor(loading) {
    this.#loading = loading;
    this.ready = this.#queue = this.#start();
  }

  async #start() {
    this.#worker = new Worker("worker.js");
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    this.#worker.onerror = (event) => this.#receive({ kind: "crashed", text: event.message ?? "the evaluator could not be loaded" });
    const first = await new Promise((resolve) => (this.#current = { resolve, listen: ({ share }) => this.#loading(share) }));
    if (first.kind !== "ready") throw new Error(`alg cannot start: ${first.text}. The page must come from a web server, and the first visit needs a connection.`);
    return first;
  }

  // Resolves to the last message of the request, and hands those before it to listen. After a crash, a fresh evaluator takes over.
  ask(request, listen = () => {}) {
    this.waiting++;
    const answered = this.#queue.then(async () => {
      if (!this.#worker) await this.#start();
      const leash = URL.createObjectURL(new Blob(["."]));
      this.#worker.postMessage({ ...request, leash });
      return new Promise((resolve) => (this.#current = { resolve, listen, leash }));
    }).finally(() => this.waiting--);
    this.#queue = answered.catch(() => {});
    return answered;
  }

  stop() {
    const current = this.#current;
    if (!current?.leash) return;
    URL.revokeObjectURL(current.leash);
    setTimeout(() => this.#current === current && this.#receive({ kind: "crashed", text: "interrupted" }), patience);
  }

  #receive(message) {
    const current = this.#current;
    if (!["ready", "done", "crashed"].includes(message.kind)) return current?.listen(message);
    if (message.kind === "crashed") {
      this.#worker?.terminate();
      this.#worker = undefined;
      this.oncrash?.();
    }
    if (current?.leash) URL.revokeObjectURL(current.leash);
    this.#current = undefined;
    current?.resolve(message);
  }
}
