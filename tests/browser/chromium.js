import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of a program on PATH, if it is there. */
export function which(program) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);
}

/** How to launch the system's Chromium, or else Playwright's own. */
export const chromium = {
  executablePath: which("chromium"),
  args: ["--disable-quic", "--disable-background-networking"],
};
