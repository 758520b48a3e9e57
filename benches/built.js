// What scripts/bench has built.

import { createRequire } from "node:module";
import { resolve } from "node:path";

const target = process.env.CARGO_TARGET_DIR ?? "target";

export const PIVOTLAB = resolve(target, "release/pivotlab");
export const SITE = process.env.PIVOTLAB_SITE ?? "dist";

/** The functions of probe/lib.rs. */
export const loadProbe = () => createRequire(import.meta.url)(resolve(target, "probe/probe.cjs"));
