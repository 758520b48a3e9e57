// What must work without the WebAssembly: the theme at first paint, a failed load, and the page after a crash.

/** @returns {string | null} the theme chosen in Settings */
function storedTheme() {
  try {
    return localStorage.getItem("pivotlab.v1.theme");
  } catch {
    return null;
  }
}

const theme = storedTheme();
const dark = theme === "dark" || (theme !== "light" && matchMedia("(prefers-color-scheme: dark)").matches);
document.documentElement.dataset.theme = dark ? "dark" : "light";

function reportFailedLoad() {
  const state = document.getElementById("loading-state");
  if (!state) return;
  state.className = "message";
  state.dataset.verdict = "wrong";
  state.textContent =
    typeof WebAssembly === "object"
      ? "Pivotlab could not load. Check your connection, and reload the page. Any work that you saved is still there."
      : "Pivotlab could not load: it needs WebAssembly, which this browser lacks or has turned off.";
}

// A script's failure to load does not bubble, so listen on the way down.
addEventListener("error", reportFailedLoad, true);
addEventListener("unhandledrejection", reportFailedLoad);

let modelText = "";
let crashed = false;

/** @param {string} text what the user must not lose */
function holdModelText(text) {
  modelText = text;
}

/** @param {string} details */
function showCrash(details) {
  if (crashed) return;
  crashed = true;
  console.error(details);
  const page = /** @type {HTMLTemplateElement} */ (document.getElementById("crash")).content;
  page.querySelector("textarea")?.append(modelText);
  page.querySelector("pre")?.append(details);
  page.querySelector("button")?.addEventListener("click", () => location.reload());
  document.body.replaceChildren(page);
  // Neither the link nor the saved lesson may lead straight back to the same crash.
  history.replaceState(null, "", location.href.split("#")[0]);
  try {
    if (window === top) localStorage.setItem("pivotlab.v1.crashed", modelText);
  } catch {
    // Then nothing was saved to crash on, and the text is on the screen.
  }
}

Object.assign(window, { holdModelText, reportFailedLoad, showCrash });

// Running out of memory or stack is no panic, but ends the program all the same.
addEventListener("error", ({ error }) => {
  if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) showCrash(String(error));
});
