// A set as a lecture, from the remote alone.

import { button, expect, expectAccessible, open, press, test } from "./harness.js";
import { examples, inSet, openSet } from "./sets.js";
import { walkSlides } from "./slides.js";

const NOTE = "# Title: Today\n# Note: Three kinds of problem.\n\n";
const lecture = NOTE + examples("big-m", "parallel-objective", "first-loop", "one-branch");

async function forward(page, presses) {
  for (let press = 0; press < presses; press++) await page.keyboard.press("PageDown");
}

for (const [width, height] of [[1024, 768], [1920, 1080]]) {
  test(`PageDown alone gives a whole lecture at ${width}×${height}, with nothing clipped`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await openSet(page, lecture, "&present=1&operations=1");
    const { headlines, smallestType, faults } = await walkSlides(page);
    expect(faults).toEqual([]);
    expect(smallestType).toBeGreaterThan(height / 55);
    const landmarks = [/^Today/, /^1\. Big-M/, /^Standard form/, /enters\?/, /^Row operation 1/, /^Row operation 4/, /^Optimal: z = 25/,
      /^What the answer means/, /^2\. /, /^Optimal: z = 10/, /leaves\?/, /^Optimal: z = 10/, /^3\. /, /435/, /^4\. /, /^Optimal: z = 13/];
    const missing = headlines.reduce((rest, headline) => (rest[0]?.test(headline) ? rest.slice(1) : rest), landmarks);
    expect(missing).toEqual([]);
  });
}

test("the problem stays in sight, a reload keeps the step, and the remote goes back to the problem before", async ({ page }) => {
  await openSet(page, examples("first-pivots", "dakota"), "&present=1");
  await forward(page, 3);
  await page.reload();
  await inSet(page);
  await expect(page.getByRole("navigation", { name: "Problems" })).toContainText("≤ 24");
  await expect(page.getByRole("heading", { name: "Which variable leaves?" })).toBeVisible();
  await expectAccessible(page);
  await forward(page, 10);
  await expect(page.getByRole("heading", { name: /^2\. / })).toBeVisible();
  await page.keyboard.press("PageUp");
  await expect(page.getByRole("heading", { name: "What the answer means" })).toBeVisible();
});

for (const [id, slide] of [["through-the-interior", "Round the edges"], ["dual-prices", "Show the working"]]) {
  test(`“${slide}” is legible on a small projector`, async ({ page }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await open(page, examples(id), id === "dual-prices" ? { analysis: "sensitivity", present: 1 } : { method: "karmarkar", present: 1 });
    await page.getByText(id === "dual-prices" ? slide : "Compare with simplex").click();
    await expect(page.getByText(slide)).toBeVisible();
    const { smallestType, faults } = await walkSlides(page);
    // The remote pages through a working that is taller than the screen.
    expect(faults.filter((fault) => !fault.endsWith("analysis is too tall"))).toEqual([]);
    expect(smallestType).toBeGreaterThan(16);
  });
}

test("basic solutions are presented one row at a time", async ({ page }) => {
  await open(page, examples("basic-solutions"), { present: 1 });
  await press(page, "Basic solutions");
  const table = page.getByLabel("Basic solutions", { exact: true });
  await expect(table).not.toContainText("Yes");
  await forward(page, 2);
  await expect(table).toContainText("4, −3");
  await expect(table).not.toContainText("(1, 2)");
});

test("outside a set, the remote goes on to the next example", async ({ page }) => {
  await open(page);
  await press(page, "Examples", "The simplex method walks from corner to corner", "Present");
  await forward(page, 11);
  await expect(page.locator(".model-in-brief")).toContainText("max z = 2x1 + 3x2");
  await expect(button(page, "Stop presenting")).toBeVisible();
});
