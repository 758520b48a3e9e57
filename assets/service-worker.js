// Keeps one whole version of the site for use offline.
//
// The network has the first word, so a new version shows at the next load. Only files named by their content's hash,
// which cannot go stale, come from the cache first.

/**
 * Filled in by scripts/site/finish.js.
 * @type {{ version: string, files: string[] }}
 */
const BUILD = { version: "", files: [] };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Several copies of the site may share one host.
const CACHE_PREFIX = `pivotlab ${worker.registration.scope} `;
const CACHE = CACHE_PREFIX + BUILD.version;
const HASHED = /-[0-9a-f]{12,16}(_bg)?\.\w+$/;
/** A lecture hall's network may be connected and yet never answer. */
const PATIENCE_MS = 3000;

worker.addEventListener("install", (event) => event.waitUntil(keepThisVersion()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOtherVersions()));

worker.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/s, "").replace(/index\.html$/, "");
  const isOurs = BUILD.files.some((file) => new URL(file, worker.registration.scope).href === address);
  if (isOurs && event.request.method === "GET") event.respondWith(respond(event.request, address));
});

async function keepThisVersion() {
  const cache = await caches.open(CACHE);
  // The page has just fetched the hashed files, so the browser's own cache may give them.
  await cache.addAll(BUILD.files.map((file) => new Request(file, { cache: HASHED.test(file) ? "default" : "no-cache" })));
  await worker.skipWaiting();
}

async function dropOtherVersions() {
  const others = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @param {string} address
 * @returns {Promise<Response>}
 */
async function respond(request, address) {
  const kept = await caches.match(address, { cacheName: CACHE, ignoreVary: true });
  if (!kept) return fetch(request);
  if (HASHED.test(address)) return kept;
  const fresh = fetch(address, { cache: "no-cache" }).then(
    (response) => (response.ok && !response.redirected ? response : kept),
    () => kept,
  );
  return Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept))]);
}
