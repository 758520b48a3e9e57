import { readFile } from "node:fs/promises";
import { button, editor, expect, expectAccessible, open, press, ready, reload, tab, test } from "./harness.js";

const status = (page) => page.getByRole("status").first();
const summary = (page) => page.getByRole("region", { name: "Summary" });
const problem = (page) => page.getByRole("region", { name: "Problem" });
const seed = (page) => page.getByRole("textbox", { name: "Seed" });
const topic = (page) => page.getByRole("combobox", { name: "Topic" });

async function practise(page, fragment) {
  await page.goto(`./#${fragment}`);
  await ready(page);
}

test("a round is counted, kept through a reload, and leads to practice of the weakest point", async ({ page }) => {
  // max 4x1 + 7x2, with x1 + 2x2 <= 8 and 2x1 + 3x2 <= 13
  await practise(page, "topic=primal&seed=1");
  await press(page, "Enter x2", "Leave s2", "Leave s2");
  await expect(status(page)).toHaveAttribute("data-verdict", "wrong");
  await press(page, "Leave s1", "Enter x1", "Leave s2", "Optimal");
  await expect(page.getByRole("heading", { name: "Optimal: z = 29" })).toBeVisible();

  await reload(page);
  await expect(summary(page).getByRole("row", { name: "Primal simplex 4 of 5" })).toBeVisible();
  await expect(summary(page).getByRole("row", { name: "Not the smallest ratio 1" })).toBeVisible();
  await expectAccessible(page);

  await press(page, "Next problem");
  await expect(seed(page)).not.toHaveValue("1");
  await press(page, "Practise this");
  await expect(topic(page)).toHaveValue("Drill: What leaves?");

  await press(page, "Clear");
  await expect(summary(page).getByRole("table")).toHaveCount(0);
  await press(page, "Bring it back");
  await expect(summary(page)).toContainText("4 of 5");
});

test("a link to a problem leaves the user's own model and moves as they were", async ({ page }) => {
  const own = "max 7a + b\na + b <= 3";
  await open(page, own);
  await press(page, "Enter a");
  await practise(page, "topic=dual&difficulty=hard&seed=5&method=dual");
  await press(page, "Solve all", "Next problem");
  await tab(page, "Simplex").click();
  await expect(editor(page)).toHaveValue(own);
  await expect(status(page)).toContainText("a enters.");
});

test("a seed gives the worksheet that the command line prints", async ({ page }) => {
  await practise(page, "topic=two-phase&difficulty=medium&seed=2026");
  await expect(problem(page)).toContainText("max z = 8x1 + 5x2");
  await press(page, "Make a worksheet");
  await page.getByRole("spinbutton", { name: "Problems" }).fill("51");
  await expect(page.getByRole("dialog")).toContainText("from 1 to 50 problems");
  await page.getByRole("spinbutton", { name: "Problems" }).fill("3");
  await page.getByRole("checkbox", { name: "With the answer key" }).uncheck();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Markdown").click()]);
  // tests/practice.rs holds the command to the same file.
  expect(await readFile(await download.path(), "utf8")).toBe(await readFile("tests/frozen/worksheet.md", "utf8"));
});

test("a printed key to the graphical method has a graph for each answer", async ({ page }) => {
  await page.addInitScript(() => (window.print = () => (window.printed = true)));
  await practise(page, "topic=graphical&seed=7");
  await press(page, "Make a worksheet");
  await page.getByRole("spinbutton", { name: "Problems" }).fill("3");
  await press(page, "Print or PDF");
  await page.waitForFunction(() => window.printed);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByAltText("Blank axes").filter({ visible: true })).toHaveCount(3);
  await expect(page.getByAltText("The graph").filter({ visible: true })).toHaveCount(3);
});

test("a drill takes one choice, and the keyboard goes on to the next", async ({ page }) => {
  await practise(page, "topic=entering&seed=1");
  await press(page, "Enter s1");
  await expect(status(page)).toHaveAttribute("data-verdict", "wrong");
  await press(page, "Enter x1");
  await expect(status(page)).toHaveAttribute("data-verdict", "right");
  await expect(summary(page)).toContainText("0 of 1");
  await expect(button(page, "Next problem")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(status(page)).toContainText("This tableau is from a");
});

test("a report is read with numbers, and a repair goes on from its question to its pivots", async ({ page }) => {
  await practise(page, "topic=sensitivity&seed=1");
  await page.getByRole("textbox", { name: "Your answer" }).fill("lots");
  await press(page, "Check");
  await expect(status(page)).toContainText("That is not a number.");
  await press(page, "Show me", "Next question", "Show me", "Next question");
  await page.getByRole("textbox", { name: "Your answer" }).fill("48/2");
  await press(page, "Check");
  await expect(status(page)).toHaveAttribute("data-verdict", "right");
  await expect(summary(page)).toContainText("1 of 1");

  await practise(page, "topic=post-optimal&seed=1");
  await press(page, "Optimality", "Repair it", "Solve all");
  await expect(page.getByRole("heading", { name: "Optimal: z = 40/3" })).toBeVisible();
});

test("every topic opens on a question, and a seed that is none is refused", async ({ page }) => {
  await practise(page, "topic=primal&seed=-4");
  await expect(page.getByText("“-4” is not a whole number")).toBeVisible();
  for (const label of await topic(page).getByRole("option").allTextContents()) {
    await topic(page).selectOption({ label });
    await expect(page.getByRole("heading", { name: /\?|^Prove/ }).first()).toBeVisible();
  }
});

test("a remote shows a drill's answer, and then the next drill", async ({ page }) => {
  await practise(page, "topic=finished&seed=1&present=1");
  await page.keyboard.press("PageDown");
  await expect(status(page)).toContainText("Not yet.");
  await page.keyboard.press("PageDown");
  await expect(status(page)).toContainText("or say how the method ends");
});

test("Solve all goes through a repair's question and its pivots, and the remote stops at the result", async ({ page }) => {
  await practise(page, "topic=post-optimal&seed=1");
  await press(page, "Solve all", "Present");
  for (let step = 0; step < 3; step++) await page.keyboard.press("PageDown");
  await expect(page.getByText("What the answer means")).toBeVisible();
  await expect(page.getByRole("main")).toContainText("z = 40/3");
});
