// Binaryen's programs, from its npm package.

import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { promisify } from "node:util";

/** What Rust's wasm32 target uses. Every supported browser has them. */
const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue", "mutable-globals"];

/** @type {(program: string, options: string[]) => Promise<{ stdout: string }>} */
function run(program, options) {
  const script = createRequire(import.meta.url).resolve(`binaryen/bin/${program}`);
  return promisify(execFile)(process.execPath, [script, ...FEATURES.map((feature) => `--enable-${feature}`), ...options]);
}

/**
 * Makes a module smaller, in place. Higher levels than this take twice as long, and gain nothing after compression.
 * @param {string} path
 */
export async function shrink(path) {
  // A crate that Leptos depends on exports these stream classes, which Pivotlab never uses.
  const unused = "--remove-exports=*intounderlying*";
  // Functions with like names are alike, and compress better side by side.
  await run("wasm-opt", [unused, "-O1", "--reorder-functions-by-name", "--strip-debug", "--strip-producers", path, "-o", path]);
}

/**
 * The text of a module that passes on what a chunk imports. wasm-merge would keep each chunk's own import of the memory
 * and the table; linked to this module, they all share one.
 * @param {string} chunk the path of any small chunk, for the sizes of those two
 * @returns {Promise<string>}
 */
export async function sharedImports(chunk) {
  const { stdout } = await run("wasm-dis", [chunk]);
  const [pages, entries] = ["memory", "table"].map((kind) => stdout.match(`\\(${kind} \\S+ (\\d+)`)?.[1]);
  return `(module
    (import "first" "memory" (memory ${pages}))
    (import "first" "__indirect_function_table" (table ${entries} funcref))
    (import "first" "__wasm_split_shared0" (global (mut i32)))
    (export "memory" (memory 0))
    (export "__indirect_function_table" (table 0))
    (export "__wasm_split_shared0" (global 0)))`;
}

/**
 * Merges chunks into one module, which imports from the first module under the name `first`.
 * @param {string[]} paths
 * @param {string} imports the path of the text of `sharedImports`
 * @param {string} output
 */
export async function merge(paths, imports, output) {
  const inputs = paths.flatMap((path, k) => [path, `chunk${k}`]);
  await run("wasm-merge", [imports, "__wasm_split", ...inputs, "-o", output]);
}
