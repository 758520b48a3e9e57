// The site as it is delivered: loading, its security policy, offline use, updates and the single file.

import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { withPolicy } from "../../scripts/site/policy.js";
import { serve } from "../../scripts/site/server.js";
import { SITE, expect, open, ready, reload, solveReddyMikks, test } from "./harness.js";

test("a page that cannot load says so", async ({ page, problems }) => {
  await page.route("**/*.wasm", (route) => route.abort());
  await page.goto("./");
  await expect(page.getByText("Which variable enters?")).toBeVisible();
  await expect(page.getByText("Pivotlab could not load")).toBeVisible();
  await page.close();
  problems.length = 0;
});

test("the policy stops an injected script, and a request to another origin", async ({ page, problems }) => {
  const elsewhere = await serve(SITE);
  await open(page);
  const outcome = await page.evaluate(async (url) => {
    document.body.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
    const fetched = await fetch(url, { mode: "no-cors" }).then(Boolean, () => false);
    return { ran: "ran" in window, fetched };
  }, elsewhere.url);
  elsewhere.close();
  expect(outcome).toEqual({ ran: false, fetched: false });
  await page.close();
  expect(problems.splice(0).join()).toContain("Content Security Policy");
});

test("the policy's hashes hold for a page with Windows line endings", async ({ page, site }) => {
  const html = withPolicy(readFileSync(`${SITE}/index.html`, "utf8").replaceAll("\n", "\r\n"));
  await page.route(site, (route) => route.fulfill({ contentType: "text/html", body: html }));
  await open(page);
  await solveReddyMikks(page);
});

test("the server gives nothing from outside its folder", async ({ site }) => {
  const statusOf = async (path) => (await fetch(site + path)).status;
  expect(await statusOf("icons/icon.svg")).toBe(200);
  for (const path of ["..%2Fpackage.json", "..%5Cpackage.json", "icons%5Cicon.svg"]) expect(await statusOf(path), path).toBe(404);
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the site can be installed, picks up a new version, and works once its server is gone", async ({ page }, info) => {
    const copy = info.outputPath("site");
    cpSync(SITE, copy, { recursive: true });
    const server = await serve(copy, { base: "/lp/" });
    const cacheNames = () => page.evaluate(() => caches.keys());
    await page.goto(server.url);
    await page.evaluate(() => navigator.serviceWorker.ready);
    const devtools = await page.context().newCDPSession(page);
    const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
    expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);

    const [first] = await cacheNames();
    const change = (file, from, to) => writeFileSync(`${copy}/${file}`, readFileSync(`${copy}/${file}`, "utf8").replace(from, to));
    change("index.html", /<title>[^<]*/, "<title>Second version");
    change("service-worker.js", /"version":"\w+"/, '"version":"second"');
    await reload(page);
    await expect(page).toHaveTitle("Second version");
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    await expect.poll(cacheNames).toEqual([first.replace(/\w+$/, "second")]);

    await ready(page);
    server.close();
    await reload(page);
    await expect(page).toHaveTitle("Second version");
    await solveReddyMikks(page);
    await page.getByLabel("File to open").setInputFiles("tests/browser/workbooks/one-model.xlsx");
    await expect(page.getByRole("button", { name: "Enter Exterior" })).toBeVisible();
  });
});

test("the single file runs from disk and fetches nothing", async ({ page }, info) => {
  const file = info.outputPath("pivotlab.html");
  execFileSync(process.execPath, ["scripts/site/single-file.js", SITE, file]);
  const requests = [];
  page.on("request", (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  await solveReddyMikks(page);
  expect(await page.evaluate(() => document.fonts.check("1em Inter"))).toBe(true);
  await page.getByLabel("File to open").setInputFiles("tests/browser/workbooks/one-model.xlsx");
  await expect(page.getByRole("button", { name: "Enter Exterior" })).toBeVisible();
  expect(requests).toEqual([pathToFileURL(file).href]);
});
