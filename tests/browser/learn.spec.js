// The built-in course, as a newcomer goes through it.

import { PHONE, button, check, editor, expect, expectAccessible, field, open, press, ready, said, tab, test } from "./harness.js";
import { inSet, statement } from "./sets.js";

const startHere = (page) => button(page, "New to this? Start here");
const graph = (page) => page.getByRole("img", { name: /^Feasible region/ });

for (const [width, height] of [[320, 568], [390, 844], [768, 1024], [992, 700], [1120, 700], [1366, 768], [1920, 1080]]) {
  test(`the way into Learn is on the first screen at ${width}×${height}, beside the work`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page);
    await expect(startHere(page)).toBeInViewport({ ratio: 1 });
    await expect(said(page, "Which variable enters?")).toBeVisible();
    await expect(button(page, width < 992 ? "Menu" : "Present")).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  });
}

test("a newcomer finishes the first three chapters, and their progress is kept", async ({ page }) => {
  await open(page);
  await startHere(page).click();
  await expect(page.getByRole("heading", { name: "What is a linear program?" })).toBeVisible();
  await press(page, "Continue");

  await page.getByRole("textbox", { name: /exterior paint to make/i }).fill("x1");
  await page.getByRole("textbox", { name: /interior paint to make/i }).fill("x2");
  await press(page, "Check");
  await check(page, { "Your model": "max 5x1 + 4x2" }, "Check my model");
  await expect(statement(page)).toContainText("You have the variables and the objective.");
  await expectAccessible(page);
  await press(page, "Next");

  const nameWorkshop = async () => {
    await page.getByRole("textbox", { name: /shelves to make/i }).fill("x1");
    await page.getByRole("textbox", { name: /desks to make/i }).fill("x2");
    await press(page, "Check");
  };
  await expect(button(page, "Solve all")).toBeHidden();
  await nameWorkshop();
  await check(page, { "Your model": "max 3x1 + 5x2" }, "Check my model");
  await press(page, "Next chapter");

  // The point starts at the origin, in the bottom left corner.
  const point = await graph(page).getByText("(0, 0)").first().boundingBox();
  const frame = await graph(page).boundingBox();
  await page.mouse.click(point.x + 60, point.y - 60);
  await expect(field(page, "x1")).not.toHaveValue("0");
  const [start, end] = [{ x: point.x + 60, y: point.y - 60 }, { x: frame.x + frame.width - 60, y: frame.y + 60 }];
  const dragged = await field(page, "x1").inputValue();
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 6 });
  await page.mouse.up();
  await expect(field(page, "x1")).not.toHaveValue(dragged);
  await expect(graph(page)).toHaveAccessibleName(/breaks \(1\) and \(2\)/);
  await press(page, "Check");
  await expect(page.getByRole("status")).toHaveAttribute("data-verdict", "wrong");
  await check(page, { x1: "2", x2: "1" });
  await expect(said(page, "z = 14")).toBeVisible();
  await expectAccessible(page);
  await check(page, { x1: "5", x2: "1" });
  await press(page, "Next");
  await check(page, { x1: "1", x2: "1" });
  await check(page, { x1: "9", x2: "1" });
  await press(page, "Next chapter", "Above");
  await expect(page.getByRole("status")).toHaveAttribute("data-verdict", "wrong");
  await press(page, "Below", "Below", "Next");

  await nameWorkshop();
  await page.reload();
  await inSet(page);
  await check(page, { "Your model": "max 3x1 + 5x2\nx1 + 2x2 <= 10\n3x1 + 2x2 <= 18\nx1, x2 >= 0" }, "Check my model");
  await expect(statement(page)).toContainText("You have written a whole linear program.");

  await tab(page, "Learn").click();
  await expect(page.getByRole("list", { name: "Chapters" }).getByRole("button", { name: /Done$/ })).toHaveCount(3);
  await expectAccessible(page);
  await press(page, "Continue with chapter 4");
  await expect(statement(page)).toContainText("All the constraints together");
});

test("every step of the course opens and can be taken to its end by the remote", async ({ page }) => {
  await page.goto("./#learn=1&present=1");
  await inSet(page);
  const position = page.getByRole("navigation", { name: "Problems" });
  const steps = Number((await position.innerText()).split("/").at(-1));
  await page.evaluate(async () => {
    const state = () => document.querySelector(".app").innerHTML + [...document.querySelectorAll(".lesson, .column")].map((part) => part.scrollTop);
    for (let before; before !== state(); ) {
      before = state();
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }));
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    }
  });
  await expect(position).toContainText(`${steps} / ${steps}`);
  await tab(page, "Learn").click();
  await expect(page.getByText("You have finished every chapter.")).toBeVisible();
});

test("the Learn tab has the glossary, and leaves the student's model alone", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, "max 7a + 9b\na + b <= 11");
  await page.goto("./#view=learn");
  await ready(page);
  await press(page, "Glossary");
  for (const term of ["Linear program.", "Objective.", "Constraint.", "Tableau."]) {
    await expect(page.getByRole("dialog").getByRole("list").first()).toContainText(term);
  }
  await press(page, "Close", "Start the course", "Menu");
  await tab(page, "My model").click();
  await press(page, "Model");
  await expect(editor(page)).toHaveValue(/7a \+ 9b/);
});

test("an example shows its book's name and a picture", async ({ page }) => {
  await open(page);
  await press(page, "Examples");
  const example = button(page, "A dual price is the worth of one more unit");
  await expect(example).toContainText("JOBCO");
  await expect(example.locator("svg .area")).toHaveAttribute("d", /^M.*L/);
});
