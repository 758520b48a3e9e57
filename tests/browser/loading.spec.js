// The modules after the first: what works before they arrive, and when they cannot.

import { brotliCompressSync } from "node:zlib";
import { LESSON_LINKS, finishLesson } from "./every-lesson.js";
import { BUDGET, LATER_FILES, firstScreenFiles } from "./first-screen.js";
import { button, editor, expect, link, press, ready, reload, solveReddyMikks, tab, test } from "./harness.js";

const OWN_MODEL = "max 3a + 2b\na + b <= 4\na <= 3";
const graph = (page) => page.getByRole("img", { name: /^Feasible region/ });

/** Holds back every later module, until the function that it returns is called. */
async function holdBack(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(LATER_FILES, (route) => released.then(() => route.continue()).catch(() => {}));
  return release;
}

/** The page then fetches only what is wanted. */
const neverIdle = (page) => page.addInitScript(() => (window.requestIdleCallback = () => 0));

test("the first screen keeps to its budget", async ({ page }) => {
  const files = await firstScreenFiles(page);
  expect(files.map(([name]) => name)).toEqual(expect.arrayContaining(["index.html", "web_bg.wasm", "inter.woff2"]));
  expect(files.reduce((sum, [, content]) => sum + brotliCompressSync(content).length, 0)).toBeLessThanOrEqual(BUDGET);
});

test("the opening lesson is finished on the first module, and its graph catches up", async ({ page }) => {
  const release = await holdBack(page);
  await page.goto("./");
  await press(page, "Enter x1", "Leave s2");
  await expect(page.getByRole("status")).toHaveAttribute("data-verdict", "wrong");
  await press(page, "Leave s1", "Undo", "Undo");
  await solveReddyMikks(page);
  const board = await page.getByLabel("Current tableau").boundingBox();
  release();
  await expect(graph(page)).toHaveAccessibleName(/Path: \(0, 0\), \(4, 0\), \(3, 3\/2\)/);
  expect(await page.getByLabel("Current tableau").boundingBox()).toEqual(board);
});

test("what is typed before the reader arrives is read then, and the earlier pivots are offered back", async ({ page }) => {
  const release = await holdBack(page);
  await page.goto("./");
  await press(page, "Enter x1", "Leave s1");
  await editor(page).fill(OWN_MODEL);
  await expect(page.getByRole("tabpanel")).toHaveText("Loading…");
  release();
  await expect(button(page, "Enter a")).toBeVisible();
  await expect(editor(page)).toBeFocused();
  await press(page, "Bring back my pivots", "Enter x2", "Leave s2");
});

test("what is typed before the reader arrives outlasts a reload", async ({ page }) => {
  const release = await holdBack(page);
  await page.goto("./");
  await editor(page).fill(OWN_MODEL);
  await page.reload();
  release();
  await expect(editor(page)).toHaveValue(OWN_MODEL);
  await press(page, "Enter a", "Leave s2");
});

test("a link, and then a file, wait for the reader", async ({ page }) => {
  const release = await holdBack(page);
  await page.goto("./");
  await expect(button(page, "Enter x1")).toBeVisible();
  await page.evaluate((fragment) => (location.hash = fragment), link(OWN_MODEL));
  await page.getByLabel("File to open").setInputFiles({ name: "own.txt", mimeType: "text/plain", buffer: Buffer.from("max 7p\np <= 2") });
  await expect(page.locator(".waiting")).toHaveText("Loading…");
  release();
  await expect(button(page, "Enter p")).toBeVisible();
  await press(page, "Open");
  await expect(page.getByRole("button", { name: /^max 3a/ })).toBeVisible();
});

test("Start here, pressed before anything has arrived, opens the course", async ({ page }) => {
  const release = await holdBack(page);
  await page.goto("./");
  await page.getByRole("button", { name: /Start here/ }).click();
  release();
  await expect(page.getByText("Chapter 1 of 14")).toBeVisible();
});

test("a link stays in the address when its reader cannot load", async ({ page, problems }) => {
  await page.route(LATER_FILES, (route) => route.abort());
  await page.goto(`./${link(OWN_MODEL)}`);
  await expect(page.getByText("Pivotlab could not load")).toBeVisible();
  await page.unroute(LATER_FILES);
  await reload(page);
  await expect(editor(page)).toHaveValue(OWN_MODEL);
  problems.length = 0;
});

test("a module that failed can be fetched again", async ({ page, problems }) => {
  await page.route(LATER_FILES, (route) => route.abort());
  await page.goto("./");
  await tab(page, "Analysis").click();
  await expect(page.getByRole("alert")).toContainText("did not load");
  await page.unroute(LATER_FILES);
  await button(page, "Try again").click();
  await expect(page.getByRole("columnheader", { name: "Dual price" })).toBeVisible();
  problems.length = 0;
});

test("each kind of lesson works with only the modules that it asks for", async ({ page }) => {
  await neverIdle(page);
  for (const [k, [name, fragment]] of Object.entries(LESSON_LINKS).entries()) {
    await page.goto(`./?${k}${fragment}`);
    expect.soft((await page.evaluate(finishLesson)).faults, name).toEqual([]);
    await expect(page.locator(".app.whole")).toHaveCount(0);
  }
});

test.describe("after a new release has replaced the files", () => {
  const replaceSite = (page) => page.route(/-[0-9a-f]{16}/, (route) => route.fulfill({ status: 404 }));

  test("a tab that had loaded whole goes on, and can start a worker", async ({ page }) => {
    await page.goto("./");
    await ready(page);
    await replaceSite(page);
    await page.getByLabel("File to open").setInputFiles("tests/browser/workbooks/one-model.xlsx");
    await expect(button(page, "Enter Exterior")).toBeVisible();
  });

  for (const storage of ["with", "without"]) {
    test(`a tab that had not offers a reload, which loses nothing ${storage} storage`, async ({ page, problems }) => {
      await neverIdle(page);
      if (storage === "without") await page.addInitScript(() => (Storage.prototype.setItem = () => undefined.full));
      await page.goto(`./${link(OWN_MODEL)}`);
      await press(page, "Enter a", "Leave s2");
      await expect(graph(page)).toBeVisible();
      await replaceSite(page);
      await tab(page, "Analysis").click();
      await expect(page.getByRole("alert")).toContainText("Pivotlab has been updated");
      await page.unrouteAll();
      await press(page, "Reload");
      await expect(page.getByRole("columnheader", { name: "Dual price" })).toBeVisible();
      await tab(page, "Simplex").click();
      await expect(graph(page)).toHaveAccessibleName(/Path: \(0, 0\), \(3, 0\)/);
      problems.length = 0;
    });
  }
});
