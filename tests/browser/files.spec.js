// Opening files, and everything under Export.

import { readFile } from "node:fs/promises";
import { REDDY_MIKKS, button, editor, expect, expectAccessible, open, press, test } from "./harness.js";

const CPLEX = "Maximize\n gain: 3 café + 2 tea\nSubject To\n cups: café + tea <= 4\nEnd\n";
const HOSTILE = ",<img src=x onerror=alert(1)>,=1+1,\\input{x},,\nmax,3,2,1,,\n50% & more,2,1,1,<=,5";

const item = (page, group, name) => button(page.getByRole("group", { name: group, exact: true }), name);

async function choose(page, name, buffer) {
  await press(page, "Open");
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open a file…" }).click();
  await (await chooser).setFiles({ name, buffer, mimeType: "application/octet-stream" });
}

async function exported(page, group, name, encoding = "utf8") {
  await press(page, "Export");
  const download = page.waitForEvent("download");
  await item(page, group, name).click();
  return readFile(await (await download).path(), encoding);
}

test("a file opens in any encoding, and one that is no model is refused by name", async ({ page }) => {
  await open(page);
  await choose(page, "tea.lp", Buffer.from(`\ufeff${CPLEX.replaceAll("\n", "\r\n")}`, "utf16le"));
  await expect(editor(page)).toHaveValue(CPLEX);
  await expect(page.getByText("Read as a CPLEX LP file.")).toBeVisible();
  await expect(button(page, "Enter café")).toBeVisible();

  await choose(page, "old.csv", Buffer.from("Plan\r\n;añejo;y;;\r\nmax;2,5;1;;\r\nc;1;1;<=;4\r\n", "latin1"));
  await expect(button(page, "Enter añejo")).toBeVisible();
  await expect(page.getByText("was read as Windows-1252")).toBeVisible();

  await choose(page, "plan.xlsx", Buffer.from("PK\x03\x04\x14\x00"));
  await expect(page.getByText("plan.xlsx was not opened. This is an Excel")).toBeVisible();
  await expect(button(page, "Enter añejo")).toBeVisible();
});

test("a dropped file opens, with its fault shown in place", async ({ page }) => {
  await open(page);
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const data = new DataTransfer();
      data.items.add(new File([text], "squares.lp"));
      return data;
    },
    CPLEX.replace("2 tea", "[ tea ^ 2 ] / 2"),
  );
  await page.dispatchEvent("main", "dragenter", { dataTransfer });
  await expect(page.getByText("Drop the file to open it")).toBeVisible();
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(page.getByText("Drop the file to open it")).toBeHidden();
  await expect(editor(page)).toHaveValue(/\[ tea/);
  await expect(page.getByRole("alert").filter({ hasText: "quadratic terms" })).toBeVisible();
});

test("the model and the graph download", async ({ page }) => {
  await open(page, REDDY_MIKKS);
  expect(await exported(page, "Model", "CPLEX LP")).toContain("M1: 6 x1 + 4 x2 <= 24");
  expect(await exported(page, "Model", "Text")).toBe(REDDY_MIKKS);
  expect(await exported(page, "Graph", "SVG")).toMatch(/^<svg.*A \(0, 0\)/s);
  expect((await exported(page, "Graph", "PNG", "latin1")).slice(0, 4)).toBe("\x89PNG");
  await press(page, "Export");
  await expectAccessible(page);
});

test("the worked solution has the student's own pivots", async ({ page }) => {
  await open(page, REDDY_MIKKS);
  await press(page, "Enter x2", "Leave s3");
  expect(await exported(page, "Worked solution", "Markdown")).toMatch(/## Iteration 4.*## Result/s);
  await press(page, "Export");
  await page.getByRole("checkbox", { name: "Include the steps still to come" }).uncheck();
  await page.keyboard.press("Escape");
  const latex = await exported(page, "Worked solution", "LaTeX");
  expect(latex).toMatch(/^\\documentclass.*Iteration 1/s);
  expect(latex).not.toContain("Iteration 2");
});

test("the print view holds the working and the graph, and no controls", async ({ page }) => {
  await page.addInitScript(() => (window.print = () => (window.printed = true)));
  await open(page, REDDY_MIKKS);
  await press(page, "Export", "Print or PDF");
  await page.waitForFunction(() => window.printed);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".printout .tableau").filter({ visible: true })).toHaveCount(3);
  await expect(page.getByAltText("The graph")).toBeVisible();
  await expect(page.locator("button").filter({ visible: true })).toHaveCount(0);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(page.locator(".printout")).toHaveCount(0);
});

