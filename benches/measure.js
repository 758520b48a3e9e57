// Timing, and the tables that the results are printed in.

/** @type {(values: number[]) => number} */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @type {(values: number[]) => number} */
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** @type {(values: number[]) => number} */
export const geometricMean = (values) => Math.exp(mean(values.map(Math.log)));

/**
 * Milliseconds for one call of each job: the median of several rounds, after one to warm up. The jobs take turns,
 * so that a busy moment on the machine slows them all.
 * @param {(() => unknown)[]} jobs
 * @returns {number[]}
 */
export function race(jobs) {
  const [ROUNDS, ROUND_MS] = [9, 60];
  const round = (job) => {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < ROUND_MS; calls++) job();
    return (performance.now() - start) / calls;
  };
  const rounds = Array.from({ length: 1 + ROUNDS }, () => jobs.map(round)).slice(1);
  return jobs.map((_, k) => median(rounds.map((times) => times[k])));
}

/** @type {(milliseconds: number) => string} */
export function time(milliseconds) {
  const [scale, unit] = milliseconds < 1 ? [1000, "µs"] : milliseconds < 1000 ? [1, "ms"] : [0.001, "s"];
  return `${Number((milliseconds * scale).toPrecision(3))} ${unit}`;
}

/** @type {(ratio: number) => string} */
export const times = (ratio) => `${Number(ratio.toPrecision(ratio < 10 ? 2 : 3))}×`;

/** @type {(bytes: number) => string} */
export const size = (bytes) => (bytes < 1e6 ? `${Number((bytes / 1e3).toFixed(1))} kB` : `${(bytes / 1e6).toFixed(1)} MB`);

/** @type {(target: string, isMet: boolean) => string} */
export const goal = (target, isMet) => `${target}: ${isMet ? "met" : "**missed**"}`;

/**
 * A Markdown table, with its columns lined up for a terminal.
 * @param {string[]} heads
 * @param {(string | number)[][]} rows
 * @returns {string}
 */
export function table(heads, rows) {
  const widths = heads.map((head, k) => Math.max(3, head.length, ...rows.map((row) => String(row[k]).length)));
  const line = (cells) => `| ${cells.map((cell, k) => String(cell).padEnd(widths[k])).join(" | ")} |`;
  return [heads, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}
