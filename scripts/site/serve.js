// Usage: node scripts/site/serve.js FOLDER PORT

import { serve } from "./server.js";

const [folder, port] = process.argv.slice(2);
try {
  const { url } = await serve(folder, { port: Number(port) });
  console.log(`Pivotlab is running at ${url} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`error: cannot serve on port ${port} (${error}). Choose another, as in: PORT=8081 scripts/serve`);
  process.exitCode = 1;
}
