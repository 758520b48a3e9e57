import { PHONE, editor, expect, expectAccessible, open, press, reload, tab, test } from "./harness.js";

const PAINT = "max 5x1 + 4x2\n6x1 + 4x2 <= 24\nx1 + 2x2 <= 6";
const TABLEAU = `Basic   x1  x2  s1    s2  RHS
z       -2   0   0   3/2    9
s1     1/2   0   1  -1/2    1
x2     1/2   1   0   1/2    3`;
const LETTERS = `max
Basic  x1  x2  s1  s2  RHS
z       0   c   0   2   10
s1      0   a   1  -1    b
x1      1  -2   0   1    5`;

const said = (page, text) => page.getByRole("status").filter({ hasText: text }).first();
const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const heading = (page, name) => page.getByRole("heading", { name }).first();

/** Fills in fields by their names, and presses Check. */
async function check(page, texts) {
  for (const [name, text] of Object.entries(texts)) await field(page, name).fill(text);
  await press(page, "Check");
}

/** The texts of a matrix, by the names of its fields. */
function matrix(name, rows) {
  return Object.fromEntries(rows.flatMap((row, i) => row.map((text, k) => [name(i + 1, k + 1), String(text)])));
}
const inverse = (...rows) => matrix((i, k) => `B inverse, row ${i}, column ${k}`, rows);
const basis = (...rows) => matrix((i, k) => `B, row ${i}, column ${k}`, rows);
const columns = (...rows) => matrix((i, k) => `x${k} in constraint ${i}`, rows);

test("a pasted tableau is asked for its sense, and its pivots are judged", async ({ page }) => {
  await open(page);
  await editor(page).fill(TABLEAU);
  await expect(page.getByRole("alert")).toContainText("maximized or minimized");
  await press(page, "Maximize");
  await expect(page.getByLabel("Current tableau")).toContainText("3/2");

  await press(page, "Enter s2");
  await expect(page.getByRole("status")).toHaveAttribute("data-verdict", "wrong");
  await press(page, "Enter x1");
  await expect(page.getByRole("status")).toHaveAttribute("data-verdict", "right");
  await press(page, "Leave s1", "Enter s2", "Leave x2", "Optimal");
  await expect(heading(page, "Optimal: z = 14")).toBeVisible();
});

test("a singular basis is explained, and a real one goes on by dual pivots", async ({ page }) => {
  await open(page, "max 2x1 + 3x2\n2x1 + x2 <= 4\nx1 + 2x2 <= 5\nx1 <= 3");
  await press(page, "Basic solutions");
  await field(page, "Basic variables").fill("x2, s1, s2");
  await press(page, "Start from this basis");
  await expect(page.getByRole("alert")).toContainText("B is singular");
  await field(page, "Basic variables").fill("x2, s2, s3");
  await press(page, "Start from this basis");
  await expect(page.getByText("It starts from the basis")).toBeVisible();

  await press(page, "Optimal");
  await expect(page.getByRole("status")).toHaveAttribute("data-verdict", "wrong");
  await press(page, "Leave s2", "Enter x1", "Optimal");
  await expect(heading(page, "Optimal: z = 8")).toBeVisible();
});

test("a model is rebuilt from its final tableau, and a wrong B is multiplied out", async ({ page }) => {
  await open(page, PAINT, { ask: "rebuild" });
  await expect(editor(page)).toBeHidden();
  await check(page, inverse(["1/4", "-1/8"], ["-1/2", "3/4"]));
  await expect(said(page, "swapped the rows and the columns")).toHaveAttribute("data-verdict", "wrong");
  await expectAccessible(page);
  await check(page, inverse(["1/4", "-1/2"], ["-1/8", "3/4"]));
  await check(page, basis([6, 4], [1, 3]));
  await expect(said(page, "times your x2 column")).toHaveAttribute("data-verdict", "wrong");
  await check(page, basis([6, 4], [1, 2]));

  await reload(page);
  await check(page, columns([6, 4], [1, 2]));
  await check(page, { "b in constraint 1": "24", "b in constraint 2": "6" });
  await check(page, { "Cost of x1": "5", "Cost of x2": "4" });
  await expect(heading(page, "The model is rebuilt")).toBeVisible();
});

test("a pasted tableau with letters leads to its question, and a wrong condition is refuted", async ({ page }) => {
  await open(page, PAINT);
  await editor(page).fill(LETTERS);
  await press(page, "Find the conditions");
  await check(page, { "Your condition": "b > 0" });
  await expect(said(page, "b = 0")).toHaveAttribute("data-verdict", "wrong");
  await expectAccessible(page);
  await check(page, { "Your condition": "0 <= 2b" });
  await expect(said(page, "Feasible")).toHaveAttribute("data-verdict", "right");

  await reload(page);
  for (const condition of ["b, c >= 0", "b = 0", "b >= 0\nc < 0\na <= 0", "b >= 0 and c = 0"]) {
    await check(page, { "Your condition": condition });
  }
  await expect(heading(page, "All five conditions are found")).toBeVisible();
  await tab(page, "Simplex").click();
  await expect(editor(page)).toHaveValue(PAINT);
});

test("on a phone, a tableau with letters is typed into the question itself", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, PAINT, { ask: "letters" });
  await field(page, "Your tableau").fill(`max\n${TABLEAU}`);
  await press(page, "Use this tableau");
  await expect(said(page, "no letters yet")).toBeVisible();
  await field(page, "Your tableau").fill(LETTERS.replace(" b", " 6-2b"));
  await press(page, "Use this tableau");
  await check(page, { "Your condition": "b <= 3" });
  await expect(heading(page, "feasible and optimal")).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
});
