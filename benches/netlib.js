// Whole processes on a folder of MPS files: each solver reads, solves exactly and writes its report.

import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { PIVOTLAB } from "./built.js";
import { geometricMean, goal, median, table, time, times } from "./measure.js";

const PATIENCE_MS = 120_000;

/**
 * The median time of a command, or NaN if it fails. One that takes over a second is run only once.
 * @param {string[]} command
 * @param {string} log where its standard output goes
 */
function timed([program, ...args], log) {
  const runs = [];
  while (runs.length < 5 && !(runs[0] > 1000)) {
    const output = openSync(log, "w");
    const start = performance.now();
    const { status } = spawnSync(program, args, { stdio: ["ignore", output, "ignore"], timeout: PATIENCE_MS });
    runs.push(performance.now() - start);
    closeSync(output);
    if (status !== 0) return NaN;
  }
  return median(runs);
}

/** @type {(text: string) => string} a fraction such as -70/1 as Pivotlab writes it */
const plain = (text) => text.replace(/\/1$/, "");

/** @type {(file: string, scratch: string) => number[]} the times of Pivotlab, glpsol and esolver */
function compare(file, scratch) {
  const [report, solution, log] = ["report", "solution", "log"].map((name) => join(scratch, name));
  const ours = timed([PIVOTLAB, "solve", file, "--json"], report);
  if (Number.isNaN(ours)) throw new Error(`pivotlab could not solve ${file}`);
  const glpsol = timed(["glpsol", "--exact", "--mps", file, "-o", solution], log);
  const esolver = timed(["esolver", "-O", solution, file], log);
  const { objective } = JSON.parse(readFileSync(report, "utf8"));
  const theirs = Number.isNaN(esolver) ? undefined : readFileSync(solution, "utf8").match(/Value = (\S+)/)?.[1];
  if (theirs && plain(theirs) !== objective) console.error(`${file}: esolver finds ${theirs}, Pivotlab ${objective}`);
  return [ours, glpsol, esolver];
}

/** @param {{ netlib?: string }} options */
export default function ({ netlib }) {
  if (!netlib) return "Not measured: name a folder of MPS files with --netlib.";
  const folder = resolve(process.env.INIT_CWD ?? ".", netlib);
  const files = readdirSync(folder).filter((file) => /\.mps$/i.test(file)).sort();
  if (files.length === 0) throw new Error(`${netlib} holds no .mps files`);
  const scratch = mkdtempSync(join(tmpdir(), "pivotlab-bench-"));
  const results = files.map((file) => compare(join(folder, file), scratch));
  rmSync(scratch, { recursive: true });

  const against = (peer) => {
    const shared = results.filter((result) => !Number.isNaN(result[peer]));
    const [ours, theirs] = [0, peer].map((k) => geometricMean(shared.map((result) => result[k])));
    return { ratio: ours / theirs, cells: [shared.length, time(ours), time(theirs), times(ours / theirs)] };
  };
  const [glpsol, esolver] = [against(1), against(2)];
  const slow = results.filter((result) => result[1] > 100);
  const worst = Math.max(0, ...slow.map(([ours, theirs]) => ours / theirs));
  const summary = [
    ["`glpsol --exact`, geometric mean", ...glpsol.cells, goal("at most 0.5×", glpsol.ratio <= 0.5)],
    ["The worst file where it needs over 0.1 s", slow.length, "", "", times(worst), goal("at most 2×", worst <= 2)],
    ["`esolver`, geometric mean", ...esolver.cells, goal("stretch, under 1×", esolver.ratio < 1)],
  ];
  const each = files.map((file, k) => [file, ...results[k].map((taken) => (Number.isNaN(taken) ? "fails" : time(taken)))]);
  return [
    table(["Against", "Files", "Pivotlab", "Peer", "Ratio", "Target"], summary),
    table(["File", "Pivotlab", "`glpsol --exact`", "`esolver`"], each),
  ].join("\n\n");
}
