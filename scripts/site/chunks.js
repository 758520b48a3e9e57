// wasm-split makes a chunk for each set of modules that share code, which is some hundreds. This groups them into files.

/** @typedef {{ users: Set<string>, paths: string[], bytes: number }} Chunk `users` are the modules that need it */

/** Every visitor gets these next, so their files hold nothing that they do not need. */
const EARLY_MODULES = ["picture", "model_reader"];
const LATER_FILES = 16;

/** @type {(chunks: Chunk[]) => Chunk} */
const joined = (chunks) => ({
  users: new Set(chunks.flatMap(({ users }) => [...users])),
  paths: chunks.flatMap(({ paths }) => paths),
  bytes: chunks.reduce((sum, { bytes }) => sum + bytes, 0),
});

/** @type {(chunk: Chunk, other: Chunk) => number} the bytes of `chunk` that the users of `other` would get without need */
function waste(chunk, other) {
  let bytes = 0;
  for (const user of other.users) if (!chunk.users.has(user)) bytes += chunk.bytes;
  return bytes;
}

/**
 * Joins the two chunks that waste least, until few are left.
 * @param {Chunk[]} chunks
 * @returns {Chunk[]}
 */
function fewer(chunks) {
  if (chunks.length <= LATER_FILES) return chunks;
  let best = { pair: chunks, cost: Infinity };
  for (const [k, a] of chunks.entries()) {
    for (const b of chunks.slice(k + 1)) {
      const cost = waste(a, b) + waste(b, a);
      if (cost < best.cost) best = { pair: [a, b], cost };
    }
  }
  return fewer([...chunks.filter((chunk) => !best.pair.includes(chunk)), joined(best.pair)]);
}

/**
 * @param {Chunk[]} chunks
 * @returns {Chunk[]}
 */
export function grouped(chunks) {
  /** @type {(chunk: Chunk) => string} */
  const earlyUsers = ({ users }) => EARLY_MODULES.filter((name) => users.has(name)).join();
  const kinds = [...new Set(chunks.map(earlyUsers))].filter(Boolean);
  const early = kinds.map((kind) => joined(chunks.filter((chunk) => earlyUsers(chunk) === kind)));
  return [...early, ...fewer(chunks.filter((chunk) => !earlyUsers(chunk)))];
}
