// A link to each kind of lesson, and a walk through one that any browser's driver can run.

import { readFileSync } from "node:fs";
import { REDDY_MIKKS, link } from "./harness.js";

const BIG_M = "min 4x1 + x2\n3x1 + x2 = 3\n4x1 + 3x2 >= 6\nx1 + 2x2 <= 4";
const SOLID = "max 3x1 + 2x2 + 5x3\nx1 + 2x2 + x3 <= 430\n3x1 + 2x3 <= 460\nx1 + 4x2 <= 420";
const INTEGER = "max 8x1 + 5x2\nx1 + x2 <= 6\n9x1 + 5x2 <= 45\nx1, x2 integer";
const asset = (path) => readFileSync(`assets/${path}.txt`, "utf8");

export const LESSON_LINKS = {
  "Big-M": link(BIG_M, { method: "big-m" }),
  "revised, in three dimensions": link(SOLID, { method: "revised" }),
  "by hand": link(REDDY_MIKKS, { level: "hand" }),
  Karmarkar: link(REDDY_MIKKS, { method: "karmarkar" }),
  graphical: link(REDDY_MIKKS, { view: "graph" }),
  dual: link(BIG_M, { ask: "dual" }),
  parametric: link("parameter t >= 0\nmax (3 - t)x + 2y\nx + y <= 4\nx <= 3", { analysis: "parametric" }),
  ranges: link(REDDY_MIKKS, { ask: "ranges" }),
  certificate: link(BIG_M, { ask: "certificate" }),
  "basic solutions": link("max 2x + 3y\n2x + y <= 4\nx + 2y <= 5", { ask: "basic-solutions" }),
  formulate: link(asset("stories/stools-and-benches"), { view: "formulate" }),
  "branch and bound": link(INTEGER, { view: "integer" }),
  cuts: link(INTEGER, { integer: "cuts" }),
  transportation: link(asset("examples/first-loop")),
  assignment: link(asset("examples/covering-lines")),
  game: link(asset("examples/lower-envelope"), { level: "hand" }),
  practice: "#topic=sensitivity&seed=7",
  Learn: "#learn=4",
  homework: `#set=${encodeURIComponent(`# Set: Week 1\n\n# Title: Paint\n${REDDY_MIKKS}`)}`,
};

/**
 * Runs in the page, so it can use nothing from outside itself. Presses "Next step" to the end of the lesson.
 * @returns {Promise<{ steps: number, faults: string[] }>}
 */
export async function finishLesson() {
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const nextStep = () => document.querySelector(".controls:not([hidden]) .primary");
  for (let tries = 0; tries < 1500 && !(nextStep() && !document.querySelector(".placeholder")); tries++) await pause(20);
  // A parametric lesson opens at its end.
  if (document.querySelector("[data-finished]")) document.querySelector(".controls .button").click();
  await pause(0);
  const faults = new Set();
  let steps = 0;
  for (; steps < 200 && nextStep() && nextStep().getAttribute("aria-disabled") !== "true"; steps++) {
    nextStep().click();
    await pause(0);
    const board = document.querySelector(".board-frame .scroll");
    if (board && board.clientWidth < 250) faults.add(`the board is ${board.clientWidth} px wide`);
    if (document.documentElement.scrollWidth > innerWidth) faults.add("the page scrolls sideways");
  }
  if (!document.querySelector(".app")) faults.add(`the page has stopped: ${document.body.textContent.slice(0, 600)}`);
  else if (steps === 0 || !document.querySelector("[data-finished]")) faults.add("the lesson does not finish");
  return { steps, faults: [...faults] };
}
