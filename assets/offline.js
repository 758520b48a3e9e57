// Registers the service worker once every module has arrived, so that it takes no bandwidth from them. Where it is
// refused, the site just needs the network.
addEventListener("pivotlab-loaded", () => {
  try {
    navigator.serviceWorker.register("service-worker.js").catch(() => {});
  } catch {
    // There are no service workers over plain HTTP, nor in a sandboxed frame.
  }
});
