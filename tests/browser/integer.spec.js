// The Integer tab: branch and bound, cuts, and the search of a model without a tree.

import { readFile } from "node:fs/promises";
import { dense, typed } from "../../benches/models.js";
import { button, check, checkbox, editor, expect, expectAccessible, field, open, PHONE, press, reload, said, tab, test } from "./harness.js";

const TAHA_BRANCHING = "max z = 5x1 + 4x2\nx1 + x2 <= 5\n10x1 + 6x2 <= 45\nx1, x2 >= 0 and integer";
const TAHA_CUTS = "max z = 7x1 + 10x2\n-x1 + 3x2 <= 6\n7x1 + x2 <= 35\nx1, x2 >= 0 and integer";

const names = (count) => Array.from({ length: count }, (_, k) => `x${k + 1}`);
/** Its tree doubles with each variable, since the left side is never quite odd. */
const parity = (count) => `max x1\n2${names(count).join(" + 2")} + 2y = ${count}\ny <= 1/4\n${names(count).join(", ")} binary`;

const heading = (page, name) => page.getByRole("heading", { name, exact: true });
const nodes = (page) => page.getByRole("treeitem");
const node = (page, number) => page.getByRole("treeitem", { name: new RegExp(`^Node ${number} `) });
const selectedNode = (page) => page.getByRole("treeitem", { selected: true });
const picture = (page) => page.getByRole("img", { name: /^Feasible region/ });

test("a typed model moves to the Integer tab, and its best order takes three nodes", async ({ page }) => {
  await open(page, TAHA_BRANCHING.replace(" and integer", ""));
  await expect(tab(page, "Integer")).toHaveCount(0);
  await editor(page).fill(TAHA_BRANCHING);
  await expect(tab(page, "Integer")).toHaveAttribute("aria-selected", "true");
  await expect(editor(page)).toBeFocused();

  await press(page, "Branch on x1");
  await expect(picture(page)).toHaveAccessibleName(/removed the strip 3 < x1 < 4/);
  await press(page, "Record");
  await expect(page.getByText("The best integer z is between 23 and")).toBeVisible();
  await expectAccessible(page);
  await press(page, "Prune", "End the search");
  await expect(heading(page, "Optimal: z = 23")).toBeVisible();
  await expect(nodes(page)).toHaveCount(3);
});

test("the worst order takes seven nodes, and its mistakes are explained", async ({ page }) => {
  await open(page, TAHA_BRANCHING, { view: "integer" });
  await press(page, "Record");
  await expect(said(page, "This is not an integer point.")).toBeVisible();
  await press(page, "Branch on x1");
  await node(page, 3).click();
  await press(page, "Branch on x1");
  await expect(said(page, "is already whole.")).toBeVisible();
  await press(page, "Prune");
  await expect(said(page, "It cannot be pruned")).toBeVisible();
  await press(page, "Branch on x2", "Branch on x1", "Record");
  await reload(page);
  await press(page, "Prune", "Prune", "End the search");
  await expect(said(page, "Node 2 is still open.")).toBeVisible();
  await press(page, "Record", "End the search");
  await expect(heading(page, "Optimal: z = 23")).toBeVisible();
  await expect(nodes(page)).toHaveCount(7);

  await press(page, "Export");
  const download = page.waitForEvent("download");
  await page.getByRole("group", { name: "Worked solution" }).getByRole("button", { name: "Text" }).click();
  const text = await readFile(await (await download).path(), "utf8");
  expect(text).toContain("Node 7");
  expect(text).not.toContain("This is the relaxation");
});

test("a node is reached by keyboard, and solved by dual pivots from its parent", async ({ page }) => {
  await open(page, TAHA_BRANCHING, { view: "integer" });
  await press(page, "Branch on x1");
  await page.getByRole("tree", { name: "Nodes" }).press("ArrowLeft");
  await expect(selectedNode(page)).toHaveAccessibleName(/^Node 1 .*Branched/);
  await page.keyboard.press("n");
  await expect(selectedNode(page)).toHaveAccessibleName(/^Node 2 .*Open/);
  await page.keyboard.press("End");
  await expect(selectedNode(page)).toHaveAccessibleName(/^Node 3 .*node 1 with x1 ≥ 4/);
  await page.keyboard.press("Enter");
  await press(page, "Leave s3", "Enter s1", "Optimal");
  await expect(page.getByRole("heading", { name: "Node 3 is solved" })).toBeVisible();
  await press(page, "Back to the tree");
  await expect(heading(page, "What do you do with node 3?")).toBeVisible();
});

