// Joins the second WebAssembly module to the first. scripts/site/modules.js puts this into wasm-bindgen's script, in
// place of the loader that wasm-split writes: that one can only fetch, which neither a worker nor a page on disk may.

/**
 * @param {() => WebAssembly.Exports} first the first module's exports
 * @param {string} file the second module, unless it is already in `pivotlabLater`
 * @returns {WebAssembly.ModuleImports}
 */
export function laterLoader(first, file) {
  const compile = async () => WebAssembly.compile(await (await fetch(new URL(file, import.meta.url))).arrayBuffer());
  const join = async () => {
    /** @type {WebAssembly.Module} */
    const module = Reflect.get(globalThis, "pivotlabLater") ?? (await compile());
    await WebAssembly.instantiate(module, { __wasm_split: first() });
    Reflect.set(globalThis, "pivotlabLater", module);
    return true;
  };
  /** @type {(callback: number, data: number) => Promise<void>} */
  const load = async (callback, data) => {
    const isJoined = await join().catch(() => false);
    /** @type {WebAssembly.Table} */ (first().__indirect_function_table).get(callback)(data, isJoined);
  };
  return { __wasm_split_load_later: load };
}
