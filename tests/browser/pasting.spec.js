// Pasting a text that does not read, and opening Excel workbooks.

import { PHONE, button, editor, expect, expectAccessible, open, press, test } from "./harness.js";

const POST = `Can anyone check question 4(b)?
# Maximise P = 6x + y
# kiln: 2x + 5y <= 30
# loom: x - y <= 4
My book says P = 44 at x = 7. (6 marks)`;
const CLEAN = "max P = 6x + y\nsubject to\n  kiln: 2x + 5y <= 30\n  loom: x - y <= 4\n";

const suggestion = (page) => page.getByRole("region", { name: "Likeliest reading" });
const mark = (page) => page.getByText("This is the last model that could be read.");
const workbookFile = (name) => new URL(`workbooks/${name}.xlsx`, import.meta.url).pathname;
const openWorkbook = (page, name) => page.getByLabel("File to open").setInputFiles(workbookFile(name));

test("a suggestion is offered, is used only on a click, and is taken back with the pivots", async ({ page }) => {
  await open(page);
  await press(page, "Enter x1", "Leave s1");
  await editor(page).fill(POST);
  await expect(suggestion(page)).toContainText("kiln");
  await expect(page.getByRole("alert")).toContainText("neither the objective nor a constraint");
  await expect(page.locator(".underlines s").last()).toHaveText("My book says P = 44 at x = 7. (6 marks)");
  await expect(editor(page)).toHaveValue(POST);
  await expect(mark(page)).toBeVisible();
  await expect(page.getByRole("tabpanel").locator("> :not(p)").first()).not.toHaveCSS("opacity", "1");

  await press(page, "Use this reading");
  await expect(editor(page)).toHaveValue(CLEAN);
  await expect(button(page, "Enter x")).toBeVisible();
  await expect(mark(page)).toBeHidden();

  await press(page, "Undo");
  await expect(editor(page)).toHaveValue(POST);
  await expect(page.getByText("Iteration 1", { exact: true }).first()).toBeVisible();

  await press(page, "Use this reading");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(editor(page)).toHaveValue(POST);
});

test("on a phone, a model typed with its artificials becomes a Big-M lesson", async ({ page }) => {
  const typed = "min 6x + y + Ma1\nx + y + a1 = 5";
  await page.setViewportSize(PHONE);
  await open(page);
  await press(page, "Model");
  await editor(page).fill(typed);
  await expect(button(page, "Use this reading")).toBeInViewport();
  await press(page, "Use this reading");
  await expect(editor(page)).toHaveValue("min 6x + y\nx + y = 5");
  await expect(page.getByLabel("Method", { exact: true }).locator(":checked")).toHaveText(/Big-M/);
  await press(page, "Bring back my text");
  await expect(editor(page)).toHaveValue(typed);
});

test("nothing is suggested for a row that is only half typed", async ({ page }) => {
  await open(page, "max 6x + y\n2x + 5y <= 30");
  await editor(page).fill("max 6x + y\n2x + 5y <= 30\nx - y <=");
  await expect(page.getByRole("alert")).toContainText("the right side is missing");
  await expect(suggestion(page)).toHaveCount(0);
});

test("a workbook's model can be pivoted", async ({ page }) => {
  await open(page);
  await openWorkbook(page, "one-model");
  await expect(page.getByText("Opened one-model.xlsx, sheet Paint.")).toBeVisible();
  await press(page, "Enter Exterior", "Leave s1", "Solve all");
  await expect(page.getByLabel("Current tableau")).toContainText("21");
});

test("among several sheets the user picks one, and one that is not linear says why", async ({ page }) => {
  await open(page);
  await openWorkbook(page, "several-models");
  const dialog = page.getByRole("dialog", { name: "Open a workbook" });
  await expect(dialog.getByRole("listitem").last()).toContainText("Cell B3 on the sheet “Fence” (=B1*B2) is not linear");
  await expect(button(dialog, "Fence")).toBeDisabled();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(button(page, "Enter x1")).toBeVisible();

  await openWorkbook(page, "several-models");
  await press(dialog, "Feed");
  await expect(dialog).toBeHidden();
  await expect(editor(page)).toHaveValue(/min Total_cost/);
});
