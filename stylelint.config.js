/** The page works without these. */
const OPTIONAL = [
  // Firefox before 110 takes a card's width from `--container-width`.
  "css-container-queries",
  "css-content-visibility",
  "css-paged-media",
  "css-resize",
  "css-scrollbar",
  "css-touch-action",
  "css3-cursors-grab",
  "text-size-adjust",
];

export default {
  extends: "stylelint-config-standard",
  plugins: ["stylelint-no-unsupported-browser-features"],
  reportNeedlessDisables: true,
  rules: {
    "color-hex-length": "long",
    "no-descending-specificity": null,
    "property-no-vendor-prefix": [true, { ignoreProperties: ["-webkit-user-select", "-webkit-print-color-adjust"] }],

    // The rest keep to the browsers of `browserslist` in package.json.
    "plugin/no-unsupported-browser-features": [true, { ignorePartialSupport: true, ignore: OPTIONAL }],
    "media-feature-range-notation": "prefix",
    // The plugin does not know these.
    "function-disallowed-list": ["color-mix", "light-dark", "oklch", "oklab", "round", "mod"],
    "unit-disallowed-list": ["lh", "rlh", "cap"],
  },
};
