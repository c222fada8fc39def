// Builds the root package into dist/: one self-contained bundle of the sdk and the command.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import "./build-wasm.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const common = { absWorkingDir: root, bundle: true, format: "esm", target: "es2022", outdir: dist };

async function bundle() {
  await build({
    ...common,
    entryPoints: { index: "packages/sdk/src/index.ts", node: "packages/sdk/src/node/index.ts" },
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
    platform: "neutral",
    mainFields: ["module", "main"],
    external: ["node:*"],
  });
  await build({ ...common, entryPoints: { predict: "packages/sdk/src/predict/index.ts" } });
  await build({
    ...common,
    entryPoints: { cli: "packages/cli/src/main.ts" },
    splitting: true,
    chunkNames: "cli/[name]-[hash]",
    platform: "node",
    // Bundled CommonJS libraries still ask for Node's built-ins through `require`.
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
  });
}

/** Emits declarations, and points imports between our packages at their neighbours in dist/types. */
function declareTypes() {
  const types = join(dist, "types");
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = ["--declaration", "--emitDeclarationOnly", "--noCheck", "--rootDir", "packages"];
  execFileSync(process.execPath, [tsc, ...flags, "--outDir", types], {
    cwd: root,
    stdio: "inherit",
  });
  for (const name of readdirSync(types, { recursive: true })) {
    if (!name.endsWith(".d.ts")) continue;
    const file = join(types, name);
    const source = readFileSync(file, "utf8")
      .replace(/"@maxmargin\/([\w-]+)\/?([\w-]*)"/g, (_, folder, subpath) => {
        const target = relative(dirname(file), join(types, folder, "src", subpath, "index.js"));
        return `"./${target.split(sep).join("/")}"`;
      })
      .replace(/(from "\.[^"]*)\.ts"/g, '$1.js"');
    writeFileSync(file, source);
  }
}

rmSync(dist, { recursive: true, force: true });
await bundle();
if (!process.argv.includes("--no-types")) declareTypes();
