// Every kind of lesson in the system's Firefox and WebKit, which Playwright cannot drive: it needs builds of its own.

import { spawn } from "node:child_process";
import puppeteer from "puppeteer-core";
import { serve } from "../../scripts/site/server.js";
import { which } from "./chromium.js";
import { LESSON_LINKS, finishLesson } from "./every-lesson.js";
import { SITE, expect, test } from "./harness.js";

const named = (name) => `//button[@aria-label="${name}" or normalize-space()="${name}"]`;

/** `click` takes an XPath, and `read` a function to run in the page. */
async function doLesson({ click, read }) {
  const verdict = () => read(() => document.querySelector("[role=status]")?.dataset.verdict ?? "none");
  await expect.poll(() => read(() => Boolean(document.querySelector(".app"))), { timeout: 60_000 }).toBe(true);
  for (const [name, expected] of [
    ["Enter x1", "right"],
    ["Leave s2", "wrong"],
    ["Leave s1", "right"],
    ["Optimal", "wrong"],
    ["Enter x2", "right"],
    ["Leave s4", "wrong"],
    ["Leave s2", "right"],
    ["Optimal", "right"],
  ]) {
    await click(named(name));
    await expect.poll(verdict, { message: name }).toBe(expected);
  }
  expect(await read(() => document.querySelector(".coach").textContent)).toMatch(/z = 21/);
  const graph = () => read(() => document.querySelector("[role=img][aria-label^=Feasible]").getAttribute("aria-label"));
  await expect.poll(graph).toContain("Path: (0, 0), (4, 0), (3, 3/2)");
}

/** `visit` takes an address. A change of its query makes a new page, with its own modules to load. */
async function doEveryLesson(site, { visit, read }) {
  for (const [k, [name, fragment]] of Object.entries(LESSON_LINKS).entries()) {
    await visit(`${site}?${k}${fragment}`);
    expect.soft((await read(finishLesson)).faults, name).toEqual([]);
    // Firefox reports a fetch that a navigation cuts short as an error.
    await expect.poll(() => read(() => Boolean(document.querySelector(".app.whole"))), { intervals: [50] }).toBe(true);
  }
}

test("every kind of lesson passes in Firefox", async ({ site }) => {
  const executablePath = which("firefox-esr") ?? which("firefox");
  test.skip(!executablePath, "Firefox is not installed");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, defaultViewport: { width: 1366, height: 768 } });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(site);
    const driver = {
      visit: (address) => page.goto(address),
      click: (path) => page.click(`xpath/${path}`),
      read: (look) => page.evaluate(look),
    };
    await doLesson(driver);
    await doEveryLesson(site, driver);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});

test("every kind of lesson passes in WebKit", async ({ site }) => {
  test.skip(!which("WebKitWebDriver") || !which("xvfb-run"), "WebKit's driver is not installed");
  const placeholder = await serve(SITE);
  const { origin, port } = new URL(placeholder.url);
  placeholder.close();
  const driver = spawn("xvfb-run", ["-a", "-s", "-screen 0 1440x1000x24", "WebKitWebDriver", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  });
  async function send(path, body) {
    const { value } = await (await fetch(origin + path, { method: "POST", body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  try {
    await expect.poll(() => fetch(`${origin}/status`).then(Boolean, () => false), { timeout: 60_000 }).toBe(true);
    const session = `/session/${(await send("/session", { capabilities: {} })).sessionId}`;
    await send(`${session}/url`, { url: site });
    const browser = {
      visit: (url) => send(`${session}/url`, { url }),
      async click(path) {
        const [element] = Object.values(await send(`${session}/element`, { using: "xpath", value: path }));
        await send(`${session}/element/${element}/click`, {});
      },
      read: (look) => send(`${session}/execute/sync`, { script: `return (${look})()`, args: [] }),
    };
    await doLesson(browser);
    await doEveryLesson(site, browser);
  } finally {
    // The whole group: the display, the driver and the browser.
    process.kill(-driver.pid);
  }
});
