// Removes comments and spaces, and writes nothing that the browsers of package.json cannot read.

import browserslist from "browserslist";
import { transformSync } from "esbuild";

/** Such as `safari16.0`. The list has the oldest of each browser last. */
const oldest = new Map(browserslist().map((entry) => /** @type {[string, string]} */ (entry.replace("_saf", "").split(" "))));
const target = [...oldest].map(([browser, version]) => browser + version.split("-")[0]);

/** @type {(code: string, loader: "css" | "js") => string} */
export const minify = (code, loader) => transformSync(code, { loader, target, minify: true, charset: "utf8" }).code.trim();
