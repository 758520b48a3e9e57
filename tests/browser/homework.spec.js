// A set as homework: written, worked, handed in and marked.

import { readFileSync } from "node:fs";

import { PHONE, button, checkbox, editor, expect, expectAccessible, field, open, press, ready, said, tab, test } from "./harness.js";
import { examples, handIn, inSet, openSet, saved, statement } from "./sets.js";

const FROZEN_SET = readFileSync("tests/frozen/v1-set.txt", "utf8");
const FROZEN_HAND_IN = readFileSync("tests/frozen/v1.hand-in.json", "utf8");

const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const choose = (page, name, label) => page.getByRole("combobox", { name, exact: true }).selectOption({ label });
const marks = (page) => page.getByRole("table", { name: "Marks" });

async function openBuilder(page) {
  await press(page, "New");
  await page.getByRole("button", { name: /^Problem set/ }).click();
}

async function drop(page, files) {
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of files) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, files);
}

test("a set is written, worked by two students, handed in and marked", async ({ page, browser }) => {
  await open(page);
  await openBuilder(page);
  await field(page, "Title of the set").fill("Week 3");
  await choose(page, "An example or a story", "Two reductions can be enough (Joe Klyne)");
  await press(page, "My model", "Move up");
  await field(page, "Title").fill("Paint <b>");
  await checkbox(page, "Allow hints").uncheck();
  await choose(page, "Question", "Dual simplex");
  await expect(page.getByRole("alert")).toContainText("needs a start that is optimal");
  await choose(page, "Question", "Simplex");
  await expectAccessible(page);

  await page.reload();
  await ready(page);
  await openBuilder(page);
  await page.getByRole("radio", { name: "Give it out" }).check();
  await expect(page.getByRole("dialog")).toContainText("not for exams");
  const link = await field(page, "Link").inputValue();
  await press(page, "Close");

  const work = async (name, solve) => {
    const context = await browser.newContext();
    const student = await context.newPage();
    await student.goto(link);
    await expect(statement(student)).toContainText("1. Paint <b>");
    await expect(button(student, "Hint")).toBeHidden();
    await solve(student);
    const text = await handIn(student, name);
    await context.close();
    return text;
  };
  const worked = await work("Student A", async (student) => {
    await press(student, "Enter x1", "Leave s2", "Leave s1");
    await student.reload();
    await press(student, "Enter x2", "Leave s2", "Optimal", "Next problem", "Hint");
  });
  const helped = await work("=1+1", (student) => press(student, "Solve all"));

  await drop(page, [["a.json", worked], ["b.json", helped], ["copy.json", worked], ["cut.json", worked.slice(0, 99)], ["old.json", FROZEN_HAND_IN]]);
  await expect(marks(page).getByRole("row")).toHaveCount(3);
  await expect(marks(page).getByRole("row", { name: /^=1\+1/ })).toContainText("Helped5 given");
  await expect(marks(page).getByRole("row", { name: /^Student A/ })).toContainText("Finished1 wrongUnfinished1 hint");
  await expect(page.getByRole("list", { name: "Files to look at" })).toContainText(/copy\.json.*second copy.*cut\.json.*damaged.*old\.json.*another set/);
  await expect(page.getByRole("row", { name: /Not the smallest ratio/ })).toContainText("1 of 2");
  expect(await saved(page, "Save as CSV")).toContain(`"'=1+1",1,0,1,0,0,5`);
  await expectAccessible(page);

  await page.getByRole("button", { name: /^Student A, problem 1/ }).click();
  await press(page, "2. Wrong");
  await expect(page.getByRole("region", { name: "Student’s work" })).toContainText(/Which variable leaves\?Not s2/);
  await expectAccessible(page);
});

test("work in a set leaves the student's own model and pivots alone", async ({ page, site }) => {
  await open(page, "max 7a + 9b\na + b <= 11");
  await press(page, "Enter b");
  await openSet(page, examples("first-pivots", "dakota"));
  await press(page, "Enter x1", "Next problem");
  await page.reload();
  await inSet(page);
  await expect(statement(page)).toContainText("Dakota");
  await expectAccessible(page);
  await tab(page, "My model").click();
  await expect(editor(page)).toHaveValue(/7a \+ 9b/);
  await expect(said(page, "Which variable leaves?")).toBeVisible();

  await page.goto(site);
  await openSet(page, examples("first-pivots", "dakota"));
  await expect(said(page, "Which variable leaves?")).toBeVisible();
  await press(page, "Hand in", "Not your work? Start the set again");
  await expect(said(page, "Which variable enters?")).toBeVisible();
  await press(page, "Bring it back");
  await expect(said(page, "Which variable leaves?")).toBeVisible();
});

