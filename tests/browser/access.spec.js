import { button, editor, expect, expectAccessible, open, press, tab, test } from "./harness.js";

const TABS = ["Simplex", "Graph", "Analysis", "Practice"];

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing on any tab or in any menu, in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await open(page);
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await press(page, "Enter x1", "Leave s1", "Enter x2", "Leave s4");
    for (const name of TABS) {
      await tab(page, name).click();
      await expectAccessible(page);
    }
    for (const menu of ["Examples", "Open", "Export", "Share", "Settings"]) {
      await press(page, menu);
      await expectAccessible(page);
      await page.keyboard.press("Escape");
      await expect(button(page, menu)).toBeFocused();
    }
  });
}

// 1366×768 at 200% zoom lays out as 683×384.
for (const [width, height] of [[320, 640], [683, 384]]) {
  test(`at ${width}×${height} nothing scrolls sideways, and the lesson can be done`, async ({ page }) => {
    const expectNoOverflow = () =>
      expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    await page.setViewportSize({ width, height });
    await open(page);
    await press(page, "Enter x1", "Leave s1", "Enter x2", "Leave s2", "Optimal");
    await expect(page.getByRole("status")).toHaveAttribute("data-verdict", "right");
    for (const name of TABS) {
      await press(page, "Menu");
      await tab(page, name).click();
      await expectNoOverflow();
    }
    await press(page, "Menu");
    await tab(page, "Simplex").click();
    await press(page, "Model");
    await expect(editor(page)).toBeInViewport();
    await expectNoOverflow();
    await expectAccessible(page);
  });
}

test("the header fits on either side of every width at which it changes", async ({ page }) => {
  await open(page);
  for (const width of [1120, 1119, 1024, 992, 991, 768, 767, 320]) {
    await page.setViewportSize({ width, height: 700 });
    const spare = await page.getByRole("banner").evaluate((header) => {
      const shown = [...header.querySelectorAll("button")].filter((button) => button.checkVisibility({ visibilityProperty: true }));
      return innerWidth - Math.max(...shown.map((button) => button.getBoundingClientRect().right));
    });
    expect(spare, `at ${width}`).toBeGreaterThanOrEqual(12);
    await expect(tab(page, "Graph")).toBeVisible({ visible: width >= 768 });
  }
});

test("the arrow keys move between the tabs", async ({ page }) => {
  await open(page);
  await tab(page, "Simplex").focus();
  await page.keyboard.press("ArrowLeft");
  await expect(tab(page, "Learn")).toBeFocused();
  await expect(page.getByRole("tabpanel", { name: "Learn" })).toBeVisible();
});

test("a fraction is stacked, and copies on one line", async ({ page }) => {
  await open(page, "max x\n-2/3 x >= -7/11");
  const fraction = page.getByRole("math", { name: "−7/11" }).first();
  const [over, under] = await fraction.getByText("7/11").evaluate(({ firstChild, lastChild }) =>
    [firstChild, lastChild].map((digits) => {
      const range = document.createRange();
      range.selectNode(digits);
      return range.getBoundingClientRect().toJSON();
    }),
  );
  expect(under.top).toBeGreaterThan(over.top + 0.8 * over.height);
  expect(under.left).toBeLessThan(over.left);
  await fraction.selectText();
  expect(await page.evaluate(() => getSelection().toString())).toBe("−7/11");
});
