// Seeded models, the same on every run.

/** @typedef {{ costs: number[], rows: number[][], rhs: number[] }} Lp Maximise, subject to rows · x ≤ rhs and x ≥ 0. */

/**
 * Dense, with coefficients from 1 to 9, and right sides close enough together that many constraints bind.
 * @param {number} constraints
 * @param {number} variables
 * @param {number} [seed]
 * @returns {Lp}
 */
export function dense(constraints, variables, seed = 1) {
  let state = Math.imul(seed, 0x9e3779b9);
  const draw = (least, most) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return least + Math.floor((state / 2 ** 32) * (most - least + 1));
  };
  const line = () => Array.from({ length: variables }, () => draw(1, 9));
  const rows = Array.from({ length: constraints }, line);
  return { costs: line(), rows, rhs: rows.map(() => draw(50, 99)) };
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
