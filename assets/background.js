// Runs the page's own WebAssembly in a worker. Its script is made here, since a page opened from disk can load none.

/** @returns {Promise<string>} wasm-bindgen's module as a classic script: only such a worker starts from disk */
async function classicGlue() {
  // The built site has it ready, since its file may be gone after a new release. `trunk serve` has only the file.
  const ready = Reflect.get(globalThis, "pivotlabGlue");
  if (ready) return ready;
  const link = /** @type {HTMLLinkElement} */ (document.querySelector("link[rel=modulepreload]"));
  const glue = await (await fetch(link.href)).text();
  return glue.replace(/^export (\{.*|default )?/gm, "").replaceAll("import.meta.url", "location.href");
}

/** @type {string | undefined} */
let workerAddress;

/**
 * Starts `main` in a worker, where it finds `job`.
 * @param {WebAssembly.Module} module
 * @param {unknown} job
 * @param {(news: unknown) => void} hear is given each message, or null if the worker fails
 * @returns {() => void} stops the work, after which nothing more is heard
 */
function runInBackground(module, job, hear) {
  /** @type {Worker | undefined} */
  let worker;
  let stopped = false;
  /** @type {(news: unknown) => void} */
  const pass = (news) => void (stopped || hear(news));
  const start = async () => {
    const entry = "\nonmessage = ({ data: { module, ...rest } }) => { Object.assign(self, rest); initSync({ module }); };";
    workerAddress ??= URL.createObjectURL(new Blob([await classicGlue(), entry], { type: "text/javascript" }));
    if (stopped) return;
    worker = new Worker(workerAddress);
    worker.onmessage = ({ data }) => pass(data);
    worker.onerror = (event) => {
      event.preventDefault();
      pass(null);
    };
    worker.postMessage({ module, job, pivotlabModules: Reflect.get(globalThis, "pivotlabModules") });
  };
  start().catch(() => pass(null));
  return () => {
    stopped = true;
    worker?.terminate();
  };
}

Object.assign(window, { runInBackground });
