import { PHONE, REDDY_MIKKS, button, editor, expect, open, press, test } from "./harness.js";

const BEVCO = "min z = 2x1 + 3x2\n1/2 x1 + 1/4 x2 <= 4\nx1 + 3x2 >= 20\nx1 + x2 = 10";
const DIET = "min z = 3x1 + 2x2\n3x1 + x2 >= 3\n4x1 + 3x2 >= 6\nx1 + x2 <= 3";

const coach = (page) => page.getByRole("status");
const tableau = (page) => page.getByRole("grid", { name: "Current tableau" });
const heading = (page, name) => page.getByRole("heading", { name });
const graph = (page) => page.getByRole("img", { name: /^Feasible region/ });

async function choose(page, name, verdict) {
  await press(page, name);
  await expect(coach(page)).toHaveAttribute("data-verdict", verdict);
}

async function expectOptimum(page, value) {
  await choose(page, "Optimal", "right");
  await expect(heading(page, `Optimal: z = ${value}`)).toBeVisible();
}

test("Reddy Mikks by the rule's route, with a wrong row tried anyway", async ({ page }) => {
  await open(page);
  await choose(page, "Enter x1", "right");
  await choose(page, "Leave s1", "right");
  await expect(tableau(page)).toContainText("−2/3");
  await choose(page, "Enter x2", "right");
  await expect(tableau(page)).not.toContainText("÷");

  const before = await tableau(page).boundingBox();
  await choose(page, "Leave s4", "wrong");
  await expect(coach(page)).toContainText("2 − 4/3 · 2 = −2/3");
  await expect(tableau(page)).toContainText("2 ÷ 4/3 = 3/2");
  expect((await tableau(page).boundingBox()).y).toBe(before.y);

  await press(page, "Try it anyway");
  await expect(heading(page, "This tableau is broken.")).toBeVisible();
  await press(page, "Undo");
  await choose(page, "Leave s2", "right");
  await expectOptimum(page, 21);
  await expect(graph(page)).toHaveAccessibleName(/Path: \(0, 0\), \(4, 0\), \(3, 3\/2\)/);
  await expect(page.getByRole("row", { name: /Market.*Abundant/ })).toBeVisible();
});

test("Reddy Mikks the long way round", async ({ page }) => {
  await open(page);
  await choose(page, "Enter s1", "wrong");
  await choose(page, "Enter x2", "legal");
  await press(page, "Leave s3", "Enter x1", "Leave s4", "Enter s3", "Leave s2");
  await choose(page, "Optimal", "wrong");
  await press(page, "Enter s4", "Leave s1");
  await expectOptimum(page, 21);
  await expect(graph(page)).toHaveAccessibleName(/Path: \(0, 0\), \(0, 1\), \(1, 2\), \(2, 2\), \(3, 3\/2\)/);
});

test("a lesson by keyboard alone", async ({ page }) => {
  await open(page);
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const tabTo = async (name, key) => {
    for (let presses = 0; presses < 60; presses++) {
      await keys(key);
      if (await button(page, name).evaluate((target) => target === document.activeElement)) return;
    }
    throw new Error(`${key} never reached ${name}`);
  };
  await tabTo("Enter x1", "Tab");
  await keys("Enter", "ArrowDown", "ArrowDown", "Enter");
  await expect(heading(page, "Iteration 1")).toBeVisible();
  await keys("ArrowRight", "Enter", "ArrowDown", "Enter");
  await tabTo("Optimal", "Shift+Tab");
  await keys("Enter");
  await expect(heading(page, "Optimal: z = 21")).toBeVisible();
});

test("hints, the rail, Redo and a different pivot from an earlier step", async ({ page }) => {
  await open(page);
  await press(page, "Hint", "Hint", "Hint");
  await expect(coach(page)).toContainText("The answer. x1 enters.");
  await press(page, "Solve all", "Standard form");
  await expect(page.getByText("each gets a slack")).toBeVisible();
  await press(page, "Start", "Redo", "Redo");
  await expect(heading(page, "Iteration 1")).toBeVisible();
  await press(page, "Start", "Enter x2", "Leave s3");
  await expect(button(page, "Redo")).toBeDisabled();
  await page.getByText("Row operations").click();
  await expect(page.getByText("New z row = old z row + 4 × new x2 row")).toBeVisible();
});

