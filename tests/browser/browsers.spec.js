// What the page does about browsers that are old, or that delete what is stored.

import { editor, expect, open, press, test } from "./harness.js";

test("a browser that is too old is told so, and a recent one is not", async ({ page }) => {
  await open(page);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.addInitScript(() => (CSS.supports = () => false));
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("This browser is too old for Pivotlab");
});

test("persistent storage is asked for once there is work, and the page says what was answered", async ({ page }) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 0;
    navigator.storage.persisted = async () => window.asked > 0;
  });
  await open(page);
  await press(page, "Open");
  await expect(page.getByText("Safari does so after seven days without a visit")).toBeVisible();
  await press(page, "Open");
  await editor(page).fill("max x\nx <= 3");
  await expect.poll(() => page.evaluate(() => window.asked)).toBe(1);
  await press(page, "Enter x", "Open");
  await expect(page.getByText("has agreed not to delete it")).toBeVisible();
});

test("a table is copied in a browser that copies only a selection", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.addInitScript(() => {
    const execute = document.execCommand.bind(document);
    document.execCommand = (command) => !getSelection().isCollapsed && execute(command);
  });
  await open(page);
  await press(page, "Export", "Copy as a table");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("6\t4\t1\t0\t0\t0\t24");
  expect(await page.evaluate(() => getSelection().isCollapsed)).toBe(true);
});
