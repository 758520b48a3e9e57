// What a first visit fetches, compressed as a good host would send it.

import { readFileSync } from "node:fs";
import { brotliCompressSync } from "node:zlib";
import { open, press } from "../tests/browser/harness.js";
import { withPage } from "./browser.js";
import { goal, size, table } from "./measure.js";

/** @type {(content: Buffer) => number} */
const compressed = (content) => brotliCompressSync(content).length;

export default async function () {
  const files = await withPage(async (page) => {
    const responses = [];
    page.on("response", (response) => responses.push(response));
    await open(page);
    await press(page, "Enter x1", "Leave s1");
    await page.waitForLoadState("networkidle");
    const name = (response) => new URL(response.url()).pathname.slice(1).replace(/-[0-9a-f]{12,}/, "") || "index.html";
    return Promise.all(responses.map(async (response) => [name(response), await response.body()]));
  });
  const rows = files.map(([name, content]) => [name, content.length, compressed(content)]);
  const [plain, total] = [1, 2].map((k) => rows.reduce((sum, row) => sum + row[k], 0));
  const highs = readFileSync(new URL("node_modules/highs/build/highs.wasm", import.meta.url));
  return table(
    ["Fetched", "Size", "With brotli", "Target", "Stretch"],
    [
      ...rows.map(([name, ...bytes]) => [name, ...bytes.map(size), "", ""]),
      ["The first usable screen", size(plain), size(total), goal("450 kB", total <= 450e3), goal("300 kB", total <= 300e3)],
      ["HiGHS's WebAssembly alone", size(highs.length), size(compressed(highs)), "", ""],
    ],
  );
}
