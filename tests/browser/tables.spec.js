// Transportation, assignment and game tables: getting one in, clicking through it, and taking it elsewhere.

import { readFileSync } from "node:fs";
import { PHONE, button, check, editor, expect, expectAccessible, field, open, press, reload, said, tab, test } from "./harness.js";
import { walkLesson } from "./walk.js";

const example = (id) => readFileSync(`assets/examples/${id}.txt`, "utf8").replace(/^(#.*)?\n/gm, "");
const SUNRAY = example("first-loop");
const FOUR_BY_FIVE = `transportation min
,Los Angeles,San Francisco,Salt Lake City,Denver,supply
Detroit,180,215,140,M,1000
New Orleans,100,108,175,95,1300
Seattle,102,68,120,133,1200
Kansas City,77,150,M,60,900
demand,1300,1400,700,650`;

const board = (page) => page.getByLabel("Current tableau");
const heading = (page, name) => page.getByRole("heading", { name, exact: true });
const coach = (page) => page.getByRole("status").filter({ has: page.getByRole("heading") });
const expectVerdict = (page, verdict) => expect(coach(page)).toHaveAttribute("data-verdict", verdict);

async function expectRefusal(page, name, words) {
  await press(page, name);
  await expectVerdict(page, "wrong");
  await expect(coach(page)).toContainText(words);
}

test("a transportation table is clicked from 520 to 435, with its loops in either direction", async ({ page }) => {
  await open(page, SUNRAY);
  await expect(page.getByRole("tab")).toHaveText(["Transportation", "As an LP", "Practice", "Learn"]);
  await press(page, "S1 to D1");
  await expectRefusal(page, "S2 to D1", "D1 is crossed out");
  await press(page, "S1 to D2", "S2 to D2", "S2 to D3", "S2 to D4", "S3 to D4");
  await expect(heading(page, "Cost 520")).toBeVisible();
  await expect(coach(page)).toContainText("Least cost gives 475 and Vogel gives 475");

  await press(page, "Find the multipliers");
  await expectRefusal(page, "Optimal", "too early to stop");
  await expectRefusal(page, "S1 to D3", "does not improve");
  await press(page, "S1 to D4");
  await expectVerdict(page, "legal");
  await press(page, "Undo", "S3 to D1");
  await expectRefusal(page, "S3 to D2", "which is empty");
  await press(page, "S1 to D1", "S1 to D2", "S2 to D2", "S2 to D4", "S3 to D4");
  await expectAccessible(page);
  await expectRefusal(page, "S1 to D2", "is marked +");
  await press(page, "S2 to D2");
  await expect(coach(page)).toContainText("The cost falls to 475. A basic 0 stays at S1→D1.");

  await reload(page);
  await press(page, "Undo", "S1 to D1", "S1 to D4", "S1 to D2", "S2 to D2", "S2 to D4", "S2 to D4", "Optimal");
  await expectVerdict(page, "right");
  await expect(heading(page, "Optimal: the least cost is 435.")).toBeVisible();
  await expect(page.getByRole("img", { name: /^Network of shipments: S1 to D2 ships 5, S1 to D4 ships 10/ })).toBeVisible();
  await expect(page.getByRole("region", { name: "Result" })).toContainText("Checked against the LP.");
});

test("by hand, the numbers are typed into the table from the keyboard", async ({ page }) => {
  await open(page, SUNRAY, { level: "hand", start: "vogel" });
  await field(page, "Penalty of S1").focus();
  for (const penalty of ["8", "2", "12", "6", "5", "7", "7"]) await page.keyboard.type(`${penalty}\n`);
  await expect(coach(page)).toContainText("12 is not the penalty of S3");
  await expect(field(page, "Penalty of S3")).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.type("10\n");
  await button(page, "S3 to D1").press("Enter");
  await expect(field(page, "Amount for S3 to D1")).toBeFocused();
  await check(page, { "Amount for S3 to D1": "10" });
  await expect(coach(page)).toContainText("10 is too much");
  await press(page, "Solve all");
  await expect(heading(page, "Optimal: the least cost is 435.")).toBeVisible();
});

test("the book's sign for a price, and stepping stones, change the board but keep the work", async ({ page }) => {
  await open(page, SUNRAY);
  await press(page, ...Array(7).fill("Next step"));
  await expect(button(page, "S3 to D1")).toHaveAttribute("aria-description", "[4] (9)");
  await press(page, "Settings");
  await page.getByText("c − u − v", { exact: true }).click();
  await page.keyboard.press("Escape");
  await expect(button(page, "S3 to D1")).toHaveAttribute("aria-description", "[4] (−9)");
  await page.getByText("Stepping stone").click();
  await press(page, "S1 to D3", "S2 to D3", "S2 to D2", "S1 to D2");
  await expect(coach(page)).toContainText("The price of S1→D3 is 20 − 9 + 7 − 2 = 16.");
});

test("an assignment is solved with the student's own covering lines", async ({ page }) => {
  await open(page, example("covering-lines"));
  await press(page, "W1 to J1", "W2 to J2", "W3 to J1", "W4 to J4", "W4 to J3", "Cover column J1", "Cover row W2");
  await expectRefusal(page, "Check my lines", "No line covers the zero at W4→J3");
  await press(page, "Cover column J3", "Cover column J4");
  await expectRefusal(page, "Check my lines", "can be covered with 3: W2, W4 and J1");
  await press(page, "Uncover column J3", "Uncover column J4", "Cover row W4");
  await expectAccessible(page);
  await press(page, "Check my lines");
  await expectRefusal(page, "W2 to J1", "A line covers W2→J1");
  await press(page, "W3 to J2", ...[1, 2, 3, 4].map((column) => `Cover column J${column}`), "Check my lines");
  await expectRefusal(page, "W3 to J1", "W1 would have no zero left");
  await press(page, "W1 to J1", "W3 to J2", "W2 to J3", "W4 to J4");
  await expect(heading(page, "Optimal: the least cost is 21.")).toBeVisible();
  await expect(page.getByRole("img", { name: /Matched: W1 to J1, W2 to J3, W3 to J2, W4 to J4\.$/ })).toBeVisible();
});

test("a 2 × 4 game is solved by dragging the probability on its graph", async ({ page }) => {
  await open(page, example("lower-envelope"));
  await press(page, "Choose row A2", "Choose column B3", "No saddle point");
  await expectRefusal(page, "Remove column B3", "B3 is not dominated");
  await press(page, "Remove column B1", "Go on to the graph");
  await expectRefusal(page, "This is the best mix", "further to the right");
  await expectAccessible(page);

  const graph = page.getByRole("img", { name: /^Expected payoffs/ });
  const { x, y, width, height } = await graph.boundingBox();
  await page.mouse.move(x + 0.2 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.8 * width, y + height / 2, { steps: 4 });
  await expect(page.getByText(/^Best reply: B4,/)).toBeVisible();
  await page.mouse.move(x + 0.51 * width, y + height / 2, { steps: 4 });
  await page.mouse.up();
  await expect(graph).toHaveAccessibleName(/The marker is at p = 1\/2\.$/);
  await press(page, "This is the best mix", "Choose column B4");
  await expectRefusal(page, "Choose column B2", "both fall");
  await press(page, "Choose column B3");
  await expect(coach(page)).toContainText("The value of the game is 5/2.");

  await page.getByText("Test my own mix").click();
  await field(page, "Your probabilities").fill("1/4 3/4");
  await expect(page.getByText("The best reply is B3")).toContainText("An optimal mix does better by 1/4.");
});

test("Practice begins with the kind of table that is open", async ({ page }) => {
  await open(page, example("five-jobs"));
  await tab(page, "Practice").click();
  await expect(page.getByText("by the Hungarian method")).toBeVisible();
});

test("a table's LP has u and v as its dual prices, opens in the other tabs, and leads back", async ({ page }) => {
  await open(page, SUNRAY);
  await press(page, "S1 to D1");
  await tab(page, "As an LP").click();
  await expect(page.getByRole("region", { name: "The dual" }).getByRole("row", { name: /^S3/ })).toContainText("u3 = 7");
  await expectAccessible(page);
  await press(page, "Solve it by simplex");
  await expect(editor(page)).toHaveValue(/S1: x11 \+ x12 \+ x13 \+ x14 = 15/);
  await expect(tab(page, "Simplex")).toHaveAttribute("aria-selected", "true");
  await press(page, "Back to the table");
  await tab(page, "Transportation").click();
  await expect(said(page, "Which cell ships next?")).toBeVisible();
});

test("New gives a template, which the grid edits through the text", async ({ page }) => {
  await open(page);
  await press(page, "New");
  await page.getByRole("button", { name: /^Transportation/ }).click();
  await expect(editor(page)).toBeFocused();
  await page.getByText("Grid", { exact: true }).click();
  await field(page, "Supply of S1").fill("-3");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("The supply of S1 is negative.");
  await field(page, "S2, D2").fill("2");
  await page.keyboard.press("Tab");
  await expect(field(page, "Supply of S1")).toHaveAttribute("aria-invalid", "true");
  await field(page, "Supply of S1").fill("45");
  await field(page, "Name of column 1").fill("New York");
  await press(page, "+ Row", "Remove column 3");
  await expectAccessible(page);
  await press(page, "Remove row 1", "Bring it back");
  await expect(field(page, "S2, D2")).toHaveValue("2");
  await expect(page.getByText(/^A 3 × 2 transportation problem/).last()).toContainText("a dummy destination takes the other 40");
  await expect(button(page, "S3 to New York")).toBeVisible();
});

test("an edit starts the steps again, and offers them back", async ({ page }) => {
  await open(page, SUNRAY);
  await press(page, "S1 to D1", "S1 to D2");
  await editor(page).fill(SUNRAY.replace("18", "19"));
  await expect(said(page, "Which cell ships first?")).toBeVisible();
  await press(page, "Bring back my steps");
  await expect(said(page, "S1 is crossed out")).toBeVisible();
});

test("a pasted table needs no keyword, a bare matrix gets a question, and a fault is named in its place", async ({ page }) => {
  await open(page);
  await editor(page).fill("\tA\tB\tSupply\nP\t4\t6\t30\nQ\t7\t3\t40\nDemand\t20\t50\t70\n");
  await expect(button(page, "P to A")).toBeVisible();
  await editor(page).fill("transportation min\nP 4 6 30\nQ 7 40\nR 1 1 5\ndemand 20 50");
  await expect(page.getByRole("alert")).toContainText("Line 3. “Q” has 2 numbers, but it needs 3.");
  await editor(page).fill("3 -1\n-2 4");
  await press(page, "A zero-sum game");
  await expect(tab(page, "Game")).toHaveAttribute("aria-selected", "true");
  await editor(page).fill("max game + 2y\ngame + y <= 4");
  await expect(button(page, "Enter game")).toBeVisible();
});

test("a 100 × 100 table is answered in a worker, and a larger one is refused", async ({ page }) => {
  const matrix = (size) => Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => (i + j + 1 === size ? 1 : 2 + ((i * j) % 7))).join(" "));
  await open(page, ["assignment min", ...matrix(100)].join("\n"));
  await expect(heading(page, "Optimal: the least cost is 100.")).toBeVisible({ timeout: 30_000 });
  await editor(page).fill(["game", ...matrix(101)].join("\n"));
  await expect(page.getByRole("alert")).toContainText("more than 100 rows");
});

