// Runs the evaluator. The page stops a computation by revoking the URL that came with it, which a busy worker can notice
// on any static host: shared memory would need special headers.
importScripts("wasm_exec.js");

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

self.algStopped = () => leashWorks && !reachable(leash);
self.algReply = (json) => postMessage(JSON.parse(json));
self.onmessage = ({ data }) => {
  leash = data.leash;
  leashWorks ||= reachable(leash);
  self.algRequest(data);
};

async function start() {
  const go = new Go();
  const response = await fetch("alg.wasm");
  if (!response.ok) throw new Error(`alg.wasm: ${response.status}`);
  const { instance } = await WebAssembly.instantiate(await response.arrayBuffer(), go.importObject);
  await go.run(instance);
  throw new Error("the evaluator has run out of memory or met a fault");
}
start().catch((error) => postMessage({ kind: "crashed", text: error.message }));
