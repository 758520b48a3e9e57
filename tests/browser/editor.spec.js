import { PHONE, button, editor, expect, expectAccessible, open, press, test } from "./harness.js";

const PAINT = `# Paint
max z = 5x1 + 4x2
M1: 6x1 + 4x2 <= 24 # the first material
M2: x1 + 2x2 <= 6
x1, x2 >= 0`;

const panel = (page) => page.locator(".model-panel");
const readAs = (page) => panel(page).locator(".doc").filter({ has: page.locator(".equations") });
const cell = (page, name) => page.getByLabel(name, { exact: true });
const editAs = (page, name) => page.getByRole("radio", { name, exact: true }).check();
// While the grid is shown, the text is hidden behind it.
const text = (page) => page.locator("#model");

async function paste(page, content) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((content) => navigator.clipboard.writeText(content), content);
  await page.keyboard.press("ControlOrMeta+V");
}

test("a paste from a PDF is read, and its repairs are noted", async ({ page }) => {
  await open(page, PAINT);
  await editor(page).press("ControlOrMeta+A");
  await paste(page, "Máx Z = 2,5𝑥₁ + 4𝑥₂\ns.a.\n⎧ 3x1 + x2 £ 1.200\n⎩ x1 − x 2 ³ 1\nxi ≥ 0");
  await expect(readAs(page)).toContainText(/3x1 \+ x2\s*≤\s*1200/);
  await expect(readAs(page)).toContainText(/x1 − x2\s*≥\s*1/);
  await expect(page.getByRole("list", { name: "Assumptions" })).toContainText("damaged in copying");
  await press(page, "It means 1.2");
  await expect(editor(page)).toHaveValue(/£ 1\.2\n/);
});

test("a fault is underlined, the last good model stays, and one click mends it", async ({ page }) => {
  await open(page, PAINT);
  const faulty = PAINT.replace("24", "1,500");
  await editor(page).fill(faulty);
  await expect(page.getByRole("alert")).toContainText("Line 3. 1,500 can mean 1500 or 1.5");
  await expect(panel(page).locator("mark")).toHaveText("1,500");
  await expect(readAs(page)).toContainText("24");

  await editAs(page, "Grid");
  await expect(cell(page, "Right side of constraint 1")).toBeDisabled();
  await press(page, "Line 3.");
  await expect(editor(page)).toBeFocused();
  expect(await editor(page).evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd))).toBe("1,500");

  await press(page, "It means 1500");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(readAs(page)).toContainText("1500");
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(editor(page)).toHaveValue(faulty);
});

test("a missing parameter line is offered", async ({ page }) => {
  await open(page, PAINT);
  await editor(page).fill(PAINT.replace("5x1", "(5 - t)x1"));
  await press(page, "Add “parameter t >= 0”");
  await editAs(page, "Grid");
  await expect(cell(page, "x1 in the objective")).toHaveValue("5 - t");
});

test("the grid is worked by keyboard, and the text keeps its comments", async ({ page }) => {
  await open(page, PAINT);
  await editAs(page, "Grid");
  await expect(text(page)).toHaveValue(PAINT);
  await cell(page, "x2 in the objective").focus();
  await page.keyboard.type("2/3\n7");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press(">");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type("99");
  await page.keyboard.press("Escape");
  await expect(cell(page, "Right side of constraint 1")).toHaveValue("24");
  await cell(page, "Sign of x2").selectOption("free");
  await expectAccessible(page);
  await editAs(page, "Text");
  await expect(editor(page)).toHaveValue(
    PAINT.replace("5x1 + 4x2", "5x1 + 2/3 x2").replace("4x2 <=", "7x2 >=").replace("x1, x2 >= 0", "x1 >= 0\nx2 free"),
  );
});

test("a sign can be chosen while another cell is being typed in", async ({ page }) => {
  await open(page, PAINT);
  await editAs(page, "Grid");
  await cell(page, "x1 in the objective").focus();
  await page.keyboard.type("7");
  // A script or an extension can fire `change` alone, without moving the focus.
  await cell(page, "Sign of x2").evaluate((list) => {
    list.value = "free";
    list.dispatchEvent(new Event("change", { bubbles: true }));
  });
  await expect(text(page)).toHaveValue(/7x1 \+ 4x2[^]*x2 free/);
  await expect(cell(page, "Sign of x2")).toBeFocused();
});

test("the grid grows, shrinks, and refuses what is no number", async ({ page }) => {
  await open(page, PAINT);
  await editAs(page, "Grid");
  await press(page, "+ Variable");
  await page.keyboard.type("3");
  await press(page, "+ Constraint");
  await page.keyboard.type("abc");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("alert")).toContainText("“abc” is not a number.");
  await cell(page, "x1 in constraint 3").fill("8");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(text(page)).toHaveValue(/5x1 \+ 4x2 \+ 3x3\n[^]*\n8x1 <= 0\nx1, x2, x3 >= 0/);

  await press(page, "Remove x2", "Remove constraint 2");
  await expect(text(page)).not.toHaveValue(/x2|M2/);
  await press(page, "Put it back");
  await expect(cell(page, "Label of constraint 2")).toHaveValue("M2");
});

test("cells from a spreadsheet are pasted into the grid", async ({ page }) => {
  await open(page, PAINT);
  await editAs(page, "Grid");
  await cell(page, "x1 in constraint 2").focus();
  await paste(page, "1\t3\t9\r\n2\t1/2\t7\r\n");
  await expect(text(page)).toHaveValue(/M2: x1 \+ 3x2 <= 9\n2x1 \+ 0.5x2 <= 7\n/);
  await press(page, "It is a variable");
  await expect(cell(page, "x3 in constraint 3")).toHaveValue("7");

  await cell(page, "x1 in the objective").focus();
  await paste(page, "\tcorn\toats\t\tRHS\nMin\t3\t2\t\t\nLand\t1\t1\t>=\t40\n");
  await expect(cell(page, "oats in constraint 1")).toHaveValue("1");
  await expect(cell(page, "Maximize or minimize")).toHaveValue("min");
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test("the keys type signs and variables at the caret", async ({ page }) => {
    await open(page, PAINT);
    await button(page, "Model").tap();
    await editor(page).press("ControlOrMeta+End");
    await page.keyboard.press("Enter");
    for (const key of ["x1", "−", "x2", "≥"]) await page.getByRole("group", { name: "Keys" }).getByText(key).tap();
    await page.keyboard.type("1");
    await expect(editor(page)).toHaveValue(`${PAINT}\nx1 - x2 ≥ 1`);
  });
});
