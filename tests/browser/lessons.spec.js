// What the one lesson view gives every kind of lesson. tests/every_lesson.rs checks the sessions themselves.

import { readFile } from "node:fs/promises";
import { REDDY_MIKKS, button, editor, expect, open, press, reload, test } from "./harness.js";

const PARAMETRIC = "parameter t >= 0\nmax (3 - t)x + 2y\nx + y <= 4\nx <= 3";
const question = (page) => page.locator(".coach .headline");

for (const [name, model, options] of [
  ["simplex", REDDY_MIKKS, {}],
  ["by hand", REDDY_MIKKS, { level: "hand" }],
  ["graphical", REDDY_MIKKS, { view: "graph" }],
  ["Karmarkar", REDDY_MIKKS, { method: "karmarkar" }],
  ["parametric", PARAMETRIC, { analysis: "parametric" }],
  ["practice questions", REDDY_MIKKS, { topic: "sensitivity", seed: 1 }],
]) {
  test(`${name}: a step is undone, kept through a reload, redone, and solved to the end`, async ({ page }) => {
    await open(page, model, options);
    const coach = () => page.locator(".coach .headline, .coach .message").allTextContents();
    const first = await coach();
    await press(page, "Next step");
    await expect.poll(coach).not.toEqual(first);
    const second = await question(page).textContent();

    await press(page, "Undo");
    await expect.poll(coach).toEqual(first);
    await reload(page);
    await press(page, "Redo");
    await expect(question(page)).toHaveText(second);
    await press(page, "Solve all");
    await expect(button(page, "Next step")).toBeDisabled();
  });
}

test("the dual opens whole, and can be written again a line at a time", async ({ page }) => {
  await open(page, REDDY_MIKKS, { analysis: "dual" });
  await press(page, "Objective");
  await expect(question(page)).toHaveText("What is the dual’s objective?");
  await expect(page.getByRole("tabpanel")).not.toContainText("min w");
  await press(page, "Next step");
  await expect(page.getByRole("tabpanel")).toContainText("min w");
});

test("the export of the graphical method can stop at the student's last move", async ({ page }) => {
  await open(page, REDDY_MIKKS, { view: "graph" });
  await press(page, "Below", "Export");
  await page.getByRole("checkbox", { name: "Include the steps still to come" }).uncheck();
  const text = page.getByRole("group", { name: "Worked solution" }).getByRole("button", { name: "Text" });
  const [download] = await Promise.all([page.waitForEvent("download"), text.click()]);
  const written = await readFile(await download.path(), "utf8");
  expect(written).toContain("Drawing (2)");
  expect(written).not.toContain("Drawing (3)");
});

test("a path is never drawn on a model with other variables", async ({ page }) => {
  await open(page, "max x\nx <= 4");
  await press(page, "Next step", "Next step");
  for (const model of [REDDY_MIKKS, "max a + b + c\na + b + c <= 2", "max x\nx <= 4", "max a + b + c + d\na + b + c + d <= 2"]) {
    await editor(page).fill(model);
    await press(page, "Solve all");
    await expect(question(page)).toContainText("Optimal");
  }
});
