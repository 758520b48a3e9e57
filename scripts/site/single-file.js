// Usage: node scripts/site/single-file.js FOLDER FILE
// Packs the built site into one page. Opened from disk, a page can fetch nothing, so everything goes inline.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { replaceOnce, withPolicy } from "./policy.js";

const [folder, output] = process.argv.slice(2);

/** @type {(file: string) => Buffer} */
const read = (file) => readFileSync(join(folder, file));

/** @type {(file: string, type: string) => string} */
const dataUrl = (file, type) => `data:${type};base64,${read(file).toString("base64")}`;

const [wasm, later] = [/_bg\.wasm$/, /^later-/].map((name) => readdirSync(folder).find((file) => name.test(file)));
if (!wasm || !later) throw new Error(`${folder} holds no built site`);
const glue = read(wasm.replace(/_bg\.wasm$/, ".js")).toString();
if (/<\/script|<!--/i.test(glue)) throw new Error("wasm-bindgen's script cannot stand inside a page");

// The module is wasm-bindgen's script and then the start; the worker for large models needs that script too.
const scripts = `<script type="text/plain" id="wasm">${gzipSync(read(wasm)).toString("base64")}</script>
<script type="text/plain" id="later">${gzipSync(read(later)).toString("base64")}</script>
<script type="module">${glue}
globalThis.pivotlabGlue = ${JSON.stringify(glue)};
function unpack(id) {
  const packed = Uint8Array.from(atob(document.getElementById(id).textContent), (c) => c.charCodeAt(0));
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
globalThis.pivotlabLater = await WebAssembly.compile(await unpack("later"));
await __wbg_init({ module_or_path: await unpack("wasm") });
</script>`;

const licences = readdirSync(join(folder, "fonts"))
  .filter((file) => file.endsWith(".txt"))
  .map((file) => read(`fonts/${file}`).toString());
const ownLicence = readFileSync(new URL("../../LICENSE", import.meta.url), "utf8");
const notice = `<script type="text/plain" id="licences">${[ownLicence, ...licences].join("\n\n")}</script>`;

let html = read("index.html")
  .toString()
  .replace(/<link[^>]*rel="(modulepreload|preload|manifest|apple-touch-icon)"[^>]*>/g, "")
  .replace(/url\("(fonts\/[^"]+)"\)/g, (_, font) => `url("${dataUrl(font, "font/woff2")}")`);
html = replaceOnce(html, /icons\/icon\.svg/, (icon) => dataUrl(icon, "image/svg+xml"));
html = replaceOnce(html, /<script id="offline">.*?<\/script>/s, () => notice);
html = replaceOnce(html, /<script type="module"[^>]*>.*?<\/script>/s, () => scripts);
writeFileSync(output, withPolicy(html));
