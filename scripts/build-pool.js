// Bundles the program of a pool's thread into packages/sdk/generated/, as the source of one function.
// A thread that starts from source needs no file, so no bundler, policy or permission can lose it.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import "./build-wasm.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const output = join(root, "packages/sdk/generated");

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: ["packages/sdk/src/threads/pool-thread.ts"],
  bundle: true,
  format: "iife",
  globalName: "program",
  target: "es2022",
  conditions: ["pool"],
  minify: true,
  write: false,
});
const source = `(work, post) => { ${outputFiles[0].text} return program.serve(work, post); }`;
mkdirSync(output, { recursive: true });
writeFileSync(join(output, "pool-source.js"), `export const source = ${JSON.stringify(source)};\n`);
