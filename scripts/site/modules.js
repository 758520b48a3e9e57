// Usage: node scripts/site/modules.js FOLDER SPLIT
// Puts the packed modules of the folder SPLIT, and their script, in place of the one module that trunk wrote.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { minify } from "./minify.js";
import { mustReplace } from "./policy.js";

const [folder, split] = process.argv.slice(2);
/** @type {(file: string) => Buffer} */
const read = (file) => readFileSync(join(split, file));

/** @type {Record<string, string[]>} */
const partsOf = JSON.parse(read("modules.json").toString());
const parts = [...new Set(Object.values(partsOf).flat())];
const loader = readFileSync(new URL("../../assets/modules.js", import.meta.url), "utf8").replace(/^export /m, "");

/** @type {Map<string, string>} */
const numbers = new Map();
/**
 * wasm-bindgen ends each import's name in a hash, which cannot be compressed. A number of the same length can.
 * @type {(code: Buffer) => Buffer}
 */
function withNumberedImports(code) {
  const renamed = code.toString("latin1").replace(/(?<=__wbg_\w+_)[0-9a-f]{16}/g, (hash) => {
    if (!numbers.has(hash)) numbers.set(hash, String(numbers.size).padStart(hash.length, "0"));
    return numbers.get(hash) ?? hash;
  });
  return Buffer.from(renamed, "latin1");
}
const first = withNumberedImports(read("web_bg.wasm"));

// wasm-bindgen imports the loader once for each module. All must share one, which knows what is joined.
let glue = withNumberedImports(read("web.js")).toString().replaceAll("import.meta.url", "base");
glue = mustReplace(glue, /^import \* as \w+ from ["']\.\/__wasm_split\.js["'];?$/gm, (line) => `const ${line.split(" ")[3]} = loader;`);
glue = glue.replace(/^export (\{.*)?/gm, "");

/**
 * The script is one function, so that a worker can be given its source without fetching it.
 * @param {string} hash
 * @returns {string}
 */
function script(hash) {
  const filesOf = Object.entries(partsOf).map(([module, own]) => [module, own.map((part) => `${part}-${hash}.wasm`)]);
  const code = `function program(base) {
      ${loader}
      const loader = moduleLoader(() => wasm, ${JSON.stringify(Object.fromEntries(filesOf))}, base);
      ${glue}
      return { init: __wbg_init, initSync };
    }
    globalThis.pivotlabGlue = "const { initSync } = (" + program + ")();";
    export default program(import.meta.url).init;`;
  return minify(code, "js");
}

const digest = createHash("sha256").update(script("")).update(first);
for (const part of parts) digest.update(read(`${part}.wasm`));
const hash = digest.digest("hex").slice(0, 16);

const NAME = /\bweb-[0-9a-f]+/g;
for (const file of readdirSync(folder).filter((file) => file.match(NAME))) rmSync(join(folder, file));
writeFileSync(join(folder, `web-${hash}_bg.wasm`), first);
for (const part of parts) writeFileSync(join(folder, `${part}-${hash}.wasm`), read(`${part}.wasm`));
writeFileSync(join(folder, `web-${hash}.js`), script(hash));
const index = join(folder, "index.html");
writeFileSync(index, readFileSync(index, "utf8").replace(NAME, `web-${hash}`));
