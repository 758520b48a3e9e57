import { check, checkbox, expect, expectAccessible, field, open, press, said, tab, test } from "./harness.js";

const PAINT = "max 5x1 + 4x2\n6x1 + 4x2 <= 24\nx1 + 2x2 <= 6\nx2 <= 2";

const heading = (page, name) => page.getByRole("heading", { name }).first();
const expectWrong = (page, text) => expect(said(page, text)).toHaveAttribute("data-verdict", "wrong");

async function tick(page, ...names) {
  for (const name of names) await checkbox(page, name).check();
  await press(page, "Check");
}

test("the dual is typed in any names, and a slip is named", async ({ page }) => {
  await open(page, PAINT, { analysis: "dual" });
  await press(page, "Write it myself");
  await check(page, { "Your dual": "max 24u + 6v + 2w\n6u + v >= 5\n4u + 2v + w >= 4" }, "Check my dual");
  await expectWrong(page, "the dual is a min model");
  await expectAccessible(page);
  await check(page, { "Your dual": "min 24u + 6v + 2w\n4u + 2v + w >= 4\n6u + v >= 5" }, "Check my dual");
  await expect(heading(page, "That is the dual")).toBeVisible();
  await press(page, "Undo");
  await expect(field(page, "Your dual")).toHaveValue(/^min 24u/);
});

test("a point is proved optimal by complementary slackness", async ({ page }) => {
  await open(page, PAINT);
  await tab(page, "Analysis").click();
  await page.getByText("Questions", { exact: true }).click();
  await page.getByRole("combobox", { name: "Question" }).selectOption({ label: "Test a point" });
  await check(page, { "Value of x1": "3", "Value of x2": "3/2" });
  await press(page, "Not feasible");
  await expectWrong(page, "The point is feasible");
  await press(page, "Feasible");
  await tick(page, "Constraint 1 has slack");
  await expectWrong(page, "exactly its right side");
  await expectAccessible(page);
  await checkbox(page, "Constraint 1 has slack").uncheck();
  await tick(page, "Constraint 3 has slack");
  await press(page, "A corner");
  await tick(page, "y3 must be 0");
  await tick(page, "The dual row of x1 is an equation", "The dual row of x2 is an equation");
  await check(page, { "Price y1": "1", "Price y2": "1" });
  await expectWrong(page, "Your prices do not solve");
  await check(page, { "Price y1": "3/4", "Price y2": "0.5" });
  await press(page, "Optimal");
  await expect(heading(page, "The point is optimal, with z = 21")).toBeVisible();
});

test("the weighted sum follows the multipliers as they are typed", async ({ page }) => {
  await open(page, PAINT, { ask: "certificate" });
  await field(page, "Multiplier of constraint 3").fill("7");
  await expect(page.getByRole("row", { name: /^Sum/ })).toContainText("14");
  await press(page, "Check");
  await expectWrong(page, "Your sum is");
  await check(page, { "Multiplier of constraint 1": "1", "Multiplier of constraint 3": "" });
  await expect(said(page, "weaker than")).toBeVisible();
  await check(page, { "Multiplier of constraint 1": "3/4", "Multiplier of constraint 2": "1/2" });
  await expect(heading(page, /^Proved/)).toBeVisible();
});

test("infeasibility and unboundedness are proved too", async ({ page }) => {
  await open(page, "max x + y\nx + y <= 2\nx + y >= 5", { ask: "certificate" });
  await check(page, { "Multiplier of constraint 1": "1", "Multiplier of constraint 2": "1" });
  await expectWrong(page, "cannot be added");
  await check(page, { "Multiplier of constraint 2": "-1" });
  await expect(heading(page, "Proved: no point is feasible")).toBeVisible();

  await open(page, "max x + y\nx - y <= 2", { ask: "certificate" });
  await check(page, { "Value of x": "0", "Value of y": "0" });
  await check(page, { "Change in x": "1", "Change in y": "0" });
  await expectWrong(page, "which breaks");
  await check(page, { "Change in y": "1" });
  await expect(heading(page, "Proved: z is unbounded")).toBeVisible();
});
