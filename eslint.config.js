import js from "@eslint/js";
import compat from "eslint-plugin-compat";
import globals from "globals";

export default [
  { ignores: ["dist", "release", "target", "test-results"] },
  js.configs.recommended,
  // Tests and benchmarks run in Node, and hand functions to the page.
  { ignores: ["assets/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  // What goes to users keeps to the browsers of `browserslist` in package.json.
  {
    ...compat.configs["flat/recommended"],
    files: ["assets/**/*.js"],
    languageOptions: { ecmaVersion: 2022, globals: { ...globals.browser, ...globals.serviceworker } },
    settings: { lintAllEsApis: true },
  },
  { files: ["assets/browser-check.js"], languageOptions: { ecmaVersion: 5, sourceType: "script" } },
];
