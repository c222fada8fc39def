import { entryPoints, packageFolders } from "./scripts/entry-points.js";

/** Files that a build script or a person starts, by package. */
const PROGRAMS = {
  "packages/cli": ["src/main.ts"],
  "packages/compile": ["src/runtime/index.ts", "assembly/index.ts"],
  "packages/sdk": ["src/threads/pool-thread.ts", "test/fixtures/add.js"],
  "packages/wasm-kernels": ["assembly/*/index.ts"],
};

/** Packages that only tests import, through the aliases of vitest. To list them would make cycles. */
const WIRED_BY_TESTS = {
  "packages/core": ["sdk", "solvers-smo", "wasm-kernels"],
  "packages/compile": ["sdk"],
  "packages/compress": ["sdk"],
  "packages/distributed": ["sdk"],
  "packages/formats": ["sdk"],
  "packages/solvers-geometric": ["sdk", "wasm-kernels"],
  "packages/solvers-online": ["sdk", "wasm-kernels"],
  "packages/solvers-compact": ["sdk", "wasm-kernels"],
  "packages/solvers-partition": ["sdk", "wasm-kernels", "solvers-smo", "formats"],
  "packages/solvers-qp": ["sdk", "wasm-kernels"],
  "packages/solvers-smo": ["sdk", "wasm-kernels"],
  "packages/wasm-kernels": ["sdk"],
};

// The `/internal` paths are no entries, so an export there that no package uses is reported.
function packageConfig(folder) {
  const sources = entryPoints.filter((each) => each.folder === folder).map(({ source }) => source);
  return {
    entry: [...sources, ...(PROGRAMS[folder] ?? [])],
    ignoreDependencies: WIRED_BY_TESTS[folder]?.map((name) => `@maxmargin/${name}`),
  };
}

export default {
  // Optional peers are imported on first use, with a clear error if they are missing.
  exclude: ["optionalPeerDependencies"],
  ignoreIssues: {
    // The samples know one value by several names.
    "e2e/samples/given.ts": ["duplicates"],
    // The driver writes these members by their numbers.
    "packages/wasm-kernels/assembly/kernels/records.ts": ["enumMembers"],
  },
  workspaces: {
    ...Object.fromEntries(packageFolders.map((folder) => [folder, packageConfig(folder)])),
    ".": {
      ignoreDependencies: [
        // An install from a git URL has no workspaces, and bundles these from the root.
        ...["@observablehq/plot", "chardet", "commander", "import-meta-resolve"],
        ...["linkedom", "papaparse", "pbf"],
        ...["@uwdata/flechette", "fflate", "fzstd", "hyparquet", "hyparquet-compressors"],
        "read-excel-file",
        // testing/ gets these through the aliases of vitest.
        ...["@maxmargin/core", "@maxmargin/sdk"],
      ],
    },
    bench: {
      entry: [
        "*.js",
        "compiled/start.js",
        "papers/*.js",
        "solvers/fit.js",
        "text/feedback.js",
        "suite/{fit,libsvm-js,predict}.js",
      ],
      // lib/libsvm-js.js and compiled/node.js find these by their paths.
      ignoreDependencies: ["libsvm-js", "onnxruntime-web"],
    },
    e2e: {
      entry: [
        "fixtures/*",
        "samples/given*.ts",
        "types/*.ts",
        "playground/screenshot.js",
        "webgpu/scenarios.js",
      ],
      ignoreDependencies: [
        // lib/programs.js starts these by their paths.
        ...["@arethetypeswrong/cli", "bun", "deno", "jest", "pnpm", "workerd", "wrangler"],
        // lib/registry.js offers these to the project that `init next` writes.
        ...["next", "react", "react-dom"],
      ],
    },
    "examples/deno-script": { entry: ["{train,serve}.ts"] },
    "examples/plugins": { entry: ["*.ts"] },
    "examples/vercel-function": { entry: ["api/predict.js"] },
  },
};
