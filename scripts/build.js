// Builds the root package into dist/: self-contained bundles of the sdk and the command.

import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import "./build-pieces.js";
import "./build-pool.js";
import { buildPredict } from "./build-predict.js";
import { pureVariables } from "./build-pure.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const generated = join(root, "packages/wasm-kernels/generated");
const sdk = (path) => `packages/sdk/src/${path}.ts`;
const common = { absWorkingDir: root, bundle: true, format: "esm", target: "es2022", outdir: dist };

const LIBRARY = {
  index: sdk("index"),
  ...Object.fromEntries(
    ["kit", "lite", "plugin", "testing"].map((name) => [name, sdk(`${name}/index`)]),
  ),
};
const WORKERS = {
  worker: sdk("worker/index"),
  "worker-serve": sdk("worker/serve"),
  "train-worker": sdk("worker/train-worker"),
};
const NODE_ONLY = { node: sdk("node/index"), cluster: sdk("cluster/index") };

/** A build for each export condition, which also picks among the `imports` of our packages. */
const TARGETS = [
  { condition: "node", folder: ".", entryPoints: { ...LIBRARY, ...WORKERS, ...NODE_ONLY } },
  { condition: "browser", folder: "browser", entryPoints: { ...LIBRARY, ...WORKERS } },
  { condition: "workerd", folder: "workerd", entryPoints: LIBRARY },
  { condition: "edge-light", folder: "edge-light", entryPoints: LIBRARY },
];

/** Leaves imports of .wasm files to the edge platform, and points them at copies in dist/wasm. */
const wasmFiles = {
  name: "wasm-files",
  setup({ onResolve }) {
    onResolve({ filter: /\.wasm(\?module)?$/ }, ({ path }) => ({
      path: `../wasm/${basename(path)}`,
      external: true,
    }));
  },
};

/**
 * An import of one of Node's modules loads all that its exports could need, and commander asks for
 * child processes that we never start. That is a quarter of a short run, so they load on first use.
 */
const lazyBuiltins = {
  name: "lazy-builtins",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:/ }, ({ path, kind, namespace }) => {
      const isEager = kind === "import-statement" || path === "node:child_process";
      return isEager && namespace !== "lazy" ? { path, namespace: "lazy" } : undefined;
    });
    onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `const get = (_, name) => (name === "__esModule" ? false : require("${path}")[name]);
        module.exports = Object.create(new Proxy({}, { get }));`,
    }));
  },
};

async function bundleTarget({ condition, folder, entryPoints }) {
  const options = {
    ...common,
    outdir: join(dist, folder),
    platform: "neutral",
    conditions: [condition],
    mainFields: condition === "node" ? ["module", "main"] : ["browser", "module", "main"],
    // In the other builds, a built-in of Node fails here and not in a user's bundler.
    external: condition === "node" ? ["node:*"] : [],
    // Its build for Node differs only in threads that we never start.
    alias: { fflate: "fflate/browser" },
    plugins: [wasmFiles],
  };
  // Chunks lie beside the entries, so that a relative path means the same in both.
  const plugins = [wasmFiles, pureVariables];
  await build({ ...options, entryPoints, plugins, splitting: true, chunkNames: "[name]-[hash]" });
  // Code that shares nothing with training is the smallest and the quickest to start.
  await buildPredict({ ...options, entryPoints: { predict: sdk("predict/index") } });
}

function copyWasm() {
  mkdirSync(join(dist, "wasm"), { recursive: true });
  for (const name of ["kernels.simd.wasm", "routines.simd.wasm"]) {
    copyFileSync(join(generated, name), join(dist, "wasm", name));
  }
}

async function bundle() {
  copyWasm();
  await Promise.all(TARGETS.map(bundleTarget));
  await build({ ...common, entryPoints: { handler: sdk("handler/index") } });
  await build({
    ...common,
    entryPoints: { cli: "packages/cli/src/main.ts" },
    splitting: true,
    chunkNames: "cli-[name]-[hash]",
    platform: "node",
    plugins: [lazyBuiltins],
    // Bundled CommonJS libraries still ask for Node's built-ins through `require`.
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
  });
}

/** The tests of the command and of the manual use the example of plugins as a package. */
function buildExample() {
  const outdir = join(root, "examples/plugins");
  const sources = readdirSync(outdir).filter((name) => /^[\w-]+\.ts$/.test(name));
  const entryPoints = sources.map((name) => join(outdir, name));
  return build({ ...common, bundle: false, entryPoints, outdir });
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
      .replace(/"@maxmargin\/([\w-]+)\/?([\w/-]*)"/g, (_, folder, subpath) => {
        const target = relative(dirname(file), join(types, folder, "src", subpath, "index.js"));
        return `"./${target.split(sep).join("/")}"`;
      })
      .replace(/(from "\.[^"]*)\.ts"/g, '$1.js"');
    writeFileSync(file, source);
  }
}

rmSync(dist, { recursive: true, force: true });
await bundle();
await buildExample();
if (!process.argv.includes("--no-types")) declareTypes();
