// Usage: node scripts/site/modules.js FOLDER SPLIT
// Puts the two modules of the folder SPLIT, and their script, in place of the one module that trunk wrote.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { replaceOnce } from "./policy.js";

const [folder, split] = process.argv.slice(2);
const [first, later, glue] = ["web_bg.wasm", "split_later.wasm", "web.js"].map((file) => readFileSync(join(split, file)));
const loader = readFileSync(new URL("../../assets/later.js", import.meta.url), "utf8");

const hash = createHash("sha256").update(first).update(later).update(glue).update(loader).digest("hex").slice(0, 16);
const LOADER_IMPORT = /^import \* as (\w+) from ["']\.\/__wasm_split\.js["'];?$/m;
const script = replaceOnce(glue.toString(), LOADER_IMPORT, (line) =>
  line.replace(LOADER_IMPORT, `const $1 = laterLoader(() => wasm, "later-${hash}.wasm");`),
);

const NAME = /\bweb-[0-9a-f]+/g;
for (const file of readdirSync(folder).filter((file) => file.match(NAME))) rmSync(join(folder, file));
writeFileSync(join(folder, `web-${hash}_bg.wasm`), first);
writeFileSync(join(folder, `later-${hash}.wasm`), later);
writeFileSync(join(folder, `web-${hash}.js`), script + loader);
const index = join(folder, "index.html");
writeFileSync(index, readFileSync(index, "utf8").replace(NAME, `web-${hash}`));
