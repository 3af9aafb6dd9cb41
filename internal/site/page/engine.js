// The evaluator in its worker: one request at a time.

// How long a computation may ignore Stop before its worker is ended, in milliseconds.
const patience = 1500;

export class Engine {
  #worker;
  #current;

  // Starts a fresh evaluator, and resolves to its first message.
  start() {
    this.#worker?.terminate();
    this.#worker = new Worker("worker.js");
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    this.#worker.onerror = (event) => this.#receive({ kind: "crashed", text: event.message ?? "the evaluator could not be loaded" });
    return new Promise((resolve) => (this.#current = { resolve, listen() {} }));
  }

  // Resolves to the last message of the request, and hands those before it to listen.
  ask(kind, text, listen = () => {}) {
    const leash = URL.createObjectURL(new Blob(["."]));
    this.#worker.postMessage({ kind, text, leash });
    return new Promise((resolve) => (this.#current = { resolve, listen, leash }));
  }

  stop() {
    const current = this.#current;
    if (!current?.leash) return;
    URL.revokeObjectURL(current.leash);
    setTimeout(() => this.#current === current && this.#receive({ kind: "crashed", text: "interrupted" }), patience);
  }

  #receive(message) {
    const current = this.#current;
    if (["html", "progress", "file"].includes(message.kind)) return current?.listen(message);
    if (message.kind === "crashed") this.#worker.terminate();
    if (current?.leash) URL.revokeObjectURL(current.leash);
    this.#current = undefined;
    current?.resolve(message);
  }
}
