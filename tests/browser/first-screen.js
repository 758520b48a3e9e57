// What a first visit must fetch before its first pivot.

import { press } from "./harness.js";

/** In bytes, compressed with brotli. */
export const BUDGET = 400_000;
export const LATER_FILES = /\/part\d+-/;

/**
 * Makes the opening example's first pivot while every later module is held back.
 * @returns {Promise<[name: string, content: Buffer][]>}
 */
export async function firstScreenFiles(page) {
  const responses = [];
  page.on("response", (response) => responses.push(response));
  await page.route(LATER_FILES, () => {});
  await page.goto("./");
  await press(page, "Enter x1", "Leave s1", "Enter x2");
  await page.evaluate(() => document.fonts.ready);
  const name = (response) => response.url().split("/").pop().replace(/-[0-9a-f]{12,}/, "") || "index.html";
  return Promise.all(responses.map(async (response) => [name(response), await response.body()]));
}
