// Builds the root package into dist/: self-contained bundles of the sdk and the command.

import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { minify } from "terser";
import "./build-pool.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const generated = join(root, "packages/wasm-kernels/generated");
const sdk = (path) => `packages/sdk/src/${path}.ts`;
const common = { absWorkingDir: root, bundle: true, format: "esm", target: "es2022", outdir: dist };

const LIBRARY = { index: sdk("index"), kit: sdk("kit/index") };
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
  await build({ ...options, entryPoints, splitting: true, chunkNames: "[name]-[hash]" });
  // One file that shares nothing with training is the smallest and the quickest to start.
  await build({ ...options, entryPoints: { predict: sdk("predict/index") } });
  // Terser's output gzips about 1 KB smaller than esbuild's, and this file has 32 KB in all.
  const file = join(options.outdir, "predict.js");
  // It cannot list its plugins, so nobody could read their descriptions.
  const source = readFileSync(file, "utf8").replace(
    /\bdescription: (["']).+?\1/g,
    'description: "-"',
  );
  const { code } = await minify(source, {
    module: true,
    ecma: 2020,
    compress: { passes: 2, inline: 1, reduce_funcs: false, hoist_funs: true },
    format: { ascii_only: true },
  });
  writeFileSync(file, code);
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
if (!process.argv.includes("--no-types")) declareTypes();
