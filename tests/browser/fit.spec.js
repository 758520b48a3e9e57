// The lesson screen: what is in view, and that it holds still.

import { PHONE, REDDY_MIKKS, button, editor, expect, expectAccessible, link, open, press, ready, test } from "./harness.js";
import { walkLesson } from "./walk.js";

const LAPTOP = { width: 1366, height: 768 };
const FRAME = { width: 700, height: 720 };
const SEED = Number(process.env.PIVOTLAB_SEED ?? 1);
const METHODS = ["primal", "big-m", "two-phase", "dual", "generalized", "revised"];
const LAYOUTS = ["standard", "taha", "hillier", "cj", "bottom", "costs", "dictionary"];

const BIG_M = "min 4x1 + x2 + 3x3\n3x1 + x2 + x3 = 30\n4x1 + 3x2 >= 60\nx1 + 2x2 + x3 <= 40\nx2 + x3 >= 5";
const LONG_NAMES = `max 30 tables + 20 chairs + 45 bookshelves + 25 wardrobes
wood: 8 tables + 6 chairs + 7 bookshelves + 11 wardrobes <= 480
labour: 4 tables + 2 chairs + 5 bookshelves + 3 wardrobes <= 200
finishing: 2 tables + 1.5 chairs + 3 bookshelves + wardrobes <= 80
chairs - 2 tables >= 3`;
/** Twelve columns, whose Big-M entries have two fractions of four digits. */
const WIDEST = `min 7x1 + 11x2 + 13x3 + 5x4
13x1 + 7x2 + 3x3 + 9x4 >= 131
4x1 + 17x2 + 11x3 + 2x4 >= 167
9x1 + 2x2 + 19x3 + 7x4 >= 143
3x1 + 5x2 + 7x3 + 11x4 = 197
x1 + x2 + x3 + x4 <= 40`;

const tableau = (page) => page.getByLabel("Current tableau");
const picture = (page) => page.getByRole("img", { name: /^Feasible region/ });

/** Three to five constraints, and at most twelve columns, in a form that the method can start from. */
function homework(seed, method) {
  let state = Math.imul(seed, 0x9e3779b9);
  const draw = (least, most) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return least + Math.floor((state / 2 ** 32) * (most - least + 1));
  };
  const names = (draw(0, 3) === 0 ? ["wheat", "barley", "potatoes", "sugarbeet"] : ["x1", "x2", "x3", "x4"]).slice(0, draw(2, 4));
  const sum = () => names.map((name) => `${draw(1, 12)} ${name}`).join(" + ");
  const needsArtificials = method === "big-m" || method === "two-phase";
  const relations = method === "primal" ? ["<=", "<="] : [">=", ">=", needsArtificials ? "=" : "<="];
  const rows = Array.from({ length: draw(3, 5) }, (_, i) => {
    const relation = relations[i] ?? "<=";
    return `${sum()} ${relation} ${relation === ">=" ? draw(20, 60) : draw(70, 150)}`;
  });
  return [`${method === "primal" || method === "generalized" ? "max" : "min"} ${sum()}`, ...rows].join("\n");
}

async function follow(page, model, options) {
  await page.evaluate((hash) => (location.hash = hash), link(model, options));
  await ready(page);
}

/** Whether all of the element is in the window, and nothing lies over its corners or its middle. */
const isUncovered = (locator) =>
  locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const points = [[left + 6, top + 6], [right - 6, bottom - 6], [left + 6, bottom - 6], [(left + right) / 2, (top + bottom) / 2]];
    return points.every(([x, y]) => element.contains(document.elementFromPoint(x, y)));
  });

const expectInView = (locator) => expect.poll(() => isUncovered(locator)).toBe(true);

