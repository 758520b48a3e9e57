// Takes the lesson on the page to its end with "Next step", and lists what is out of place at any step.

/**
 * @param {import("@playwright/test").Page} page
 * @param {{ mustBeWhole: boolean }} options whether the tableau may not scroll at all
 * @returns {Promise<{ steps: number, faults: string[] }>} `steps` counts those that had a tableau
 */
export const walkLesson = (page, options) => page.evaluate(walk, options);

// This runs in the page, so it can use nothing from outside itself.
async function walk({ mustBeWhole }) {
  const MOST_STEPS = 80;
  /** In pixels. */
  const [SMALLEST_GAP, ROUNDING] = [6, 1];
  const faults = new Set();
  const box = (element) => element.getBoundingClientRect();
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  /** Where a cell's text is. A heading's button may come nearer to its neighbour than that. */
  function contentBox(cell) {
    const range = document.createRange();
    range.selectNodeContents(cell.querySelector("button, .value") ?? cell);
    return range.getBoundingClientRect();
  }

  function checkCells(table) {
    const isPinned = (cell) => getComputedStyle(cell).position === "sticky";
    for (const row of table.rows) {
      let previous;
      for (const cell of row.cells) {
        if (!(cell.querySelector("button, .value") ?? cell).textContent) continue;
        const [content, room] = [contentBox(cell), box(cell)];
        if (content.left < room.left - ROUNDING || content.right > room.right + ROUNDING) {
          faults.add(`"${cell.textContent}" is wider than its cell`);
        }
        const touches = previous && content.left - contentBox(previous).right < SMALLEST_GAP;
        if (touches && !isPinned(cell) && !isPinned(previous)) {
          faults.add(`"${previous.textContent}" touches "${cell.textContent}"`);
        }
        previous = cell;
      }
    }
  }

  function checkInView(table) {
    const scroller = table.parentElement;
    const bar = document.querySelector(".controls");
    const bottom = getComputedStyle(bar).position === "fixed" ? box(bar).top : innerHeight;
    if (mustBeWhole && scroller.scrollWidth > scroller.clientWidth) faults.add("the tableau scrolls sideways");
    if (box(table).bottom > bottom + ROUNDING) faults.add("the tableau goes below the fold");
    // There are no ratios until a column is chosen.
    const ratios = table.closest("[data-asking=column]") ? "" : ", .pin-ratio";
    for (const cell of table.querySelectorAll(`.pin-heading, .pin-constant, .pin-rhs${ratios}`)) {
      const [room, visible] = [box(cell), box(scroller)];
      if (room.left < visible.left - ROUNDING || room.right > visible.right + ROUNDING) {
        faults.add("a heading, a right side or a ratio is out of sight");
      }
    }
    const needsRightSide = !table.closest("[data-lesson=assignment]");
    if (needsRightSide && !table.querySelector(".pin-constant, .pin-rhs")) faults.add("there is no right side");
  }

  let [steps, firstPlace] = [0, undefined];
  await frame();
  for (let step = 0; step < MOST_STEPS; step++) {
    const table = document.querySelector("[role=grid][aria-label='Current tableau']");
    if (table) {
      // The page pins columns a frame after the table begins to scroll. Waiting at every step would be slow.
      const scroller = table.parentElement;
      if (scroller.scrollWidth > scroller.clientWidth !== scroller.hasAttribute("data-overflows")) await frame();
      steps += 1;
      checkCells(table);
      checkInView(table);
      const place = ["top", "left", "right"].map((side) => Math.round(box(scroller)[side])).join(", ");
      firstPlace ??= place;
      if (place !== firstPlace) faults.add(`the board jumps from ${firstPlace} to ${place}`);
    }
    const words = document.querySelector(".coach [role=status]");
    if (words && (words.scrollHeight > words.clientHeight + ROUNDING || words.scrollWidth > words.clientWidth + ROUNDING)) {
      faults.add(`the coach's words are cut off: ${words.textContent}`);
    }
    if (document.documentElement.scrollWidth > innerWidth) faults.add("the page scrolls sideways");

    const next = document.querySelector(".controls .primary:not([aria-disabled='true'])");
    if (!next) return { steps, faults: [...faults] };
    next.click();
    await new Promise((resolve) => setTimeout(resolve));
  }
  return { steps, faults: [...faults, `the lesson has more than ${MOST_STEPS} steps`] };
}
