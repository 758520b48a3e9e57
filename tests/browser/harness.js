// Every test gets the built site, under a sub-path on a free port, and fails on any console error, panic or
// request to another host.

import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/site/server.js";

export { expect };

export const SITE = process.env.PIVOTLAB_SITE ?? "dist";
export const PHONE = { width: 390, height: 844 };

export const REDDY_MIKKS = `max z = 5x1 + 4x2
M1: 6x1 + 4x2 <= 24
M2: x1 + 2x2 <= 6
Market: -x1 + x2 <= 1
Demand: x2 <= 2
x1, x2 >= 0`;

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await serve(SITE, { base: "/course/pivotlab/" });
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  // A test that provokes a problem on purpose checks this list and empties it.
  problems: [
    async ({ context }, use) => {
      const problems = watch(context);
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
});

/** The problems that the pages of a browser context meet from now on. */
export function watch(context) {
  const problems = [];
  context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  context.on("weberror", (error) => problems.push(String(error.error())));
  context.on("request", (request) => {
    if (/^https?:\/\/(?!127\.0\.0\.1[:/])/.test(request.url())) problems.push(`requested ${request.url()}`);
  });
  return problems;
}

/** The hand-written link to a model, with options such as `{ method: "big-m", view: "graph" }`. */
export function link(model, options = {}) {
  const pairs = Object.entries({ lp: model, ...options });
  return `#${pairs.map(([key, value]) => `${key}=${encodeURIComponent(value)}`).join("&")}`;
}

/** Opens the page on a model, or with none on its opening example. */
export async function open(page, model, options) {
  await page.goto(`./${model === undefined ? "" : link(model, options)}`);
  await ready(page);
}

export async function ready(page) {
  await page.locator(".app.whole").waitFor();
  // A link leaves the address once it is open.
  await page.waitForFunction(() => !location.hash);
}

export async function reload(page) {
  await page.reload();
  await ready(page);
}

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const editor = (page) => page.getByRole("textbox", { name: "Model", exact: true });
export const tab = (page, name) => page.getByRole("tab", { name, exact: true });
export const field = (page, name) => page.getByRole("textbox", { name, exact: true });
export const checkbox = (page, name) => page.getByRole("checkbox", { name, exact: true });

/** The coach's message that holds this text. */
export const said = (page, text) => page.getByRole("status").filter({ hasText: text }).first();

/** Fills in an exam question's fields by their names, and has them checked. */
export async function check(page, texts, label = "Check") {
  for (const [name, text] of Object.entries(texts)) await field(page, name).fill(text);
  await press(page, label);
}

/** Presses buttons by their names, in order. */
export async function press(page, ...names) {
  for (const name of names) await button(page, name).click();
}

/** Clicks the opening example through to its optimum. */
export async function solveReddyMikks(page) {
  await press(page, "Enter x1", "Leave s1", "Enter x2", "Leave s2", "Optimal");
  await expect(page.getByRole("status")).toHaveAttribute("data-verdict", "right");
  await expect(page.getByLabel("Current tableau")).toContainText("21");
}

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page })
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
    .analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)}`))).toEqual([]);
}
