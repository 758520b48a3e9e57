// Presses PageDown until nothing changes, and lists what the back row could not read.

/**
 * @param {import("@playwright/test").Page} page
 * @returns {Promise<{ headlines: string[], smallestType: number, faults: string[] }>} the type is in pixels
 */
export const walkSlides = (page) => page.evaluate(walk);

// This runs in the page, so it can use nothing from outside itself.
async function walk() {
  const MOST_SLIDES = 400;
  /** In pixels. */
  const [ROUNDING, MARGIN] = [2, 24];
  const [headlines, faults] = [[], new Set()];
  const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  const shown = (selector) => [...document.querySelectorAll(selector)].filter((part) => part.checkVisibility());
  const boardPlaces = new Map();
  let smallestType = Infinity;

  function check() {
    const headline = shown("main .headline")[0]?.textContent ?? "";
    if (headline !== headlines.at(-1)) headlines.push(headline);
    for (const part of shown(".lesson, .column, .set-panel, .scroll, .coach-words, .model-text, .header")) {
      const isColumn = part.matches(".lesson, .column");
      if (part.scrollWidth > part.clientWidth + ROUNDING) faults.add(`${headline}: ${part.className} is too wide`);
      if (part.scrollHeight > part.clientHeight + (isColumn ? MARGIN : ROUNDING)) faults.add(`${headline}: ${part.className} is too tall`);
    }
    for (const text of shown("main p, main tbody td")) {
      if (text.textContent) smallestType = Math.min(smallestType, parseFloat(getComputedStyle(text).fontSize));
    }
    const board = shown("[data-lesson=simplex] [aria-label='Current tableau']")[0];
    if (board) {
      const problem = document.querySelector(".set-bar, .model-in-brief")?.textContent;
      const [top, type] = [board.getBoundingClientRect().top, parseFloat(getComputedStyle(board).fontSize)];
      const first = boardPlaces.get(problem) ?? { top, type };
      if (Math.abs(top - first.top) > ROUNDING || Math.abs(type - first.type) > 0.5) faults.add(`${headline}: the board jumps`);
      boardPlaces.set(problem, first);
    }
  }

  const state = () => document.querySelector("main").innerHTML + shown(".lesson, .column").map((part) => part.scrollTop);
  for (let [slide, before] = [0, ""]; slide < MOST_SLIDES; slide++) {
    for (let frames = 0; frames < 4; frames++) await frame();
    if (state() === before) return { headlines, smallestType, faults: [...faults] };
    check();
    before = state();
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true, cancelable: true }));
  }
  return { headlines, smallestType, faults: [...faults, `there are more than ${MOST_SLIDES} slides`] };
}