test("a table is presented by the remote, and exported as a solution and as CSV", async ({ page }) => {
  await open(page, SUNRAY, { present: 1 });
  for (let step = 0; step < 6; step++) await page.keyboard.press("PageDown");
  await expect(heading(page, "Cost 520")).toBeVisible();
  await page.keyboard.press("Escape");
  const saved = async (group, name) => {
    await press(page, "Export");
    const download = page.waitForEvent("download");
    await page.getByRole("group", { name: group, exact: true }).getByRole("button", { name, exact: true }).click();
    return readFileSync(await (await download).path(), "utf8");
  };
  expect(await saved("Worked solution", "Markdown")).toContain("Optimal: the least cost is 435.");
  expect(await saved("Table", "CSV")).toContain("S2,12,7,9,20,25");
});

for (const size of [{ width: 1366, height: 768 }, PHONE]) {
  test(`a 4 × 5 table with long names fits at each step, ${size.width} wide`, async ({ page }) => {
    await page.setViewportSize(size);
    await open(page, FOUR_BY_FIVE);
    await expect(board(page)).toBeVisible();
    const walked = await walkLesson(page, { mustBeWhole: size !== PHONE });
    expect(walked.faults).toEqual([]);
    expect(walked.steps).toBeGreaterThan(15);
  });
}
