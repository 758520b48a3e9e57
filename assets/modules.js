// Joins the other WebAssembly modules to the first. scripts/site/modules.js puts this into wasm-bindgen's script, in
// place of the loader that wasm-split writes: that one can only fetch, which neither a worker nor a page on disk may.

/**
 * @param {() => WebAssembly.Exports} first the first module's exports
 * @param {Record<string, string[]>} filesOf the files that each module is made of. Modules share files.
 * @param {string} base the address that the files' names are relative to
 * @returns {WebAssembly.ModuleImports}
 */
export function moduleLoader(first, filesOf, base) {
  if (!Reflect.has(globalThis, "pivotlabModules")) Reflect.set(globalThis, "pivotlabModules", {});
  /** @type {() => Record<string, WebAssembly.Module>} The page hands these to a worker, and the single file has all. */
  const compiled = () => Reflect.get(globalThis, "pivotlabModules");
  /** @type {Map<string, Promise<void>>} */
  const fetching = new Map();
  /** @type {Map<string, Promise<unknown>>} */
  const joining = new Map();
  const waiting = new Set(Object.keys(filesOf));

  /** @type {(file: string) => Promise<void>} */
  const fetchFile = async (file) => {
    const response = await fetch(new URL(file, base));
    // Some hosts answer for a missing file with their index page.
    const isPage = response.ok && response.headers.get("Content-Type")?.startsWith("text/html");
    if (response.status === 404 || response.status === 410 || isPage) Reflect.set(globalThis, "pivotlabIsReplaced", true);
    compiled()[file] = await WebAssembly.compile(await response.arrayBuffer());
  };

  /** @type {(file: string) => Promise<void> | undefined} */
  const compile = (file) => {
    // A fetch that failed is forgotten, so that it can be tried again.
    if (!compiled()[file] && !fetching.has(file)) fetching.set(file, fetchFile(file).finally(() => fetching.delete(file)));
    return fetching.get(file);
  };

  /** @type {(name: string) => Promise<boolean>} */
  const join = async (name) => {
    await Promise.all(filesOf[name].map(compile));
    for (const file of filesOf[name]) {
      // Joining a file twice would reset its data.
      if (!joining.has(file)) joining.set(file, WebAssembly.instantiate(compiled()[file], { first: first() }));
      await joining.get(file);
    }
    if (waiting.delete(name) && waiting.size === 0) dispatchEvent(new Event("pivotlab-loaded"));
    return true;
  };

  /** @type {(name: string) => (callback: number, data: number) => Promise<void>} */
  const loader = (name) => async (callback, data) => {
    const isJoined = await join(name).catch(() => false);
    /** @type {WebAssembly.Table} */ (first().__indirect_function_table).get(callback)(data, isJoined);
  };

  // A link cannot open without the reader, so that travels alongside the first module and not after it.
  if (location.hash) Promise.all(filesOf.model_reader.map(compile)).catch(() => {});
  return Object.fromEntries(Object.keys(filesOf).map((name) => [`__wasm_split_load_${name}`, loader(name)]));
}
