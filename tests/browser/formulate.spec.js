import {
  PHONE, button, check, editor, expect, expectAccessible, field, open, press, reload, said, tab, test,
} from "./harness.js";

const STORY = `# Title: Kites and <b>flags</b>
# Story: A kite earns 3 and a flag earns 2. There is cloth for 40 pieces in all. At most 25 kites can be sold.
max 3 kites + 2 flags
cloth: kites + flags <= 40
demand: kites <= 25`;

const checkModel = (page, text) => check(page, { "Your model": text }, "Check my model");

async function openStools(page) {
  await open(page);
  await press(page, "Examples");
  await page.getByRole("searchbox").fill("stools");
  await page.getByRole("button", { name: /Stools and benches/ }).click();
}

test("a story is formulated in the student's names, with a plan that refutes a wrong row", async ({ page }) => {
  await openStools(page);
  await expect(editor(page)).toHaveCount(0);
  await check(page, { "Name for the profit on one stool": "p" });
  await expect(said(page, "The story already fixes")).toHaveAttribute("data-verdict", "wrong");
  await check(page, {
    "Name for the profit on one stool": "",
    "Name for stools to make each week": "s",
    "Name for benches to make each week": "b",
  });
  await checkModel(page, "min 20s + 45b");
  await expect(said(page, "max or min")).toHaveAttribute("data-verdict", "wrong");
  await checkModel(page, "max 20s + 45b\n2s + 3b <= 36");
  await expect(page.getByRole("heading", { name: "Does your model say what the story says?" })).toBeVisible();
  await press(page, "Next story", "Previous");
  await expect(field(page, "Your model")).toHaveValue(/<= 36$/);
  await checkModel(page, "max 20s + 45b");

  await checkModel(page, "max 20s + 45b\n2s + 3b <= 36\ns + 4b <= 28\ns <= b");
  await expect(said(page, "0 stools and 7 benches")).toContainText("reversed");
  await expect(page.getByRole("region", { name: "Story" }).locator(".wrong")).toContainText("number of benches");
  await expect(page.getByRole("img", { name: /Marked plan: 0 stools, 7 benches/ })).toBeVisible();
  await expectAccessible(page);

  await reload(page);
  await expect(field(page, "Your model")).toHaveValue(/s <= b$/);
  await checkModel(page, "min -4s - 9b\nb - s <= 0\nhours = 2s + 3b\nhours <= 36\n2s + 8b <= 56");
  await expect(said(page, "exactly the story’s plans")).toHaveAttribute("data-verdict", "right");
  await press(page, "Solve it by simplex");
  await expect(button(page, "Enter benches")).toBeVisible();
});

test("a lecturer's story opens from a link, and no tab or hint but the last shows its model", async ({ page }) => {
  await open(page, STORY, { view: "formulate" });
  await expect(page.getByRole("heading", { name: "Kites and <b>flags</b>" })).toBeVisible();
  await press(page, "Hint", "Hint");
  for (const name of ["Simplex", "Graph", "Analysis", "Formulate"]) {
    await tab(page, name).click();
    await expect(page.getByRole("main")).not.toContainText("flags ≤");
  }
  await checkModel(page, "max 3k + 2f\nk + f <= 40");
  await expect(said(page, "A constraint is missing")).toHaveAttribute("data-verdict", "wrong");
  await checkModel(page, "max 2f + 3k\nk <= 25\nf <= 40 - k");
  await expect(said(page, "Right")).toHaveAttribute("data-verdict", "right");
  await press(page, "Graph it");
  await expect(editor(page)).toHaveValue(/kites \+ flags <= 40/);
});

test("an M that is too small gets a plan of the story, and any large one is right", async ({ page }) => {
  await open(page);
  await press(page, "Examples");
  await page.getByRole("searchbox").fill("renting");
  await page.getByRole("button", { name: /Renting a press/ }).click();
  await check(page, {
    "Name for litres of juice to make": "j",
    "Name for kg of dried apple to make": "d",
    "Name for whether to rent the press (1 or 0)": "p",
  });
  await checkModel(page, "max 3j + 4d - 250p");
  const withLink = (link) => checkModel(page, `max 3j + 4d - 250p\n2j + 5d <= 600\n${link}\np binary`);
  await withLink("j <= M p");
  await expect(said(page, "Type a number in the place of")).toBeVisible();
  await withLink("j <= 100p");
  await expect(said(page, "litres of juice")).toContainText("is too small");
  await expect(page.getByRole("img", { name: /Marked plan: .*the press/ })).toBeVisible();
  await withLink("j <= 5000p");
  await expect(page.getByRole("heading", { name: "The story is now an integer program" })).toBeVisible();
  await press(page, "Solve it by branching", "Solve all");
  await expect(page.getByRole("heading", { name: "Optimal: profit = 650" })).toBeVisible();
});

test("a model without a story has no Formulate tab", async ({ page }) => {
  await open(page, "max x\nx <= 1");
  await expect(tab(page, "Formulate")).toHaveCount(0);
});

test("practice sets a fresh story, and keeps its model back", async ({ page }) => {
  await open(page, "max x\nx <= 1", { topic: "formulate", seed: "3" });
  await expect(page.getByRole("region", { name: "Story" })).toBeVisible();
  await expect(page.getByRole("region", { name: "Problem" })).toHaveCount(0);
  await press(page, "Solve all");
  await expect(page.getByRole("heading", { name: "The story is now a linear program" })).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  test("a wrong model is explained in view, and nothing scrolls sideways", async ({ page }) => {
    await open(page, STORY, { view: "formulate" });
    await checkModel(page, "max 3k + 2f\nk + f >= 40\nk <= 25");
    await expect(said(page, "reversed")).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
  });
});
