// Reading, a pivot and drawing at their usual size, at ten times that, and at a hundred where the limits allow.

import { open } from "../tests/browser/harness.js";
import { withPage } from "./browser.js";
import { loadProbe } from "./built.js";
import { median, race, table, time, times } from "./measure.js";
import { dense, mps, packed, polygon, typed } from "./models.js";

/** @type {(constraints: number) => Promise<number>} milliseconds to draw the graph again, as panning it does */
const drawing = (constraints) =>
  withPage(async (page) => {
    await open(page, typed(polygon(constraints)), { view: "graph" });
    await page.getByText("Explore", { exact: true }).click();
    const taken = await page.getByRole("img", { name: /^Feasible region/ }).evaluate(async (figure) => {
      const taken = [];
      for (let k = 0; k < 60; k++) {
        await new Promise(requestAnimationFrame);
        const [start, before] = [performance.now(), figure.innerHTML];
        figure.dispatchEvent(new KeyboardEvent("keydown", { key: k % 2 ? "ArrowLeft" : "ArrowRight", bubbles: true }));
        await new Promise((resolve) => setTimeout(resolve));
        taken.push(performance.now() - start);
        if (figure.innerHTML === before) throw new Error("the graph was not drawn again");
      }
      return taken;
    });
    return median(taken);
  });

export default async function () {
  const probe = loadProbe();
  const reading = (write) => race([10, 100, 1000].map((rows) => probe.read.bind(null, write(dense(rows, 10)))));
  const tableaus = [dense(4, 5), dense(12, 20), dense(40, 64)].map((lp) => new probe.Tableau(...packed(lp)));
  const jobs = [
    ["Reading a typed model", "100 coefficients", reading(typed)],
    ["Reading MPS", "100 coefficients", reading(mps)],
    ["A pivot", "about 45 entries", race(tableaus.map((tableau) => () => tableau.pivot()))],
    ["Drawing the graph", "4 constraints", [await drawing(4), await drawing(40)]],
  ];
  const rows = jobs.map(([what, usual, [first, ...larger]]) => {
    const [tenfold, hundredfold = ""] = larger.map((taken) => `${time(taken)} (${times(taken / first)})`);
    return [what, usual, time(first), tenfold, hundredfold];
  });
  return table(["Job", "Usual size", "Time", "At 10× the size", "At 100×"], rows);
}