for (const size of [LAPTOP, PHONE]) {
  const options = { mustBeWhole: size === LAPTOP };

  test(`every example fits at each step, ${size.width} wide`, async ({ page }) => {
    test.slow();
    await page.setViewportSize(size);
    await open(page);
    if (size === PHONE) await press(page, "Menu");
    await press(page, "Examples");
    const chapters = page.getByRole("dialog", { name: "Examples" }).locator("section");
    const library = chapters.filter({ hasNotText: "Formulate:" }).getByRole("button");
    const titles = await library.evaluateAll((buttons) => buttons.map((button) => button.ariaLabel));
    await library.first().click();
    const [faults, story] = [[], page.locator(".example")];
    let tableaus = 0;
    for (const title of titles) {
      await expect(story.locator("h2")).toHaveText(title);
      const walked = await walkLesson(page, options);
      tableaus += walked.steps;
      faults.push(...walked.faults.map((fault) => `${title}: ${fault}`));
      if (title !== titles.at(-1)) await story.getByText("Next example").dispatchEvent("click");
    }
    await expect(story.getByText("Next example")).toHaveCount(0);
    expect(faults).toEqual([]);
    expect(tableaus).toBeGreaterThan(200);
  });

  test(`homework fits at each step in every method and layout, ${size.width} wide`, async ({ page }) => {
    test.slow();
    await page.setViewportSize(size);
    await open(page);
    const sample = METHODS.flatMap((method) => LAYOUTS.map((layout) => ({ method, layout })));
    const cases = [
      ...[BIG_M, LONG_NAMES, WIDEST].map((model) => [model, { method: "big-m" }]),
      [WIDEST, { method: "big-m", layout: "hillier" }],
      ...sample.map((settings, k) => [homework(1000 * SEED + k, settings.method), settings]),
    ];
    const faults = [];
    for (const [model, settings] of cases) {
      await follow(page, model, settings);
      const walked = await walkLesson(page, options);
      if (walked.steps === 0) walked.faults.push("there is no tableau");
      faults.push(...walked.faults.map((fault) => `${link(model, settings)}: ${fault}`));
    }
    expect(faults).toEqual([]);
  });
}

for (const size of [PHONE, FRAME]) {
  test(`the problem, the question, the board and the picture are in view together, ${size.width} wide`, async ({ page }) => {
    await page.setViewportSize(size);
    await open(page, REDDY_MIKKS);
    await press(page, "Enter x1", "Leave s2");
    const problem = page.getByRole("button", { name: /^max z = 5x1 \+ 4x2; 6x1/ });
    const answers = ["Try it anyway", "Optimal", "Unbounded", "Infeasible"].map((name) => button(page, name));
    for (const part of [problem, page.getByRole("status"), tableau(page), picture(page), ...answers]) await expectInView(part);
    await expectAccessible(page);

    await problem.click();
    await expectInView(editor(page));
    await press(page, "Done");
    await expect(editor(page)).toBeHidden();

    await follow(page, REDDY_MIKKS, { view: "graph" });
    await expectInView(picture(page));
    const before = await picture(page).boundingBox();
    for (const name of ["Above", "Below", "Below", "Below", "Below", "Next step"]) {
      await press(page, name);
      await expectInView(page.getByRole("status"));
      expect(await picture(page).boundingBox()).toEqual(before);
    }
  });
}

for (const size of [PHONE, FRAME]) {
  test(`in practice, the problem, the question and the board are in view together, ${size.width} wide`, async ({ page }) => {
    await page.setViewportSize(size);
    await page.goto("./#topic=two-phase&difficulty=medium&seed=7");
    await ready(page);
    for (const part of [page.getByRole("region", { name: "Problem" }), page.getByRole("status"), tableau(page)]) {
      await expectInView(part);
    }
  });
}

test("on a phone a dictionary keeps its equals signs, and its ratios apart", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, BIG_M, { method: "big-m", layout: "dictionary" });
  await press(page, "Next step", "Next step", "Next step");
  await tableau(page).getByRole("gridcell").nth(5).scrollIntoViewIfNeeded();
  await expectInView(tableau(page).getByRole("gridcell", { name: "=", exact: true }).first());
  await expectInView(tableau(page).getByRole("gridcell", { name: "Ratio" }));
});

test("on a phone the entering column comes out from under the pinned ones", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, "max x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + 5x10\nx1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10 <= 9");
  expect(await isUncovered(button(page, "Enter x10"))).toBe(false);
  await press(page, "Next step");
  await expectInView(button(page, "Enter x10"));
  await expectInView(button(page, "Leave s1"));
});

test("on a phone, all six answers of phase I are whole", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, BIG_M, { method: "two-phase" });
  await press(page, "Enter x1", "Leave s3");
  for (const name of ["Hint", "Try it anyway", "Phase I is finished", "Infeasible"]) await expectInView(button(page, name));
});

test("in a frame, the last row of a tall tableau is in view", async ({ page }) => {
  await page.setViewportSize(FRAME);
  await open(page, WIDEST, { method: "big-m", layout: "cj" });
  await expectInView(tableau(page).getByRole("rowheader").last());
});

test("in a frame, every row of a tableau to repair is in view", async ({ page }) => {
  await page.setViewportSize(FRAME);
  await open(page, "min 3x1 + 5x2; 2x1 + x2 >= 8; x1 + 3x2 >= 9; x1 + x2 <= 10; x1 - x2 <= 4; x2 <= 7", { view: "analysis" });
  await page.getByText("What if", { exact: true }).click();
  await page.getByRole("textbox", { name: "The right side of constraint (2)" }).fill("28");
  await press(page, "Apply");
  await expectInView(button(page, "Leave s5"));
});

