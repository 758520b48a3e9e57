import { PHONE, REDDY_MIKKS, button, expect, expectAccessible, open, press, reload, tab, test } from "./harness.js";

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

test("a finger turns the polytope without scrolling the page", async ({ page, context }) => {
  await page.setViewportSize(PHONE);
  const device = await context.newCDPSession(page);
  await device.send("Emulation.setTouchEmulationEnabled", { enabled: true });
  await open(page, TOYCO, { view: "graph" });
  const solid = region(page);
  const [home, { x, y }] = [await solid.getAttribute("aria-label"), await solid.boundingBox()];
  const touch = (type, ...touchPoints) => device.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x: x + 30, y: y + 150 });
  for (const k of [1, 2, 3, 4]) await touch("touchMove", { x: x + 30 + 10 * k, y: y + 150 - 30 * k });
  await touch("touchEnd");
  await expect(solid).not.toHaveAccessibleName(home);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

// Even a student who works by hand pivots at once here, as this tab has no tableau to fill in.
test("a click on a neighbouring corner of the polytope pivots, and one further off says why not", async ({ page }) => {
  await open(page, "max x + 2y + 3w\nx <= 1\ny <= 2\nw <= 3", { view: "graph", level: "hand" });
  // The corners are drawn on a canvas, so the pointer goes round each one's label until the caption names it.
  const clickCorner = async (name) => {
    const { x, y, width, height } = await region(page).getByText(name, { exact: true }).boundingBox();
    const caption = page.getByText(`At ${name}`);
    for (const across of [-8, width + 8, width / 2]) {
      for (const down of [height + 6, height / 2, -6]) {
        await page.mouse.move(x + across, y + down);
        await page.evaluate(() => new Promise(requestAnimationFrame));
        if (await caption.isVisible()) return page.mouse.click(x + across, y + down);
      }
    }
    throw new Error(`no corner beside ${name}`);
  };
  await clickCorner("(0, 2, 3)");
  await expect(page.getByText("Not in one pivot.")).toBeVisible();
  await clickCorner("(0, 0, 3)");
  await expect(page.getByRole("status")).toContainText("Pivot 1 leads to (0, 0, 3)");
});

test("one variable is a number line, and a model's own slacks are not counted", async ({ page }) => {
  await open(page, "max 2x\n3x <= 7\nx >= 1");
  await expect(region(page)).toHaveAccessibleName(/number line: 1 ≤ x ≤ 7\/3/);
  await open(page, "max x + y + w\nx + y + w + s = 4");
  await tab(page, "Graph").click();
  await expect(region(page)).toHaveAccessibleName(/three dimensions: a solid, with corners.*\(0, 0, 4\)/);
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

  await reload(page);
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

test("a remote reveals an iteration part by part, through a reload", async ({ page }) => {
  await open(page, IN_FORM, { method: "karmarkar", present: 1 });
  const message = page.getByRole("status");
  for (const part of ["1. Rescale", "2. Project"]) {
    await page.keyboard.press("PageDown");
    await expect(message).toContainText(part);
  }
  await reload(page);
  await expect(message).toContainText("2. Project");
  await expect(page.getByText("0.375")).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await page.keyboard.press("PageDown");
  await expect(message).toContainText("(0.25, 0.375, 0.375)");
  await page.keyboard.press("PageUp");
  await expect(message).toContainText("3. Step");
});