test("printed work has a title, a name line and the notes, and its graph is with the result", async ({ page }) => {
  await page.addInitScript(() => (window.print = () => (window.printed = true)));
  await open(page, `# Title: Homework 2\n${REDDY_MIKKS}\nint x1`);
  await press(page, "Export", "Print or PDF");
  await page.waitForFunction(() => window.printed);
  await page.emulateMedia({ media: "print" });
  const printout = page.locator(".printout");
  await expect(printout).toHaveText(/^Homework 2Name:This is the relaxation.* integer model’s optimum is z = 21/);
  // An image cannot use the page's fonts, so its labels must be measured in ones that it can.
  const source = await printout.locator("img").getAttribute("src");
  expect(atob(source.split(",")[1])).toContain("Arial");

  // Columns break as pages do, and can be measured. No height of page may part the graph from its heading.
  for (let height = 700; height <= 1000; height += 30) {
    const columns = await printout.evaluate((element, height) => {
      Object.assign(element.style, { columns: "660px", columnGap: "0", columnFill: "auto", height: `${height}px` });
      const result = [...element.querySelectorAll("h2")].findLast((heading) => heading.textContent === "Result");
      return [result, element.querySelector("img")].map((part) => Math.floor(part.getBoundingClientRect().x / 660));
    }, height);
    expect(columns[0]).toBeGreaterThan(0);
    expect(columns[1]).toBe(columns[0]);
  }
});

test("a tableau far too wide for the paper turns it, and stays readable", async ({ page }) => {
  await page.addInitScript(() => (window.print = () => (window.printed = true)));
  const sum = (...numbers) => numbers.map((number, j) => `${number} ingredient_${"abcd"[j]}`).join(" + ");
  const rows = [`${sum(110, 205, 160, 260)} >= 2000`, `${sum(4, 32, 8, 14)} >= 55`, `${sum(2, 12, 285, 80)} >= 800`];
  await open(page, [`min ${sum(12, 35, 18, 21)}`, ...rows].join("\n"), { method: "big-m" });
  await press(page, "Solve all", "Export", "Print or PDF");
  await page.waitForFunction(() => window.printed);
  const zooms = await page.locator(".printout .tableau").evaluateAll((tables) => tables.map((table) => table.currentCSSZoom));
  expect(Math.min(...zooms)).toBeGreaterThan(0.7);
  const [, width, height] = /MediaBox \[0 0 ([\d.]+) ([\d.]+)/.exec((await page.pdf({ preferCSSPageSize: true })).toString("latin1"));
  expect(Number(width)).toBeGreaterThan(Number(height));
});

test("the browser's own Print gives the work so far", async ({ page }) => {
  await open(page, REDDY_MIKKS);
  await press(page, "Enter x1", "Leave s1");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".printout .tableau").filter({ visible: true })).toHaveCount(2);
  await expect(page.locator(".printout").getByRole("listitem", { includeHidden: true }).first()).toBeVisible();
});

test("a tableau copies as a table and as LaTeX, and its names stay text", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const copied = (type) =>
    page.evaluate(async (type) => (await (await navigator.clipboard.read())[0].getType(type)).text(), type);
  await open(page, HOSTILE);
  await press(page, "Enter <img src=x onerror=alert(1)>", "Leave s1", "Export", "Copy as a table");
  await expect(page.getByText("Tableau copied.")).toBeVisible();
  expect(await copied("text/plain")).toMatch(/\t'=1\+1\t.*\t1⁄2\t/s);
  expect(await copied("text/html")).toContain("&lt;img src=x");
  await press(page, "Export", "Copy as LaTeX");
  await expect(page.getByText("LaTeX copied.")).toBeVisible();
  expect(await copied("text/plain")).toMatch(/\\backslash.*\\frac\{1\}\{2\}/s);
  await expect(page.locator("img")).toHaveCount(0);
});
