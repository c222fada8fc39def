// Holds the imports under packages/*/src to the tables in docs/architecture.md. Types count too.

const SOLVERS = "solvers-[a-z]+";
const BACKENDS = "wasm-kernels|webgpu";
const LAYERS = ["base", "contracts", "compute", "kit", "features", "model", "fit"];

/** The packages that each may import. */
const USES = {
  core: "core",
  [`${BACKENDS}|selection|formats|distributed`]: "core",
  compress: "core|solvers-compact",
  compile: "core|compress",
  "solvers-(?!online)[a-z]+": "core",
  "solvers-online": "core|solvers-geometric|compress",
  adapters: `core|${BACKENDS}`,
  sdk: "(?!cli)[a-z-]+",
  cli: "sdk",
};

const rule = (name, from, to, more) => ({ name, severity: "error", from, to, ...more });
const within = (names) => `^packages/(${names})/`;

export default {
  forbidden: [
    rule("circle-of-files", {}, { circular: true }),
    rule(
      "circle-of-folders",
      { path: "^packages/[^/]+/src/" },
      { circular: true },
      { scope: "folder" },
    ),
    ...LAYERS.map((layer, k) =>
      rule(
        "layers-of-core",
        { path: `^packages/core/src/${layer}/` },
        {
          path: "^packages/",
          pathNot: `^packages/core/src/(${LAYERS.slice(0, k + 1).join("|")})/`,
        },
      ),
    ),
    ...Object.entries(USES).map(([names, allowed]) =>
      rule(
        "table-of-packages",
        { path: within(names) },
        { path: "^packages/", pathNot: [within("$1"), within(allowed)] },
      ),
    ),
    rule(
      "relative-path-into-another-package",
      { path: within("[^/]+") },
      { path: "^packages/", pathNot: within("$1"), dependencyTypesNot: ["aliased"] },
    ),
    rule("solver-on-internal-path", { path: within(SOLVERS) }, { path: "/src/internal/" }),
    rule(
      "library-in-edge-code",
      { path: within(`core|compress|compile|sdk|${BACKENDS}|${SOLVERS}`) },
      { path: "node_modules" },
    ),
    rule(
      "platform-code",
      { pathNot: within("adapters|distributed|cli") },
      { dependencyTypes: ["core"] },
    ),
    rule(
      "undeclared-library",
      {},
      { path: "node_modules", dependencyTypes: ["npm-no-pkg", "npm-unknown"] },
    ),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "/generated/" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
