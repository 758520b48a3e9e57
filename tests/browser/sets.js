// What the tests of problem sets share.

import { readFileSync } from "node:fs";

import { button, field } from "./harness.js";

/** A set made of files of the example library. */
export const examples = (...ids) => ids.map((id) => readFileSync(`assets/examples/${id}.txt`, "utf8")).join("\n");

export async function openSet(page, text, options = "") {
  await page.goto(`./#set=${encodeURIComponent(text)}${options}`);
  await inSet(page);
}

/** A set's link stays in the address, so this takes the place of `ready`. */
export const inSet = (page) => page.getByRole("navigation", { name: "Problems" }).waitFor();

export const statement = (page) => page.getByRole("region", { name: "Problem", exact: true });

/** The text of the file that a button saves. */
export async function saved(page, name) {
  const download = page.waitForEvent("download");
  await button(page, name).click();
  return readFileSync(await (await download).path(), "utf8");
}

export async function handIn(page, name) {
  await button(page, "Hand in").click();
  await field(page, "Your name").fill(name);
  const text = await saved(page, "Save hand-in");
  await button(page, "Close").click();
  return text;
}
