import { PHONE, check, checkbox, expect, expectAccessible, field, open, press, reload, said, test } from "./harness.js";

const PAINT = "max 5x1 + 4x2\n6x1 + 4x2 <= 24\nx1 + 2x2 <= 6";
const SMALL = "max 3x + 2y\nx + y <= 4\ny <= 3";

const heading = (page, name) => page.getByRole("heading", { name }).first();

/** Types into whichever cell has the focus, and goes on with Enter. */
async function type(page, ...entries) {
  for (const entry of entries) {
    await page.keyboard.type(entry);
    await page.keyboard.press("Enter");
  }
}

test("prices and a range are worked out from the final tableau, and a wrong range is refuted", async ({ page }) => {
  await open(page, PAINT, { ask: "ranges" });
  await check(page, { "Dual price of constraint 1": "1", "Dual price of constraint 2": "1/2" });
  await expect(said(page, "But x1 is basic")).toHaveAttribute("data-verdict", "wrong");
  await expectAccessible(page);
  await check(page, { "Dual price of constraint 1": "0.75" });
  await check(page, { "Reduced cost of x1": "0", "Reduced cost of x2": "0" });

  await checkbox(page, "Range b1").check();
  await press(page, "Check");
  await check(page, { "Your inequalities": "3 + D/4 >= 0" });
  await expect(said(page, "Your answer allows Δ = 13")).toHaveAttribute("data-verdict", "wrong");
  await check(page, { "Your inequalities": "12 + delta >= 0\nD <= 12" });

  await reload(page);
  await check(page, { "Lowest Δ": "-12", "Highest Δ": "none", "Lowest b1": "12", "Highest b1": "36" });
  await expect(said(page, "Your upper limit allows Δ = 13")).toBeVisible();
  await check(page, { "Highest Δ": "12" });
  await expect(said(page, "the dual prices hold")).toHaveAttribute("data-verdict", "right");
  await press(page, "Finish");
  await expect(heading(page, "The prices and ranges are found")).toBeVisible();
});

test("the table of basic solutions is filled in, and a wrong value is put into its equation", async ({ page }) => {
  await open(page, SMALL, { ask: "basic-solutions" });
  await check(page, { "Variables set to 0": "2", "Ways to choose them": "6" });
  await checkbox(page, "Feasible").check();
  await check(page, { "Value of s1": "4", "Value of s2": "2", "Value of z": "0" });
  await expect(said(page, "With your values, its left side is")).toHaveAttribute("data-verdict", "wrong");
  await expectAccessible(page);
  await check(page, { "Value of s2": "3" });

  await press(page, "Singular");
  await expect(said(page, "That choice is not singular")).toBeVisible();
  await check(page, { "Value of y": "4", "Value of s2": "-1" });
  await press(page, "Next step", "Next step", "Singular", "Next step");
  await checkbox(page, "Choice 4").check();
  await press(page, "Check");
  await expect(heading(page, "Optimal: z = 12")).toBeVisible();
});

test("the revised method's prices, reduced costs and entering column are the student's work", async ({ page }) => {
  await open(page, PAINT, { level: "hand", method: "revised" });
  await field(page, "price y1").click();
  await type(page, "0", "0", "0");
  await expect(field(page, "z_j − c_j of x1")).toBeFocused();
  await type(page, "5");
  await expect(said(page, "The sign is wrong.")).toHaveAttribute("data-verdict", "wrong");
  await expectAccessible(page);
  await type(page, "-5", "-4");
  await press(page, "Enter x1");
  await expect(field(page, "s1 row, column x1")).toBeFocused();
  await type(page, "6", "1");
  await expect(heading(page, "Work out the ratios.")).toBeVisible();
});

test("revised steps are followed to their first wrong entry, and can be carried on from", async ({ page }) => {
  await open(page, PAINT, { method: "revised" });
  await press(page, "Check my work");
  const dialog = page.getByRole("dialog", { name: "Check my work" });
  await expect(field(page, "Your tableaus")).toHaveAttribute("placeholder", /B\^-1 = \[1 0\]/);
  const work = "x1 enters, s1 leaves\nB^-1 = [1/6 0; -1/6 1]\ny = (5/6, 0)\nz2 - c2 = 10/3";
  await field(page, "Your tableaus").fill(work);
  await expect(dialog).toContainText("The first wrong entry is on line 4");
  await field(page, "Your tableaus").fill(work.replace("10/3", "-2/3"));
  await expect(dialog).toContainText("Every step is right.");
  await press(page, "Carry on from these pivots");
  await expect(heading(page, "Iteration 1")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  for (const ask of ["ranges", "basic-solutions"]) {
    test(`no part of ${ask} makes the page scroll sideways`, async ({ page }) => {
      await open(page, SMALL, { ask });
      for (let part = 0; part < 8; part++) {
        await press(page, "Next step");
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
      }
    });
  }
});

test("a pasted final tableau gives the prices of the constraints that it came from", async ({ page }) => {
  const tableau = "max\nBasic x1 x2 s1 s2 RHS\nz 0 0 3/4 1/2 21\nx1 1 0 1/4 -1/2 3\nx2 0 1 -1/8 3/4 3/2";
  await open(page, tableau, { ask: "ranges" });
  await check(page, { "Dual price of constraint 1": "3/4", "Dual price of constraint 2": "1/2" });
  await expect(said(page, "Right")).toHaveAttribute("data-verdict", "right");
  await open(page, tableau, { analysis: "sensitivity" });
  await press(page, "Analyse the original model");
  await expect(field(page, "Model")).toHaveValue(/6x1 \+ 4x2 <= 24/);
});
