// Integer programs: the search in WebAssembly against highs, whole processes against glpsol, and the limit of work.

import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import loadHighs from "highs";
import { loadProbe, PIVOTLAB } from "./built.js";
import { geometricMean, goal, race, size, table, time, times } from "./measure.js";
import { dense, highsModel, knapsack, packed, typed } from "./models.js";

const MODELS = 20;
const PROCESS_RUNS = 15;

/** @type {(lp: import("./models.js").Lp) => string} */
const typedInteger = (lp) => `${typed(lp)}\n${lp.costs.map((_, j) => `x${j + 1}`).join(", ")} integer`;

/** Models that the search does not finish. */
const ENDLESS = {
  "An endless strip, 3 variables": "min x\n2x - 2y + c = 1\n2c <= 1\nx, y integer",
  "Dense, 60×120": typedInteger(enlarged(dense(60, 120))),
  "Dense, 100×200": typedInteger(enlarged(dense(100, 200))),
};

/** Larger right sides leave room for many integer points. */
function enlarged(lp) {
  return { ...lp, rhs: lp.rhs.map((value) => 900 + value) };
}

async function inWebAssembly() {
  const [probe, highs] = [loadProbe(), await loadHighs()];
  const peer = (presolve) => {
    const instance = highs.createModel();
    instance.options.set({ output_flag: false, presolve, mip_rel_gap: 0 });
    return (lp) => {
      const model = { ...highsModel(highs, lp), integrality: new Int32Array(lp.costs.length).fill(1) };
      return () => {
        instance.passModel(model);
        instance.run();
        return instance.getObjectiveValue();
      };
    };
  };
  const solvers = [(lp) => probe.solveInteger.bind(null, ...packed(lp), false), peer("on"), peer("off")];
  const families = { Knapsack: knapsack, General: (variables, seed) => dense(variables, variables, seed) };
  const rows = Object.entries(families).flatMap(([family, make]) =>
    [5, 10].map((variables) => {
      const models = Array.from({ length: MODELS }, (_, k) => make(variables, k + 1));
      const jobs = solvers.map((solver) => models.map(solver));
      models.forEach((lp, k) => {
        const values = [probe.solveInteger(...packed(lp), true), ...jobs.map((solves) => solves[k]())];
        const agree = values.every((value) => Math.abs(value - values[0]) < 1e-4);
        if (!agree) throw new Error(`${family} of ${variables}, model ${k}: ${values}`);
      });
      const [ours, ...theirs] = race(jobs.map((solves) => () => solves.forEach((solve) => solve()))).map((all) => all / MODELS);
      return [`${family}, ${variables} variables`, ...[ours, ...theirs].map(time), goal("beat highs", ours < Math.min(...theirs))];
    }),
  );
  return table(["Integer model", "Pivotlab", "highs", "highs, no presolve", "Target"], rows);
}

/** @type {(command: string[]) => { taken: number, output: string }} */
function run([program, ...args]) {
  const start = performance.now();
  const { status, stdout } = spawnSync(program, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed`);
  return { taken: performance.now() - start, output: stdout };
}

/** @type {(file: string) => number[]} the least times of Pivotlab and glpsol, which take turns */
function compare(file) {
  const commands = [[PIVOTLAB, "solve", file, "--json"], ["glpsol", "--lp", file, "-o", "/dev/stdout"]];
  const rounds = Array.from({ length: PROCESS_RUNS }, () => commands.map(run));
  const { status, objective } = JSON.parse(rounds[0][0].output).integer;
  const [numerator, denominator = 1] = (objective ?? "NaN").split("/");
  const theirs = Number(rounds[0][1].output.match(/Objective:.* = (\S+)/)?.[1]);
  if (status !== "optimal" || !(Math.abs(numerator / denominator - theirs) <= 1e-6 * (1 + Math.abs(theirs)))) {
    throw new Error(`${file}: Pivotlab ends ${status} at ${objective}, and glpsol finds ${theirs}`);
  }
  return commands.map((_, k) => Math.min(...rounds.map((round) => round[k].taken)));
}

/** @param {string | undefined} folder */
function wholeProcesses(folder) {
  if (!folder) return "Not measured against `glpsol`: name a folder of LP files with --integer.";
  const path = resolve(process.env.INIT_CWD ?? ".", folder);
  const files = readdirSync(path).filter((file) => /\.lp$/i.test(file));
  if (files.length === 0) throw new Error(`${folder} holds no .lp files`);
  const results = files.map((file) => compare(join(path, file)));
  const worst = results.reduce((worst, result) => (result[0] / result[1] > worst[0] / worst[1] ? result : worst));
  const line = (name, [ours, theirs]) => [name, time(ours), time(theirs), times(ours / theirs), goal("at most 3×", ours <= 3 * theirs)];
  const means = [0, 1].map((k) => geometricMean(results.map((result) => result[k])));
  const rows = [line(`Geometric mean of ${files.length} files`, means), line("The file with the worst ratio", worst)];
  return table(["Whole process", "Pivotlab", "`glpsol`", "Ratio", "Target"], rows);
}

/** A process of its own, because a module's memory never shrinks. */
const MEASURE_LIMIT = `
  const { loadProbe } = await import(${JSON.stringify(new URL("built.js", import.meta.url))});
  const [text, multiple] = JSON.parse((await import("node:fs")).readFileSync(0, "utf8"));
  const probe = loadProbe();
  const start = process.cpuUsage();
  const nodes = probe.searchToLimit(text, multiple);
  const { user, system } = process.cpuUsage(start);
  console.log(JSON.stringify([nodes, (user + system) / 1000, probe.moduleMemory().buffer.byteLength]));
`;

function atTheLimit() {
  const rows = Object.entries(ENDLESS).flatMap(([name, text]) =>
    Object.entries({ default: 1, "10 × default": 10 }).map(([limit, multiple]) => {
      const options = { input: JSON.stringify([text, multiple]), encoding: "utf8" };
      const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "--eval", MEASURE_LIMIT], options);
      const [nodes, taken, bytes] = JSON.parse(stdout || "[]");
      if (!nodes) throw new Error(`${name} did not stop at the limit. ${stderr}`);
      return [name, limit, nodes.toLocaleString("en"), time(taken), size(bytes)];
    }),
  );
  return table(["Unfinished model", "Limit", "Nodes", "Processor time", "Memory"], rows);
}

function duringAClick() {
  const probe = loadProbe();
  const texts = [Object.values(ENDLESS)[0], typedInteger(enlarged(dense(15, 30))), typedInteger(enlarged(dense(30, 30)))];
  const longest = Math.max(...race(texts.map((text) => () => probe.searchToLimit(text, 0))));
  return `With the small limit that the page uses during a click, the slowest of three models of up to 30×30 takes ${time(longest)}.`;
}

/** @param {{ integer?: string }} options */
export default async function ({ integer }) {
  return [await inWebAssembly(), wholeProcesses(integer), atTheLimit(), duringAClick()].join("\n\n");
}
