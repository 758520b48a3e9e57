// Class-size models: the exact solver in WebAssembly against three that use floats, all in this Node.

import loadGlpk from "glpk.js/node";
import loadHighs from "highs";
import { solve as yalps } from "yalps";
import { loadProbe } from "./built.js";
import { goal, race, table, time } from "./measure.js";
import { dense, highsModel, packed } from "./models.js";

const MODELS = 20;
const GOALS = [
  { size: 5, target: ["highs", "glpk.js"], stretch: "yalps" },
  { size: 10, target: ["highs", "glpk.js"], stretch: "yalps" },
  { size: 30, target: ["highs"], stretch: "glpk.js" },
];

/** @typedef {(lp: import("./models.js").Lp) => () => number} Solver Prepares its input; the solve returns the objective. */

/** @returns {Promise<Record<string, Solver>>} */
async function loadSolvers() {
  const [probe, highs, glpk] = [loadProbe(), await loadHighs(), await loadGlpk()];
  const instance = highs.createModel();
  instance.options.set({ output_flag: false, presolve: "off" });
  const ours = (solve) => (lp) => solve.bind(null, ...packed(lp));
  return {
    Pivotlab: ours(probe.solve),
    highs(lp) {
      const model = highsModel(highs, lp);
      return () => {
        instance.passModel(model);
        instance.run();
        return instance.getObjectiveValue();
      };
    },
    "glpk.js"({ costs, rows, rhs }) {
      const vars = (row) => row.map((coef, j) => ({ name: `x${j}`, coef }));
      const subjectTo = rows.map((row, i) => ({ name: `c${i}`, vars: vars(row), bnds: { type: glpk.GLP_UP, ub: rhs[i], lb: 0 } }));
      const model = { name: "lp", objective: { direction: glpk.GLP_MAX, name: "z", vars: vars(costs) }, subjectTo };
      return () => glpk.solve(model, { msglev: glpk.GLP_MSG_OFF, presol: false }).result.z;
    },
    yalps({ costs, rows, rhs }) {
      const constraints = rhs.map((max, i) => [i, { max }]);
      const variables = costs.map((cost, j) => [j, [["z", cost], ...rows.map((row, i) => [i, row[j]])]]);
      return () => yalps({ direction: "maximize", objective: "z", constraints, variables }).result;
    },
    "Pivotlab, every tableau kept": ours(probe.solveBySteps),
  };
}

export default async function () {
  const solvers = await loadSolvers();
  const names = Object.keys(solvers);
  const rows = GOALS.map(({ size, target, stretch }) => {
    const models = Array.from({ length: MODELS }, (_, k) => dense(size, size, k + 1));
    const jobs = names.map((name) => models.map(solvers[name]));
    models.forEach((lp, k) => {
      const values = jobs.map((solves) => solves[k]());
      const agree = values.every((value) => Math.abs(value / values[0] - 1) < 1e-6);
      if (!agree || !loadProbe().isCertified(...packed(lp))) throw new Error(`${size}×${size}, model ${k}: ${values}`);
    });
    const taken = race(jobs.map((solves) => () => solves.forEach((solve) => solve()))).map((all) => all / MODELS);
    const beats = (peers) => goal(`beat ${peers.join(", ")}`, peers.every((peer) => taken[0] < taken[names.indexOf(peer)]));
    return [`${size}×${size}`, ...taken.map(time), beats(target), beats([stretch])];
  });
  return table(["Dense model", ...names, "Target", "Stretch"], rows);
}