test("Bevco by Big-M, and with a number for M that is too small", async ({ page }) => {
  await open(page, BEVCO, { method: "big-m" });
  await expect(tableau(page)).toContainText("4M − 3");
  await press(page, "Enter x2", "Leave a2", "Enter x1", "Leave a3");
  await expectOptimum(page, 25);

  await page.getByRole("textbox", { name: "Number for M" }).fill("0.1");
  await page.keyboard.press("Enter");
  await expect(heading(page, /too small/)).toBeVisible();
});

test("Bevco by two phases", async ({ page }) => {
  await open(page, BEVCO, { method: "two-phase" });
  await press(page, "Enter x2", "Leave a2", "Enter x1", "Leave a3");
  await choose(page, "Phase I is finished", "right");
  await expect(page.getByText("New z row = old z row + 3 × x2 row + 2 × x1 row")).toBeVisible();
  await expect(button(page, "Enter a2")).toHaveCount(0);
  await press(page, "Continue");
  await expectOptimum(page, 25);
});

test("an unbounded and an infeasible model are declared", async ({ page }) => {
  await open(page, "max z = 2x1 + x2\nx1 - x2 <= 10\n2x1 <= 40");
  await choose(page, "Infeasible", "wrong");
  await choose(page, "Unbounded", "right");
  await expect(page.getByText("(x1, x2) = (0, 0) + λ (0, 1)")).toBeVisible();

  await editor(page).fill("max z = 3x1 + 2x2\n2x1 + x2 <= 2\n3x1 + 4x2 >= 12");
  await press(page, "Enter x2", "Leave s1");
  await choose(page, "Optimal", "legal");
  await choose(page, "Infeasible", "right");
  await expect(page.getByRole("row", { name: /Sum.*≤ −4/ })).toBeVisible();
});

test("the dual simplex method takes the row first", async ({ page }) => {
  await open(page, DIET, { method: "dual" });
  await choose(page, "Enter x1", "wrong");
  await choose(page, "Leave s2", "right");
  await choose(page, "Enter x1", "wrong");
  await expect(tableau(page).getByRole("row", { name: /^Ratio 3\/4 2\/3/ })).toBeVisible();
  await press(page, "Enter x2", "Leave s1", "Enter x1");
  await expectOptimum(page, "21/5");
  await expect(graph(page)).toHaveAccessibleName(/Path: \(0, 0\), \(0, 2\), \(3\/5, 6\/5\)/);
});

test("a start that is not optimal switches to the generalized method", async ({ page }) => {
  await open(page, "max z = 2x1 + x2\nx1 + x2 >= 2\nx1 + 2x2 <= 6", { method: "dual" });
  await press(page, "Switch to generalized simplex");
  await expect(heading(page, /Repairing feasibility/)).toBeVisible();
  await press(page, "Leave s1", "Enter x1");
  await expect(heading(page, /Improving z/)).toBeVisible();
  await press(page, "Enter s1", "Leave s2");
  await expectOptimum(page, 12);
});

test("the revised method works out only the entering column, and agrees with the tableau", async ({ page }) => {
  await open(page, REDDY_MIKKS, { method: "revised" });
  await expect(tableau(page)).not.toContainText("−1");
  await press(page, "Enter x1");
  await expect(tableau(page)).toContainText("−1");
  await press(page, "Leave s1");
  await expect(page.getByText("= (5/6, 0, 0, 0)")).toBeVisible();
  await page.getByRole("radio", { name: "Full tableau" }).check();
  await expect(page.getByRole("row", { name: / 0 −2\/3 5\/6 0 0 0 20$/ })).toBeVisible();
  await press(page, "Enter x2", "Leave s2");
  await expectOptimum(page, 21);
});

