// The service worker. It asks the host first, so that a new version is seen at once, and answers from its copy if the host is silent.
// The evaluator is not among its files, since worker.js keeps that unpacked.

const store = "alg files " + registration.scope;
const patience = 3000; // in milliseconds
const addressOf = (name) => (name === "index.html" ? "./" : name); // some hosts redirect, and a page cannot be opened from such a copy
let silentUntil = 0;

self.addEventListener("install", (event) => {
  event.waitUntil(caches.open(store).then((cache) => cache.addAll(build.files.map(addressOf))).then(() => skipWaiting()));
});

self.addEventListener("activate", (event) => event.waitUntil(clients.claim()));

async function answer(request, name) {
  const cache = await caches.open(store);
  const copy = await cache.match(name);
  if (copy && Date.now() < silentUntil) return copy;
  try {
    const response = await fetch(request.url, { cache: "no-cache", redirect: request.redirect, signal: copy && AbortSignal.timeout(patience) });
    if (!response.ok) return response.type === "opaqueredirect" ? response : (copy ?? response);
    await cache.put(name, response.clone());
    return response;
  } catch (error) {
    if (!copy) throw error;
    silentUntil = Date.now() + 10 * patience;
    return copy;
  }
}

self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const name = (origin + pathname).replace(registration.scope, "") || "index.html";
  if (event.request.method === "GET" && build.files.includes(name)) event.respondWith(answer(event.request, addressOf(name)));
});
