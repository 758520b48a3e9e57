// scripts/tools.sh, run with stand-ins for the programs that it calls.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { machine, tmpdir, type } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

/** A new folder whose programs, each a line of shell, come first on PATH when `run` runs a command. */
function sandbox(context, programs) {
  const folder = mkdtempSync(join(tmpdir(), "pivotlab-"));
  context.after(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "programs"));
  for (const [name, code] of Object.entries(programs)) writeFileSync(join(folder, "programs", name), `#!/bin/sh\n${code}\n`, { mode: 0o755 });
  const env = {
    ...process.env,
    PATH: `${join(folder, "programs")}:${process.env.PATH}`,
    PIVOTLAB_CACHE: join(folder, "cache"),
    PIVOTLAB_DOWNLOADS: join(folder, "downloads.txt"),
  };
  const run = (command) => spawnSync("bash", ["-c", `set -euo pipefail; source scripts/tools.sh; ${command}`], { env, encoding: "utf8" });
  return { folder, run };
}

test("an old Node stops the set-up before anything is built", (context) => {
  for (const [version, status] of [["v18.19.0", 1], ["v20.18.3", 1], ["v20.19.0", 0], ["v24.1.0", 0]]) {
    const result = sandbox(context, { node: `echo ${version}` }).run("need_node");
    assert.equal(result.status, status, version);
    if (status !== 0) assert.match(result.stderr, new RegExp(`20.19 or later is needed.*found: ${version}`));
  }
});

test("apt is told to remove nothing, and its words are shown", (context) => {
  const { run } = sandbox(context, { "apt-get": 'echo "apt-get $*"', "dpkg-query": "exit 1", sudo: 'exec "$@"' });
  assert.match(run("install_packages rustc-web").stderr, /apt-get .*--no-remove .*install .*rustc-web/);
});

test("a download is installed only if its checksum is the pinned one", (context) => {
  const { folder, run } = sandbox(context, {});
  writeFileSync(join(folder, "tool"), "#!/bin/sh\necho tool 1.2.3\n", { mode: 0o755 });
  execFileSync("tar", ["-czf", "tool.tar.gz", "tool"], { cwd: folder });
  const pin = (checksum) =>
    writeFileSync(join(folder, "downloads.txt"), `tool 1.2.3 ${type()}-${machine()} ${checksum} file://${folder}/tool.tar.gz\n`);

  pin("0".repeat(64));
  assert.match(run("download tool 1.2.3").stderr, /does not have the expected checksum/);
  assert.equal(existsSync(join(folder, "cache/bin/tool")), false);

  pin(createHash("sha256").update(readFileSync(join(folder, "tool.tar.gz"))).digest("hex"));
  assert.equal(run("download tool 1.2.4").status, 1);
  assert.equal(run("download tool 1.2.3 2>/dev/null; tool").stdout, "tool 1.2.3\n");
});

test("the pinned downloads are of the versions that the build asks for", () => {
  const trunk = readFileSync("scripts/tools.sh", "utf8").match(/TRUNK_VERSION=(\S+)/)[1];
  const bindgen = readFileSync("Cargo.lock", "utf8").match(/name = "wasm-bindgen"\nversion = "(.*)"/)[1];
  const pinned = new Set(readFileSync("scripts/downloads.txt", "utf8").match(/^[^#\s]+ \S+/gm));
  assert.deepEqual([...pinned], [`trunk ${trunk}`, `wasm-bindgen ${bindgen}`]);
});