test("by hand, a correction stays in view under two tall tables", async ({ page }) => {
  await open(page, WIDEST, { method: "big-m", layout: "cj", level: "hand" });
  await press(page, "Next step", "Next step", "Next step");
  await tableau(page).getByRole("textbox").last().fill("77");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("status")).toHaveAttribute("data-verdict", "wrong");
  await expectInView(page.locator(".echo"));
  await expectInView(tableau(page).getByRole("textbox").last());
});

test("by hand, the repeated prompt does not take the grade of the move before it", async ({ page }) => {
  await open(page, BIG_M, { method: "big-m", level: "hand" });
  await press(page, "Enter x1");
  await expect(page.getByRole("status")).toHaveAttribute("data-verdict", "right");
  await expect(page.locator(".echo")).toContainText("Type each ratio");
  await expect(page.locator(".echo")).not.toHaveAttribute("data-grade");
});

test("by hand on a phone, the entering column and the old right sides are in view", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, BIG_M, { method: "big-m", level: "hand" });
  await press(page, "Enter x1");
  await expectInView(tableau(page).getByRole("cell", { name: /^7 ?M − 4$/ }));
  await expectInView(tableau(page).getByRole("cell", { name: "30", exact: true }));
  await press(page, "Next step", "Leave a1");
  await expectInView(page.getByLabel("Previous tableau").getByRole("cell", { name: "30", exact: true }));
});

test("a wide board moves the picture up, and Enlarge brings it back", async ({ page }) => {
  await open(page, BIG_M, { method: "big-m" });
  const isAboveBoard = async () => {
    const [small, board] = [await picture(page).boundingBox(), await tableau(page).boundingBox()];
    return small.y + small.height < board.y;
  };
  await expect.poll(isAboveBoard).toBe(true);
  await expectInView(editor(page));
  await expectAccessible(page);
  await press(page, "Enlarge");
  await expect.poll(isAboveBoard).toBe(false);
  await press(page, "Shrink");
  await expect.poll(isAboveBoard).toBe(true);
});

test("the model folds away for the widest boards, but not while it is being typed", async ({ page }) => {
  await open(page, REDDY_MIKKS, { method: "big-m" });
  await editor(page).fill(WIDEST);
  await expect(button(page, "Done")).toBeVisible();
  await expect(editor(page)).toBeFocused();
  await press(page, "Done");
  await expect(editor(page)).toBeHidden();
  await press(page, "Model");
  await editor(page).fill(REDDY_MIKKS);
  await expect(button(page, "Done")).toBeHidden();
  await expect(editor(page)).toBeVisible();
});

test("the method and the level stay in reach under a long model", async ({ page }) => {
  await open(page, LONG_NAMES, { method: "big-m" });
  await expectInView(page.getByRole("combobox", { name: "Method" }));
  await expectInView(page.getByRole("textbox", { name: "Number for M" }));
  await expectInView(page.getByRole("radiogroup", { name: "I do" }));
});

test("Read as lines its terms up by variable", async ({ page }) => {
  await open(page, BIG_M);
  const rightEdges = (name) =>
    page.locator(`.read-as table [data-variable=${name}]`).evaluateAll((all) => all.map((term) => Math.round(term.getBoundingClientRect().right)));
  for (const [name, count] of [["x1", 3], ["x2", 4], ["x3", 3]]) {
    const edges = await rightEdges(name);
    expect(edges).toEqual(Array(count).fill(edges[0]));
  }
});

test("the verdict on a move stands above the next question", async ({ page }) => {
  await open(page, REDDY_MIKKS);
  await press(page, "Enter x1");
  const status = page.getByRole("status");
  await expect(status).toHaveAttribute("data-verdict", "right");
  const [verdict, question] = [await status.getByText("Right.").boundingBox(), await status.getByRole("heading").boundingBox()];
  expect(verdict.y + verdict.height).toBeLessThan(question.y);
});

for (const size of [LAPTOP, PHONE, FRAME]) {
  test(`a notice covers nothing, and goes at the next move, ${size.width} wide`, async ({ page }) => {
    await page.setViewportSize(size);
    await open(page, BIG_M);
    await press(page, "Next step");
    if (size !== LAPTOP) await press(page, "Model");
    await page.getByRole("combobox", { name: "Method" }).selectOption({ label: "Big-M" });
    const notice = button(page, "Bring back my pivots");
    await expectInView(notice);
    await expectInView(page.getByRole("radiogroup", { name: "I do" }));
    if (size !== LAPTOP) await press(page, "Done");
    const board = tableau(page).locator("..");
    for (const part of [notice, board, picture(page), button(page, "Next step")]) await expectInView(part);
    const before = await board.boundingBox();
    await press(page, "Next step");
    await expect(notice).toBeHidden();
    expect(await board.boundingBox()).toEqual(before);
  });
}
