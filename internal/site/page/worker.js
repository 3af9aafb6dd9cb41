// Loads the evaluator and runs it. The page stops a computation by revoking the URL that came with it, which a busy worker can
// notice on any static host: shared memory would need special headers.
importScripts("wasm_exec.js", "unpack.js");

let leash = "";
let leashWorks = false;

function reachable(url) {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", url, false);
    request.send();
    return true;
  } catch {
    return false;
  }
}

const crashed = (error) => postMessage({ kind: "crashed", text: error instanceof RangeError ? "this is nested too deeply for the browser" : error.message });

self.algStopped = () => leashWorks && !reachable(leash);
self.algReply = (json) => postMessage(JSON.parse(json));
self.onmessage = ({ data }) => {
  leash = data.leash;
  leashWorks ||= reachable(leash);
  self.algRequest(JSON.stringify(data));
};
// The evaluator is also resumed by its timers, so a fault can come up anywhere.
self.onerror = (message, file, line, column, error) => (crashed(error ?? { message }), true);

// Hands each stream to a helper as soon as it has arrived, so that decoding goes on beside the download, and on several cores.
async function download() {
  const response = await fetch(build.evaluator);
  if (!response.ok) throw new Error(`${build.evaluator}: ${response.status}`);
  const packed = new Uint8Array(build.size);
  const reader = response.body.getReader();
  let arrived = 0;
  const reach = async (end) => {
    while (arrived < end) {
      const { value } = await reader.read();
      if (!value) throw new Error("the download broke off");
      packed.set(value, arrived);
      postMessage({ kind: "loading", share: (arrived += value.length) / build.size });
    }
  };
  return unpack(packed, reach, (code, length) => length < 1e6 || !self.Worker ? decode(code, length) : new Promise((resolve) => {
    const helper = new Worker("unpack.js", { name: "helper" });
    helper.onmessage = ({ data }) => (helper.terminate(), resolve(data));
    helper.onerror = (event) => (event.preventDefault(), resolve(decode(code, length)));
    helper.postMessage([code.slice(), length]);
  }));
}

// The unpacked evaluator is kept, where the browser allows that.
async function start() {
  const go = new Go();
  const cache = await self.caches?.open("alg evaluator " + new URL(".", location)).catch(() => {});
  const kept = await cache?.match(build.evaluator);
  const bytes = kept ? await kept.arrayBuffer() : await download();
  const { instance } = await WebAssembly.instantiate(bytes, go.importObject);
  const running = go.run(instance);
  if (cache && !kept) {
    cache.keys().then((old) => Promise.all(old.map((key) => cache.delete(key)))).then(() => cache.put(build.evaluator, new Response(bytes))).catch(() => {});
  }
  await running;
  throw new Error("the evaluator has run out of memory or met a fault");
}
start().catch(crashed);
