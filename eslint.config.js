import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "release", "target", "test-results"] },
  js.configs.recommended,
  // Tests and benchmarks run in Node, and hand functions to the page.
  { ignores: ["assets/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["assets/**"], languageOptions: { globals: { ...globals.browser, ...globals.serviceworker } } },
];
