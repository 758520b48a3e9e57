// A browser's translation replaces the page's text nodes with its own.

import { LESSON_LINKS } from "./every-lesson.js";
import { PHONE, button, editor, expect, link, open, press, ready, test } from "./harness.js";

/**
 * Runs in the page. Puts «» round each text that may be translated, in a new node, as Chrome or a plainer translator does.
 * Returns the texts.
 */
function translate({ asChrome, ignoresMarks = false }) {
  const walker = document.createTreeWalker(document.querySelector(".app"), NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  const isDue = (node) => node.data.trim() && !node.data.includes("«") && (ignoresMarks || node.parentElement.translate);
  return nodes.filter(isDue).map((node) => {
    const translation = new Text(`«${node.data}»`);
    if (asChrome) {
      const [outer, inner] = [0, 1].map(() => document.createElement("font"));
      outer.appendChild(inner).append(translation);
      node.before(outer);
      node.remove();
    } else {
      node.replaceWith(translation);
    }
    return node.data;
  });
}

/** Runs in the page: presses "Next step" a few times, and gives the page's words after each, without the «». */
async function wordsOfEachStep(translating) {
  const frames = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve))));
  const shown = [];
  for (let step = 0; step < 5; step++) {
    if (translating) window.translate(translating);
    await frames();
    document.querySelector(".controls .primary").click();
    await frames();
    const page = document.querySelector(".app").cloneNode(true);
    // These are drawn after a pause, or placed by the size of their text.
    for (const late of page.querySelectorAll(".past, .figure, .storage-note")) late.remove();
    shown.push(page.textContent.replace(/[«»]/g, ""));
  }
  return shown;
}

const TRANSLATORS = {
  "as in Chrome": { asChrome: true },
  "by a translator that ignores the marks": { asChrome: false, ignoresMarks: true },
};

for (const [translator, translating] of Object.entries(TRANSLATORS)) {
  test(`lessons say the same while their text is replaced ${translator}`, async ({ page }) => {
    await page.addInitScript(`window.translate = ${translate}; localStorage.clear(); sessionStorage.clear();`);
    let visits = 0;
    for (const name of ["Big-M", "by hand", "branch and bound", "transportation", "Learn"]) {
      const run = async (how) => {
        await page.goto(`./?${visits++}${LESSON_LINKS[name]}`);
        await page.locator(".app.whole").waitFor();
        return page.evaluate(wordsOfEachStep, how);
      };
      const plain = await run(null);
      expect(new Set(plain).size, name).toBeGreaterThan(1);
      expect(await run(translating), name).toEqual(plain);
    }
  });
}

test("words that Leptos changes are shown, also after they were translated", async ({ page }) => {
  await open(page);
  await page.evaluate(translate, { asChrome: true });
  await editor(page).fill("max x +\nx <=");
  await expect(page.getByRole("heading", { name: "Last read as", exact: true })).toBeVisible();
  await page.evaluate(translate, { asChrome: true });
  await editor(page).fill("max x\nx <= 3");
  await expect(page.getByRole("heading", { name: "Read as", exact: true })).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(button(page, "Enter x")).toBeVisible();
});

test("lists that are drawn again keep their labels, and translated buttons can be clicked", async ({ page }) => {
  await open(page);
  await page.evaluate(translate, { asChrome: true });
  await editor(page).fill("max 3a + 2b\n2a + 2b <= 5\na <= 2\nint a, b");
  await expect(page.getByRole("tab")).toHaveText(["Integer", "Simplex", "Graph", "Analysis", "Practice", "Learn"]);
  await page.getByRole("radio", { name: /Grid/ }).check();
  await expect(button(page, "Remove constraint 2")).toBeVisible();
  await page.evaluate(translate, { asChrome: true });
  await press(page, "Remove constraint 2");
  await expect(button(page, "Put it back")).toBeVisible();
});

test("longer labels keep the controls on the screen", async ({ page }) => {
  for (const viewport of [PHONE, { width: 1366, height: 768 }]) {
    await page.setViewportSize(viewport);
    await open(page);
    await page.evaluate(() => {
      for (const label of document.querySelectorAll(".controls .button, .actions .button")) label.append(" machen");
    });
    await expect(button(page, "Next step machen")).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
  }
});

test("numbers, names, formulas and the editor are not translated, and sentences are", async ({ page }) => {
  await page.goto(`./${link("max 17chairs + 29tables\nWood: 31chairs + 43tables <= 977\nLabour: chairs + tables <= 29")}`);
  await ready(page);
  await press(page, "Enter tables", "Leave s2");
  const wrong = await page.evaluate(translate, { asChrome: true });
  await press(page, "«Solve all»");
  await expect(page.getByLabel("Result")).toContainText("Wood");
  const texts = [...wrong, ...(await page.evaluate(translate, { asChrome: true }))];
  await editor(page).fill("max 17chairs * tables\nchairs <= 29");
  await expect(page.getByRole("alert")).toContainText("chairs * tables");
  texts.push(...(await page.evaluate(translate, { asChrome: true })));
  expect(texts.filter((text) => /chairs|tables|Wood|Labour|17|29|31|43|977/.test(text))).toEqual([]);
  expect(texts).toContain("Next step");
  // A translator ends a sentence at a button or a block.
  await expect(page.getByRole("status").locator("p :is(button, div)")).toHaveCount(0);
});
