// How the time to answer a table grows with its size: on the command line, beside glpsol on the same LP, and on the page.

import { spawnSync } from "node:child_process";
import { withPage } from "./browser.js";
import { PIVOTLAB } from "./built.js";
import { median, table, time, times } from "./measure.js";

const SIZES = [12, 25, 50, 100];
const RUNS = 5;

/** @type {(kind: string, size: number) => string} a seeded square table with entries from 1 to 99 */
function problem(kind, size) {
  let state = size;
  const draw = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return 1 + Math.floor((state / 2 ** 32) * 99);
  };
  const line = (length) => Array.from({ length }, draw).join(" ");
  if (kind === "transportation") return [`${kind} min`, ...Array.from({ length: size }, () => line(size + 1)), line(size)].join("\n");
  return [kind === "game" ? kind : `${kind} min`, ...Array.from({ length: size }, () => line(size))].join("\n");
}

/** @type {(command: string, flags: string[], input: string, status?: number) => number} NaN if it ends otherwise */
function processTime(command, flags, input, status = 0) {
  const once = () => {
    const start = performance.now();
    const ended = spawnSync(command, flags, { input, stdio: ["pipe", "ignore", "ignore"], timeout: 60_000 });
    return ended.status === status ? performance.now() - start : NaN;
  };
  const first = once();
  return first < 1000 ? median(Array.from({ length: RUNS }, once)) : first;
}

/** @type {(text: string) => Promise<{ total: number, longestFrame: number }>} from the paste to the answer */
const onThePage = (text) =>
  withPage(async (page) => {
    await page.goto("./");
    await page.locator(".app.whole").waitFor();
    return page.evaluate(async (text) => {
      const frame = () => new Promise(requestAnimationFrame);
      const editor = document.querySelector("#model");
      await frame();
      const start = performance.now();
      let [last, longestFrame] = [start, 0];
      editor.value = text;
      editor.dispatchEvent(new Event("input", { bubbles: true }));
      for (let isShown = false; !isShown; last = performance.now()) {
        isShown = document.querySelector(".table-answer h2") !== null;
        await frame();
        longestFrame = Math.max(longestFrame, performance.now() - last);
      }
      return { total: last - start, longestFrame };
    }, text);
  });

export default async function () {
  const [growth, largest] = [[], []];
  for (const kind of ["transportation", "assignment", "game"]) {
    const durations = SIZES.map((size) => processTime(PIVOTLAB, ["solve", "-", "--json"], problem(kind, size)));
    const cells = durations.map((duration, k) => (k === 0 ? time(duration) : `${time(duration)} (${times(duration / durations[k - 1])})`));
    growth.push([kind, ...cells, time(processTime(PIVOTLAB, ["solve", "-", "--json"], problem(kind, 101), 2))]);

    const text = problem(kind, SIZES.at(-1));
    const lp = spawnSync(PIVOTLAB, ["convert", "-", "--to", "lp"], { input: text, encoding: "utf8", maxBuffer: 1e8 }).stdout;
    const peer = processTime("sh", ["-c", "cat | glpsol --exact --lp /dev/stdin"], lp);
    const { total, longestFrame } = await onThePage(text);
    const comparison = Number.isNaN(peer) ? ["no answer in 60 s", ""] : [time(peer), times(durations.at(-1) / peer)];
    largest.push([kind, ...comparison, time(total), time(longestFrame)]);
  }
  return [
    table(["`pivotlab solve`", ...SIZES.map((size) => `${size}×${size}`), "101×101, refused in"], growth),
    table(["100×100", "`glpsol --exact` on its LP", "Pivotlab's share of that", "On the page", "Its longest frame"], largest),
  ].join("\n\n");
}