test("by hand, the solutions and the branches are typed", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, TAHA_BRANCHING, { view: "integer", level: "hand" });
  await expect(node(page, 1)).not.toContainText("95");
  await check(page, { "Value of x1": "3.75", "Value of x2": "5/4", "Value of z": "23.75" });
  await press(page, "Branch on x1");
  await check(page, { "x1 at most": "4", "x1 at least": "5" });
  await expect(field(page, "x1 at most")).toHaveAttribute("aria-invalid", "true");
  await check(page, { "x1 at most": "3", "x1 at least": "4" });
  await expect(heading(page, "What is the optimum of node 2?")).toBeVisible();
  await expectAccessible(page);

  await open(page, "max 3 bookshelves + 2 wardrobes + 4 armchairs\n2 bookshelves + wardrobes + 3 armchairs <= 7.5\nall integer", { view: "integer", level: "hand" });
  for (const name of ["bookshelves", "wardrobes", "armchairs", "z"]) await expect(field(page, `Value of ${name}`)).toBeInViewport({ ratio: 1 });
});

test("two cuts solve the textbook's example, the second of them typed", async ({ page }) => {
  await open(page, TAHA_CUTS, { integer: "cuts" });
  await press(page, "The point is integer");
  await expect(said(page, "The point is not integer yet.")).toBeVisible();
  await press(page, "Cut from x2");
  await expect(picture(page)).toHaveAccessibleName(/Cut 1, x2 ≤ 3, slices off the corner/);
  await expectAccessible(page);
  await press(page, "Leave s3", "Enter s1");
  await page.getByText("By hand", { exact: true }).click();
  await press(page, "Cut from x1");
  await check(page, { "Coefficient of s2": "1/7", "Coefficient of s3": "-1/7", "Right side": "4/7" });
  await expect(said(page, "A fractional part is never negative.")).toBeVisible();
  await check(page, { "Coefficient of s3": "6/7" });
  await press(page, "Leave s4", "Enter s2", "The point is integer");
  await expect(heading(page, "Optimal: z = 58")).toBeVisible();
});

test("the picture adds the hull and the roundings on request", async ({ page }) => {
  await open(page, "max 8x + 5y\nx + y <= 6\n9x + 5y <= 45\nx, y integer", { view: "integer" });
  const overlays = page.getByRole("region", { name: "Show in the picture" });
  await checkbox(page, "Why not round?").check();
  await expect(overlays.getByRole("row").filter({ hasText: "(3, 3)" })).toContainText("39");
  await checkbox(page, "Integer hull").check();
  await expect(overlays).toContainText("The orange outline is the integer hull");
});

test("a tree of hundreds of nodes keeps the selected one in view", async ({ page }) => {
  await open(page, parity(9), { view: "integer" });
  await press(page, "Solve all");
  await expect(heading(page, "Infeasible: there is no integer point.")).toBeVisible();
  await page.getByRole("tree", { name: "Nodes" }).focus();
  for (let depth = 0; depth < 5; depth++) await page.keyboard.press("End");
  await expect(selectedNode(page)).toHaveAttribute("aria-level", "6");
  await expect(selectedNode(page)).toBeInViewport({ ratio: 1 });
  expect(await nodes(page).count()).toBeLessThan(30);
});

test("the line above a compact tree follows the selected node", async ({ page }) => {
  await open(page, "max 4x1 + 3x2\n4x1 + 9x2 <= 26\n8x1 + 5x2 <= 17\nx1, x2 integer", { view: "integer" });
  await press(page, ...Array(6).fill("Next step"));
  await expect(page.getByText(/^Node 8 has .*, at /)).toBeVisible();
  await node(page, 1).click();
  await expect(page.getByText(/^Node 1 has .*, at /)).toBeVisible();
});

test("the other tabs say that they show the relaxation, and a released link opens there", async ({ page }) => {
  await open(page, TAHA_BRANCHING);
  await expect(button(page, "Enter x1")).toBeVisible();
  for (const name of ["Simplex", "Graph", "Analysis"]) {
    await tab(page, name).click();
    await expect(page.getByRole("note").filter({ hasText: "This is the relaxation" })).toContainText("z = 23");
  }
});

test("an unbounded relaxation is settled without a tree", async ({ page }) => {
  await open(page, "max x + y\n2x - 2y = 1\nx, y integer", { view: "integer" });
  await expect(heading(page, "The integer model is infeasible")).toBeVisible();
  await editor(page).fill("max x + y\n2x - 2y <= 1\nx, y integer");
  await expect(heading(page, "The integer model is unbounded")).toBeVisible();
});

test("a large model is searched in a worker, which can be cancelled", async ({ page }) => {
  const model = dense(60, 120);
  await open(page, `${typed({ ...model, rhs: model.rhs.map((value) => 900 + value) })}\n${names(120).join(", ")} integer`, { view: "integer" });
  await expect(page.getByText(/The best integer point so far has .* The bound is/)).toBeVisible();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await press(page, "Cancel");
  await expect(heading(page, "The integer search is unfinished")).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(page.getByRole("row", { name: /^x1 / })).toBeVisible();
  await expectAccessible(page);
});
