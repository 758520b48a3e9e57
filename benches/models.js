// Seeded models, the same on every run.

/** @typedef {{ costs: number[], rows: number[][], rhs: number[] }} Lp Maximise, subject to rows · x ≤ rhs and x ≥ 0. */

/** @type {(seed: number) => (least: number, most: number) => number} */
function drawing(seed) {
  let state = Math.imul(seed, 0x9e3779b9);
  return (least, most) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return least + Math.floor((state / 2 ** 32) * (most - least + 1));
  };
}

/**
 * Dense, with coefficients from 1 to 9, and right sides close enough together that many constraints bind.
 * @param {number} constraints
 * @param {number} variables
 * @param {number} [seed]
 * @returns {Lp}
 */
export function dense(constraints, variables, seed = 1) {
  const draw = drawing(seed);
  const line = () => Array.from({ length: variables }, () => draw(1, 9));
  const rows = Array.from({ length: constraints }, line);
  return { costs: line(), rows, rhs: rows.map(() => draw(50, 99)) };
}

/**
 * Each item is taken once at most. Its value is close to its weight, and half of the total weight fits.
 * @param {number} items
 * @param {number} seed
 * @returns {Lp}
 */
export function knapsack(items, seed) {
  const draw = drawing(seed);
  const weights = Array.from({ length: items }, () => draw(10, 99));
  const once = weights.map((_, i) => weights.map((_, j) => Number(i === j)));
  const capacity = weights.reduce((sum, weight) => sum + weight) >> 1;
  return { costs: weights.map((weight) => weight + draw(0, 20)), rows: [weights, ...once], rhs: [capacity, ...once.map(() => 1)] };
}

/**
 * Two variables, and constraints that all touch a quarter circle, so that each is an edge of the region.
 * @param {number} constraints
 * @returns {Lp}
 */
export function polygon(constraints) {
  const angles = Array.from({ length: constraints }, (_, i) => ((i + 0.5) / constraints) * (Math.PI / 2));
  const rows = angles.map((angle) => [Math.cos(angle), Math.sin(angle)].map((part) => Math.round(100 * part)));
  return { costs: [5, 4], rows, rhs: rows.map((row) => Math.round(100 * Math.hypot(...row))) };
}

/** @type {(lp: Lp) => string} */
export function typed({ costs, rows, rhs }) {
  const sum = (row) => row.map((value, j) => `${value}x${j + 1}`).join(" + ");
  return [`max z = ${sum(costs)}`, ...rows.map((row, i) => `${sum(row)} <= ${rhs[i]}`)].join("\n");
}

/** @type {(lp: Lp) => string} */
export function mps({ costs, rows, rhs }) {
  const column = (cost, j) => [` x${j} z ${-cost}`, ...rows.map((row, i) => ` x${j} r${i} ${row[j]}`)];
  const sections = [
    ["NAME bench", "ROWS", " N z"],
    rows.map((_, i) => ` L r${i}`),
    ["COLUMNS", ...costs.flatMap(column)],
    ["RHS", ...rhs.map((value, i) => ` rhs r${i} ${value}`), "ENDATA"],
  ];
  return sections.flat().join("\n");
}

/** @type {(lp: Lp) => [number, Int32Array]} the arguments of the probe's functions */
export const packed = ({ costs, rows, rhs }) => [
  costs.length,
  Int32Array.from([costs, ...rows.map((row, i) => [...row, rhs[i]])].flat()),
];

/** @type {(highs: any, lp: Lp) => object} the argument of its `passModel` */
export function highsModel(highs, { costs, rows, rhs }) {
  const shape = { numCols: costs.length, numRows: rows.length };
  return {
    ...shape,
    sense: highs.constants.objectiveSense.maximize,
    colCost: Float64Array.from(costs),
    colLower: new Float64Array(costs.length),
    colUpper: new Float64Array(costs.length).fill(Infinity),
    rowLower: new Float64Array(rows.length).fill(-Infinity),
    rowUpper: Float64Array.from(rhs),
    matrix: {
      ...shape,
      format: "csr",
      starts: Int32Array.from({ length: rows.length + 1 }, (_, i) => i * costs.length),
      indices: Int32Array.from(rows.flatMap((row) => [...row.keys()])),
      values: Float64Array.from(rows.flat()),
    },
  };
}
