// Runs before the WebAssembly does, and says so if it never arrives.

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
      ? "Pivotlab could not load. Check your connection and reload the page; an old browser may need updating."
      : "Pivotlab could not load: it needs WebAssembly, which this browser lacks or has turned off.";
}

// A script's failure to load does not bubble, so listen on the way down.
addEventListener("error", reportFailedLoad, true);
addEventListener("unhandledrejection", reportFailedLoad);