for (const [layout, mark, rule] of [
  ["taha", "Solution", "most negative entry in the z row"],
  ["cj", "cB", "most positive entry in the cj − zj row"],
  ["bottom", /s4[^z]*z−5/, "most negative entry in the z row"],
  ["costs", "z = 0", "most positive entry in the cj − zj row"],
  ["dictionary", "s1=24", "most positive coefficient in the z equation"],
]) {
  test(`a lesson in the ${layout} layout`, async ({ page }) => {
    await open(page, REDDY_MIKKS, { layout });
    await expect(tableau(page)).toContainText(mark);
    await choose(page, "Enter x1", "right");
    await expect(coach(page)).toContainText(rule);
    await press(page, "Leave s1", "Enter x2", "Leave s2");
    await expectOptimum(page, 21);
  });
}

test("switching the layout keeps the lesson", async ({ page }) => {
  await open(page, BEVCO, { method: "big-m" });
  await press(page, "Enter x2", "Leave a2", "Layout: Standard");
  await page.getByRole("radio", { name: "Taha" }).check();
  await press(page, "Close", "Enter x1", "Leave R3");
  await expectOptimum(page, 25);
});

test("the other optimal corner can be visited", async ({ page }) => {
  await open(page, "max z = 2x1 + 4x2\nx1 + 2x2 <= 5\nx1 + x2 <= 4");
  await press(page, "Solve all");
  await expect(page.getByText("λ (0, 5/2) + (1 − λ) (3, 1)")).toBeVisible();
  await press(page, "Enter x1", "Leave s2");
  await expect(page.getByText("at x1 = 3 and x2 = 1")).toBeVisible();
});

test("a basic solution opens as a tableau, whose pivots are judged", async ({ page }) => {
  await open(page, "max z = 2x1 + 3x2\n2x1 + x2 <= 4\nx1 + 2x2 <= 5");
  await press(page, "Basic solutions");
  await expect(page.getByText("C(4, 2) = 6")).toBeVisible();
  await press(page, "Open the tableau with nonbasic x1, s1");
  await expect(coach(page)).toContainText("s2 = −3 is negative");
  await press(page, "Leave s2", "Enter x1", "Optimal");
  await expect(coach(page)).toHaveAttribute("data-verdict", "right");
});

test("a thousand pivots are solved and stay within reach", async ({ page }) => {
  const n = 10;
  const sum = (terms) => terms.map((size, j) => `${size}x${j + 1}`).join(" + ");
  const range = (count) => [...Array(count).keys()];
  const rows = range(n).map((i) => `${sum([...range(i).map((j) => 2 ** (i - j + 1)), 1])} <= ${5 ** (i + 1)}`);
  await open(page, [`max z = ${sum(range(n).map((j) => 2 ** (n - 1 - j)))}`, ...rows].join("\n"));
  await press(page, "Solve all");
  await expect(heading(page, "Iteration 1023")).toBeVisible({ timeout: 60_000 });
  await press(page, "Undo", "Undo");
  await expect(heading(page, /^Iteration 1022$/)).toBeVisible();
});

test("on a phone an ending is one tap away", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page);
  await press(page, "Enter x1", "Leave s1", "Next step", "Next step");
  await expectOptimum(page, 21);
});

test("the pointer shades the column or the row that a click would choose", async ({ page }) => {
  await open(page);
  const shaded = () =>
    page.getByLabel("Current tableau").evaluate((table) =>
      ["col", "tr"].map((tag) =>
        [...table.querySelectorAll(tag)].findIndex((part) => getComputedStyle(part).backgroundColor !== "rgba(0, 0, 0, 0)"),
      ),
    );
  await page.getByRole("gridcell", { name: "6", exact: true }).first().hover();
  expect(await shaded()).toEqual([1, -1]);
  await page.mouse.down();
  await page.mouse.up();
  await expect.poll(shaded).toEqual([-1, 2]);
  await page.getByRole("gridcell", { name: "−4", exact: true }).hover();
  expect(await shaded()).toEqual([-1, -1]);
  await button(page, "Leave s2").hover();
  await button(page, "Hint").hover();
  expect(await shaded()).toEqual([-1, -1]);
});