test("a set in a course page's frame keeps its progress, and fits a phone", async ({ page, site }) => {
  await page.setViewportSize(PHONE);
  const frame = `<iframe title="Set" width="380" height="800" src="${site}#set=${encodeURIComponent(examples("first-pivots", "dakota"))}"></iframe>`;
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body: frame }));
  await page.goto(`${site}course.html`);
  const set = page.frameLocator("iframe");
  await press(set, "Enter x1");
  await page.reload();
  await expect(said(set, "Which variable leaves?")).toBeVisible();
  await expect(button(set, "Hand in")).toBeInViewport({ ratio: 1 });
});

test("a faulty set says where, and its other problems still open", async ({ page }) => {
  await openSet(page, `# Title: A\n\nmax x\nx * y <= 1\n${examples("first-pivots")}`);
  await expect(page.getByRole("alert")).toContainText("Line 4");
  await press(page, "Next problem", "Enter x1", "Hand in", "Save hand-in");
  await expect(page.getByRole("alert")).toContainText("Type your name first");
  await page.goto("./#set1=AAAA");
  await expect(page.getByText("The link to the set is damaged")).toBeVisible();
  await expect(editor(page)).toBeVisible();
});

test("a problem's note can be rewritten in the builder", async ({ page }) => {
  await open(page);
  await openBuilder(page);
  await page.getByLabel("Set to edit").setInputFiles(file("set.txt", "# Title: A\n# Note: Old\n\nmax x\nx <= 1\n"));
  await expect(field(page, "Note")).toHaveValue("Old");
  await field(page, "Note").fill("");
  await field(page, "Note").pressSequentially("New");
  await expect(field(page, "Note")).toHaveValue("New");
});

test("a printed sheet has a name line for each version, blank tableaus and a key", async ({ page }) => {
  await open(page);
  await page.evaluate(() => (window.print = () => {}));
  await openBuilder(page);
  await page.getByLabel("Set to edit").setInputFiles(file("set.txt", FROZEN_SET));
  await expect(field(page, "Title of the set")).toHaveValue(/^Week 3/);
  await page.getByRole("radio", { name: "Give it out" }).check();
  await choose(page, "Versions", "3 versions");
  await press(page, "Print or PDF");
  const paper = page.locator(".printout");
  await expect(paper.locator(".name-line")).toHaveCount(3);
  await expect(paper).toContainText("Key to problem 2, version 3: Your own diet");
  expect(await paper.locator("td:empty").count()).toBeGreaterThan(300);
});

test("300 hand-ins wait for their set's file, and are marked while the page answers", async ({ page }) => {
  await open(page);
  const handIns = Array.from({ length: 300 }, (_, k) => file(`${k}.json`, FROZEN_HAND_IN.replace("Student 1", `Student ${k}`)));
  await page.getByLabel("File to open").setInputFiles(handIns);
  await expect(page.getByRole("dialog")).toContainText("Add that set’s file too");
  // Timers run only while the page is free, so counting them shows that marking gave way, on a machine of any speed.
  await page.evaluate(() => {
    window.turns = 0;
    setInterval(() => (window.turns += document.body.textContent.includes("Marking…")));
  });
  await page.getByLabel("Files to mark").setInputFiles(file("set.txt", FROZEN_SET));
  await expect(marks(page).getByRole("row")).toHaveCount(301, { timeout: 60_000 });
  expect(await page.evaluate(() => window.turns)).toBeGreaterThan(2);
});

test("the wrong version of a set is named as the cause, and the right one then marks the same files", async ({ page }) => {
  await open(page);
  await drop(page, [["a.json", FROZEN_HAND_IN], ["edited.txt", FROZEN_SET.replace("<= 24", "<= 25")]]);
  await expect(page.getByRole("list", { name: "Files to look at" })).toContainText("another version of this one");
  await drop(page, [["set.txt", FROZEN_SET]]);
  await expect(marks(page).getByRole("row", { name: /^Student 1/ })).toContainText("4 of 5");
});

test("a second tab follows the first, and does not undo its work", async ({ page, context }) => {
  const second = await context.newPage();
  for (const each of [page, second]) await openSet(each, examples("first-pivots", "dakota"));
  await press(page, "Enter x1", "Leave s1", "Enter x2", "Leave s2", "Optimal");
  await expect(said(second, "Optimal: z = 21")).toBeVisible();
  await press(second, "Next problem", "Enter x1");
  await second.close();
  await page.reload();
  await expect(said(page, "Optimal: z = 21")).toBeVisible();
});
