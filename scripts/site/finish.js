// Usage: node scripts/site/finish.js FOLDER
// Adds to trunk's output what would get in the way of `trunk serve`: minifying, the security policy and the service
// worker.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { minify } from "./minify.js";
import { mustReplace, withPolicy } from "./policy.js";

const WORKER = "service-worker.js";
const folder = process.argv[2];
const assets = new URL("../../assets/", import.meta.url);

const index = join(folder, "index.html");
const registration = `<script id="offline">${readFileSync(new URL("offline.js", assets), "utf8")}</script>`;
let html = mustReplace(readFileSync(index, "utf8"), /<\/body>/, (end) => registration + end);
html = html.replace(/<\/style>\s*<style[^>]*>/g, "");
html = mustReplace(html, /(?<=<style[^>]*>).*?(?=<\/style>)/gs, (css) => minify(css, "css"));
html = mustReplace(html, /(?<=<script( id="\w+")?>).*?(?=<\/script>)/gs, (code) => minify(code, "js"));
writeFileSync(index, withPolicy(html));

const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
  .filter((file) => file !== WORKER && !file.endsWith(".txt") && statSync(join(folder, file)).isFile())
  .sort();
const digest = createHash("sha256");
for (const file of files) digest.update(readFileSync(join(folder, file)));
const addresses = files.map((file) => (file === "index.html" ? "./" : file.replaceAll(sep, "/")));
const build = { version: digest.digest("hex").slice(0, 16), files: addresses };

const worker = readFileSync(new URL(WORKER, assets), "utf8");
writeFileSync(
  join(folder, WORKER),
  mustReplace(worker, /^const BUILD = .*$/m, () => `const BUILD = ${JSON.stringify(build)};`),
);
