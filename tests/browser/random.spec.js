// A seeded user who presses whatever is there. SEED and STEPS make a longer run: the harness fails on any error.

import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { LESSON_LINKS } from "./every-lesson.js";
import { REDDY_MIKKS, expect, open, ready, reload, test } from "./harness.js";
import { inSet } from "./sets.js";

const SET = readFileSync("tests/frozen/v1-set.txt", "utf8");
const SEED = Number(process.env.SEED ?? 1);
const STEPS = Number(process.env.STEPS ?? 300);

const MODELS = [
  REDDY_MIKKS,
  "min 2x1 + 3x2\n1/2 x1 + 1/4 x2 <= 4\nx1 + 3x2 >= 20\nx1 + x2 = 10",
  "max 3x + 2y + 5w\nx + 2y + w <= 430\n3x + 2w <= 460\nx + 4y <= 420",
  "max x - y\nx - y <= 1\nx + y >= -2\ny free",
  "max x + y\nx + y <= 1\nx + y >= 3",
  "max 2a + b + c + d\na - b <= 1\nc + d = 2",
  "parameter t >= 0\nmax (3 + t)x + 2y\nx + y <= 4 + t\nx <= 3",
  "min x",
];
const VIEWS = ["simplex", "simplex", "graph", "analysis", "practice"];
const METHODS = ["auto", "auto", "big-m", "dual", "generalized", "revised", "free", "karmarkar"];
const LEVELS = ["watch", "choose", "choose", "hand"];
const TYPING = ["", "0", "7", "-", "1/3", "x", "M", " <= ", "\n", "\nx >= 1", "9".repeat(40)];
const ODD_NUMBERS = [0, 1, 2, 3, 7, 99, 2 ** 31, 2 ** 32 - 1];
const KEYS = ["Tab", "Enter", "Space", "Escape", "ArrowDown", "ArrowRight", "ArrowLeft", "PageDown", "PageUp", "End"];
const CONTROLS = "button, summary, select, td, canvas, textarea, input:not([type=file])";

/** Whole numbers below a limit, by Park and Miller's generator. */
function generator(seed) {
  let state = seed * 7919;
  return (limit) => (state = (state * 48271) % 2147483647) % limit;
}

/** Runs in the page: the box and kind of a control that a pointer can reach. */
function findControl([selector, choice]) {
  const scope = document.querySelector("dialog[open]") ?? document;
  const isVisible = (control) => control.checkVisibility({ visibilityProperty: true }) || control.type === "radio";
  // Most cells are passed over, or they would get all the attention.
  const controls = [...scope.querySelectorAll(selector)].filter((c, k) => isVisible(c) && (c.tagName !== "TD" || k % 9 === 0));
  const control = controls[choice % controls.length];
  control.scrollIntoView({ block: "center" });
  if (control.tagName === "SELECT") {
    control.selectedIndex = choice % control.length;
    control.dispatchEvent(new Event("change", { bubbles: true }));
    return null;
  }
  const { x, y, width, height } = control.getBoundingClientRect();
  const drags = control.matches("canvas, [type=range]");
  return { x, y, width, height, drags, types: control.matches("textarea, input:read-write"), name: control.outerHTML.slice(0, 120) };
}

test(`a random user meets no error (seed ${SEED})`, async ({ page, context, problems }) => {
  test.setTimeout(60_000 + STEPS * 1000);
  const below = generator(SEED);
  const pick = (items) => items[below(items.length)];
  const [trail, visited] = [[], new Set()];
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.addInitScript(() => (window.print = () => {}));
  page.on("filechooser", () => {});
  await open(page);

  async function usePointer() {
    const control = await page.evaluate(findControl, [CONTROLS, below(1e6)]);
    if (!control) return "chose from a list";
    const somewhere = () => [control.x + (control.width * (10 + below(80))) / 100, control.y + (control.height * (10 + below(80))) / 100];
    await page.mouse.move(...somewhere());
    await page.mouse.down();
    if (control.drags) await page.mouse.move(...somewhere(), { steps: 3 });
    await page.mouse.up();
    if (control.types) await page.keyboard.insertText(pick(TYPING));
    return control.name;
  }

  /** A sound link whose moves, steps and fractions do not suit its model. */
  async function openTamperedLink() {
    const stored = await page.evaluate(() => {
      dispatchEvent(new Event("pagehide"));
      return JSON.parse(sessionStorage.getItem("pivotlab.v1.current"))?.lesson ?? {};
    });
    const json = JSON.stringify(stored, (key, value) => {
      if (key === "text") return below(3) ? value : pick(MODELS);
      if (below(3)) return value;
      if (["big_m", "step", "t"].includes(key) && typeof value !== "number") return pick(["0", "-1", "1", "1/2", "1/0"]);
      return typeof value === "number" ? pick(ODD_NUMBERS) : value;
    });
    await page.goto(`./#v1=${deflateSync(json).toString("base64url")}`);
    await ready(page);
    return json;
  }

  async function openSetAnywhere() {
    const address = below(2) ? `learn=${below(35)}` : `set=${encodeURIComponent(SET)}&item=${below(8)}`;
    await page.goto(`./#${address}&present=${below(4) ? 0 : 1}`);
    await inSet(page);
    return address.slice(-20);
  }

  async function openAnyLesson() {
    const name = pick(Object.keys(LESSON_LINKS));
    await page.goto(`./${LESSON_LINKS[name]}`);
    return name;
  }

  async function act() {
    const roll = below(100);
    if (roll >= 97) return openTamperedLink();
    if (roll >= 95) return openSetAnywhere();
    if (roll >= 93) return openAnyLesson();
    if (roll >= 17) return usePointer();
    const [key, model] = [pick(KEYS), pick(MODELS)];
    if (roll >= 4) return page.keyboard.press(key).then(() => key);
    await open(page, model, { view: pick(VIEWS), method: pick(METHODS), level: pick(LEVELS) });
    if (roll === 0) await reload(page);
    return model;
  }

  for (let step = 0; step < STEPS; step++) {
    trail.push(await act().catch((error) => problems.push(String(error))));
    expect(problems, `step ${step}, after\n${trail.slice(-8).join("\n")}`).toEqual([]);
    visited.add(await page.locator(".app").getAttribute("data-view"));
  }
  expect([...visited]).toEqual(expect.arrayContaining(VIEWS));
});
