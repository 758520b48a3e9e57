// Usage: node scripts/site/pack.js SPLIT
// Makes the files to deliver from wasm-split's output in the folder SPLIT, and lists each module's in modules.json.

import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { merge, sharedImports, shrink } from "./binaryen.js";
import { grouped } from "./chunks.js";

const split = process.argv[2];

/** @type {(users: string[], file: string) => import("./chunks.js").Chunk} */
const chunk = (users, file) => ({ users: new Set(users), paths: [join(split, file)], bytes: statSync(join(split, file)).size });

// wasm-split's own loader names the users of each shared chunk in a comment above it.
const loader = readFileSync(join(split, "__wasm_split.js"), "utf8");
const shared = [...loader.matchAll(/\/\* ([\w, ]+) \*\/\s+const __(chunk_\d+)/g)].map(([, users, name]) => chunk(users.split(", "), `${name}.wasm`));
const own = readdirSync(split).filter((file) => file.startsWith("split_"));
const names = own.map((file) => file.replace(/^split_|\.wasm$/g, ""));
if (shared.length !== readdirSync(split).filter((file) => file.startsWith("chunk_")).length) {
  throw new Error("wasm-split's loader does not name the users of every chunk");
}

const imports = join(split, "imports.wat");
writeFileSync(imports, await sharedImports(shared.reduce((a, b) => (b.bytes < a.bytes ? b : a)).paths[0]));
const groups = grouped([...shared, ...own.map((file, k) => chunk([names[k]], file))]).sort((a, b) => b.bytes - a.bytes);
const parts = groups.map((group, k) => ({ ...group, name: `part${k + 1}` }));

const tasks = [() => shrink(join(split, "web_bg.wasm"))];
for (const { name, paths } of parts) tasks.push(() => merge(paths, imports, join(split, `${name}.wasm`)));
const work = async () => {
  for (let task = tasks.shift(); task; task = tasks.shift()) await task();
};
await Promise.all(Array.from({ length: availableParallelism() }, work));

const partsOf = names.map((module) => [module, parts.filter(({ users }) => users.has(module)).map(({ name }) => name)]);
writeFileSync(join(split, "modules.json"), JSON.stringify(Object.fromEntries(partsOf)));
