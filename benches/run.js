// Usage: node benches/run.js [--netlib FOLDER] [--integer FOLDER] [--write] [PART…], after scripts/bench has built what is measured.
// Prints each part's tables. With --write they also replace those of docs/performance.md.

import { readFileSync, writeFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { withPage } from "./browser.js";

const PARTS = ["solvers", "netlib", "integer", "tables", "clicks", "page", "weight", "growth", "search", "limits"];
const DOCUMENT = new URL("../docs/performance.md", import.meta.url);

const options = { netlib: { type: "string" }, integer: { type: "string" }, write: { type: "boolean" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const unknown = positionals.find((part) => !PARTS.includes(part));
if (unknown) {
  console.error(`error: there is no part "${unknown}". The parts are ${PARTS.join(", ")}.`);
  process.exit(2);
}

/** @type {(part: string, text: string) => void} */
function report(part, text) {
  console.log(`## ${part}\n\n${text}\n`);
  if (!values.write || (part in options && !values[part])) return;
  const section = new RegExp(`(?<=<!-- ${part} -->\n).*?(?=<!-- end -->)`, "s");
  writeFileSync(DOCUMENT, readFileSync(DOCUMENT, "utf8").replace(section, () => `\n${text}\n\n`));
}

const load = loadavg()[0].toFixed(1);
const chromium = await withPage(async (page) => page.context().browser().version().split(".")[0]);
report("machine", `${cpus()[0].model}, ${cpus().length} cores, load ${load} at the start; Node ${process.versions.node}, Chromium ${chromium}.`);
for (const part of positionals.length > 0 ? positionals : PARTS) {
  const { default: measure } = await import(`./${part}.js`);
  report(part, await measure(values));
}
