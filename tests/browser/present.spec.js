import jsQR from "jsqr";
import { REDDY_MIKKS, button, editor, expect, expectAccessible, open, press, ready, reload, test } from "./harness.js";

const tableau = (page) => page.getByLabel("Current tableau");
const marked = (page, mark) => tableau(page).locator(`.mark-${mark}`).first();

test("a remote goes one reveal at a time, through a reload", async ({ page }) => {
  await open(page);
  await press(page, "Present");
  await expect(editor(page)).toBeHidden();
  await expect(marked(page, "entering")).toBeHidden();

  await page.keyboard.press("PageDown");
  await expect(marked(page, "entering")).toBeVisible();
  await expect(tableau(page)).not.toContainText("÷");
  await page.keyboard.press("Space");
  await expect(tableau(page)).toContainText("24 ÷ 6 = 4");

  await reload(page);
  await expect(tableau(page)).toContainText("24 ÷ 6 = 4");
  await expect(marked(page, "pivot")).toBeHidden();
  await page.keyboard.press("ArrowRight");
  await expect(marked(page, "pivot")).toHaveText("6");
  await page.keyboard.press("PageDown");
  await expect(tableau(page)).toContainText("−2/3");
  await page.keyboard.press("PageUp");
  await expect(marked(page, "pivot")).toHaveText("6");

  // After a click the remote goes on from there, rather than pressing what was clicked.
  await press(page, "Leave s1", "Enter x2");
  await page.keyboard.press("Space");
  await expect(tableau(page)).toContainText("÷");
  await expectAccessible(page);
  await press(page, "Stop presenting");
  await expect(editor(page)).toBeVisible();
});

for (const [width, height, type] of [[1024, 768, 19], [1920, 1080, 28]]) {
  test(`the question, tableau and graph are large and whole at ${width}×${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page, REDDY_MIKKS, { present: 1 });
    for (let reveal = 0; reveal < 7; reveal++) await page.keyboard.press("PageDown");
    await expect(marked(page, "pivot")).toHaveText("4/3");
    for (const part of [page.getByRole("status"), tableau(page), page.getByRole("img", { name: /^Feasible region/ })]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
    expect(await tableau(page).evaluate((table) => parseFloat(getComputedStyle(table).fontSize))).toBeGreaterThan(type);
  });
}

test("a wide tableau goes across the screen rather than shrink or scroll", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await open(page, "min 2x1 + 3x2\n1/2 x1 + 1/4 x2 <= 4\nx1 + 3x2 >= 20\nx1 + x2 = 10", { method: "big-m", present: 1 });
  for (let reveal = 0; reveal < 6; reveal++) await page.keyboard.press("PageDown");
  await expect.poll(async () => (await tableau(page).boundingBox()).width).toBeGreaterThan(950);
  await expect(tableau(page)).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByRole("img", { name: /^Feasible region/ })).toBeInViewport({ ratio: 0.99 });
});

for (const [example, reveals] of [
  ["Ties are the same in the revised method", 4],
  ["Ups and downs need a variable each", 1],
]) {
  test(`“${example}” is whole on a small projector`, async ({ page }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await open(page);
    await press(page, "Examples");
    await page.getByRole("button", { name: example }).click();
    await press(page, "Present");
    for (let reveal = 0; reveal < reveals; reveal++) await page.keyboard.press("PageDown");
    const cutOff = () =>
      page.locator(".current, .current .scroll").evaluateAll((parts) => parts.filter((part) => part.scrollWidth > part.clientWidth + 1).length);
    await expect.poll(cutOff).toBe(0);
    await expect(page.locator(".current")).toBeInViewport({ ratio: 0.99 });
  });
}

test("the remote goes back to the standard form, and gives nothing away at the Watch level", async ({ page }) => {
  await open(page, REDDY_MIKKS, { level: "watch", present: 1 });
  await page.keyboard.press("PageUp");
  await expect(page.getByRole("heading", { name: "Standard form" })).toBeVisible();
  await press(page, "Forward", "Forward");
  await expect(marked(page, "entering")).toBeVisible();
  await expect(tableau(page)).not.toContainText("÷");
});

test("the QR code carries the class on from this step", async ({ page, context }) => {
  await open(page, REDDY_MIKKS, { present: 1 });
  await press(page, "Enter x1", "Leave s1", "QR code");
  const shot = await page.getByRole("img", { name: /QR code/ }).screenshot();
  const { pixels, size } = await page.evaluate(async (png) => {
    const [image, size] = [Object.assign(new Image(), { src: `data:image/png;base64,${png}` }), 400];
    await image.decode();
    const canvas = new OffscreenCanvas(size, size).getContext("2d");
    canvas.drawImage(image, 0, 0, size, size);
    return { pixels: canvas.getImageData(0, 0, size, size).data, size };
  }, shot.toString("base64"));

  const phone = await context.newPage();
  await phone.goto(jsQR(pixels, size, size).data);
  await ready(phone);
  await expect(tableau(phone)).toContainText("−2/3");
  await expect(button(phone, "Present")).toBeVisible();
});
