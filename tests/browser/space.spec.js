import { test, expect, open, press, button, expectAccessible, REDDY_MIKKS } from "./harness.js";

const TOYCO = `max z = 3x1 + 2x2 + 5x3
x1 + 2x2 + x3 <= 430
3x1 + 2x3 <= 460
x1 + 4x2 <= 420`;

const JOSHOP = `max z = 3x1 + 6x2 + 5x3 + 4x4
2x1 + 5x2 + 3x3 + 4x4 <= 5300
3x1 + 4x2 + 6x3 + 4x4 <= 5300`;

const IN_FORM = `min z = x1 + 3x2 - 3x3
x2 - x3 = 0
x1 + x2 + x3 = 1`;

const region = (page) => page.getByRole("img", { name: /^Feasible region/ });
const pixels = (figure) => figure.locator("canvas").evaluate((canvas) => canvas.toDataURL());

test("the polytope shows the path, and turns by mouse and by keyboard", async ({ page }) => {
  await open(page, TOYCO, { view: "graph" });
  await press(page, "Solve all");
  const solid = region(page);
  await expect(solid).toHaveAccessibleName(/Path: \(0, 0, 0\), \(0, 0, 230\), \(0, 100, 230\)\./);
  const [home, picture] = [await solid.getAttribute("aria-label"), await pixels(solid)];

  await solid.dragTo(solid, { sourcePosition: { x: 40, y: 40 }, targetPosition: { x: 200, y: 80 } });
  await expect(solid).not.toHaveAccessibleName(home);
  await expect.poll(() => pixels(solid)).not.toBe(picture);

  await press(page, "Fit");
  await expect(solid).toHaveAccessibleName(home);
  await solid.press("ArrowLeft");
  await expect(solid).not.toHaveAccessibleName(home);
  await expectAccessible(page);
});

test("four variables are projected onto the two that are chosen, or charted", async ({ page }) => {
  await open(page, JOSHOP);
  await press(page, "Solve all");
  await page.getByRole("combobox", { name: "Across" }).selectOption("x3");
  await expect(region(page)).toHaveAccessibleName(/onto x3 and x2.*Path: \(0, 0\), \(0, 1060\), \(2650\/9, 2650\/3\)/);
  await page.getByText("z by iteration", { exact: true }).click();
  await expect(page.getByRole("img", { name: /^z by iteration: 0, 6360, / })).toBeVisible();
});

test("Karmarkar's method steps as in the textbook, follows θ and survives a reload", async ({ page }) => {
  await open(page, IN_FORM, { method: "karmarkar" });
  await press(page, "Next step");
  await expect(page.getByRole("status")).toContainText("(0.25, 0.375, 0.375)");
  await expect(page.getByRole("img", { name: /^The triangle before and after/ })).toBeVisible();

  const step = page.getByRole("textbox", { name: "Step θ" });
  await step.fill("1");
  await step.press("Enter");
  await expect(page.getByText("must be more than 0 and less than 1")).toBeVisible();
  await step.fill("0.5");
  await step.press("Enter");
  await expect(page.getByRole("status")).toContainText("(0.1667, 0.4167, 0.4167)");
  await expectAccessible(page);

  await page.reload();
  await expect(page.getByRole("status")).toContainText("(0.1667, 0.4167, 0.4167)");
  await press(page, "Undo", "Redo", "Solve all");
  await expect(page.getByText("The minimum is")).toContainText("z = 0");
  await expect(button(page, "Next step")).toBeDisabled();
});

test("the comparison draws both paths, and races the methods on cubes", async ({ page }) => {
  await open(page, REDDY_MIKKS, { method: "karmarkar" });
  await press(page, "Compare with simplex");
  await expect(page.getByRole("status")).toContainText(/takes 2 pivots.*takes \d+ iterations/);
  await expect(region(page)).toHaveAccessibleName(/Path: \(0, 0\), \(4, 0\), \(3, 3\/2\)\. Interior path/);
  await expect(page.getByRole("img", { name: /Klee–Minty.*n = 6: 63 pivots/ })).toBeVisible();
});
