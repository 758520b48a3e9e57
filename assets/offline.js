// Registers the service worker once the page has loaded. Where that is refused, the site just needs the network.
addEventListener("load", () => {
  try {
    navigator.serviceWorker.register("service-worker.js").catch(() => {});
  } catch {
    // There are no service workers over plain HTTP, nor in a sandboxed frame.
  }
});
