// Usage: node scripts/site/single-file.js FOLDER FILE
// Packs the built site into one page. Opened from disk, a page can fetch nothing, so everything goes inline.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { mustReplace, withPolicy } from "./policy.js";

const [folder, output] = process.argv.slice(2);
const folderOfScript = fileURLToPath(new URL(".", import.meta.url));

/** @type {(file: string) => Buffer} */
const read = (file) => readFileSync(join(folder, file));

/** @type {(file: string, type: string) => string} */
const dataUrl = (file, type) => `data:${type};base64,${read(file).toString("base64")}`;

const modules = readdirSync(folder).filter((file) => file.endsWith(".wasm"));
const wasm = modules.find((file) => file.endsWith("_bg.wasm"));
if (!wasm) throw new Error(`${folder} holds no built site`);
const glue = read(wasm.replace(/_bg\.wasm$/, ".js")).toString();
if (/<\/script|<!--/i.test(glue)) throw new Error("wasm-bindgen's script cannot stand inside a page");

/** @type {(file: string) => string} */
const inline = (file) => `<script type="text/plain" id="${file}">${gzipSync(read(file)).toString("base64")}</script>`;

// Safari before 16.4 and Firefox before 113 have no DecompressionStream.
const unpacker = buildSync({
  stdin: { contents: 'import { gunzipSync } from "fflate"; globalThis.pivotlabGunzip = gunzipSync;', resolveDir: folderOfScript },
  bundle: true,
  minify: true,
  write: false,
}).outputFiles[0].text;

/** @type {(file: string) => string} the code that gives a module's bytes */
const unpacked = (file) =>
  `pivotlabGunzip(Uint8Array.from(atob(document.getElementById("${file}").textContent), (c) => c.charCodeAt(0)))`;
const compiled = modules.filter((file) => file !== wasm).map((file) => `"${file}": await WebAssembly.compile(${unpacked(file)})`);
const start = mustReplace(glue, /export default [^;]+/, (line) => {
  const init = line.slice("export default ".length);
  return `await ${init}({ module_or_path: ${unpacked(wasm)} })`;
});
const scripts = `${modules.map(inline).join("\n")}
<script type="module">${unpacker}
globalThis.pivotlabModules = { ${compiled.join(",\n")} };
${start}
</script>`;

const licences = readdirSync(join(folder, "fonts"))
  .filter((file) => file.endsWith(".txt"))
  .map((file) => read(`fonts/${file}`).toString());
const ownLicence = readFileSync(new URL("../../LICENSE", import.meta.url), "utf8");
const unpackerLicence = readFileSync(new URL("../../node_modules/fflate/LICENSE", import.meta.url), "utf8");
const notice = `<script type="text/plain" id="licences">${[ownLicence, ...licences, unpackerLicence].join("\n\n")}</script>`;

let html = read("index.html")
  .toString()
  .replace(/<link[^>]*rel="(modulepreload|preload|manifest|apple-touch-icon)"[^>]*>/g, "")
  .replace(/url\((fonts\/[^)]+)\)/g, (_, font) => `url("${dataUrl(font, "font/woff2")}")`);
html = mustReplace(html, /icons\/icon\.svg/, (icon) => dataUrl(icon, "image/svg+xml"));
html = mustReplace(html, /<script id="offline">.*?<\/script>/s, () => notice);
html = mustReplace(html, /<script type="module"[^>]*>.*?<\/script>/s, () => scripts);
writeFileSync(output, withPolicy(html));
