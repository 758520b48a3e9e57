// What a first visit fetches, compressed as a host would send it.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { LESSON_LINKS } from "../tests/browser/every-lesson.js";
import { BUDGET, LATER_FILES, firstScreenFiles } from "../tests/browser/first-screen.js";
import { REDDY_MIKKS, button, link } from "../tests/browser/harness.js";
import { withPage } from "./browser.js";
import { SITE } from "./built.js";
import { goal, size, table } from "./measure.js";

/** @type {(content: Buffer) => number[]} */
const sizes = (content) => [content.length, brotliCompressSync(content).length, gzipSync(content, { level: 9 }).length];

/** @type {(rows: number[][]) => number[]} */
const total = (rows) => [0, 1, 2].map((k) => rows.reduce((sum, row) => sum + row[k], 0));

/** The later files that a page asks for before it is ever idle, until its lesson and its picture are whole. */
function wantedFiles(fragment) {
  return withPage(async (page) => {
    const files = new Set();
    page.on("request", (request) => LATER_FILES.test(request.url()) && files.add(request.url().split("/").pop()));
    await page.addInitScript(() => (window.requestIdleCallback = () => 0));
    await page.goto(`./${fragment}`);
    await button(page, "Undo").waitFor();
    await page.waitForLoadState("networkidle");
    return [...files];
  });
}

export default async function () {
  const first = (await withPage(firstScreenFiles)).map(([name, content]) => [name, sizes(content)]);
  const firstTotal = total(first.map(([, bytes]) => bytes));
  const laterFiles = readdirSync(SITE).filter((file) => LATER_FILES.test(`/${file}`));
  const later = new Map(laterFiles.map((file) => [file, sizes(readFileSync(join(SITE, file)))]));
  const withFirst = (files) => total([firstTotal, ...files.map((file) => later.get(file))]);
  const visits = {
    "The opening example with its graph": "",
    "A link to a model, with its graph": link(REDDY_MIKKS),
    "A link to a transportation table": LESSON_LINKS.transportation,
    "A link to a problem set": LESSON_LINKS.homework,
  };
  const rows = [];
  for (const [name, fragment] of Object.entries(visits)) rows.push([name, withFirst(await wantedFiles(fragment))]);
  rows.push(["Everything", withFirst(laterFiles)]);
  rows.push(["HiGHS's WebAssembly alone", sizes(readFileSync(new URL("node_modules/highs/build/highs.wasm", import.meta.url)))]);

  const line = ([name, bytes]) => [name, ...bytes.map(size), "", ""];
  const goals = [goal(size(BUDGET), firstTotal[1] <= BUDGET), goal("300 kB", firstTotal[1] <= 300e3)];
  return table(
    ["Fetched", "Size", "With brotli", "With gzip", "Target", "Stretch"],
    [...first.map(line), ["**Before the first pivot**", ...firstTotal.map(size), ...goals], ...rows.map(line)],
  );
}
