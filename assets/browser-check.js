// Tells a browser that is too old so. This file keeps to ES5, which any browser can read.
(function () {
  /** @type {(feature: string) => boolean} */
  var supports = function (feature) {
    return typeof CSS !== "undefined" && CSS.supports(feature);
  };
  // Container queries came with Safari 16 and Chrome 105. Firefox had them later, and OffscreenCanvas from 105.
  var isFirefox105 = supports("(-moz-appearance: none)") && "OffscreenCanvas" in window;
  if (supports("(container-type: inline-size)") || isFirefox105) return;

  var warning = document.createElement("p");
  warning.className = "message";
  warning.setAttribute("role", "alert");
  warning.setAttribute("data-verdict", "wrong");
  warning.textContent =
    "This browser is too old for Pivotlab, so the page may look wrong or not work. " +
    "Please use Safari 16, Chrome 105, Edge 105, Firefox 105, or a later version.";
  document.body.insertBefore(warning, document.body.firstChild);
})();
