import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import * as sdk from "@maxmargin/sdk";
import { build } from "esbuild";
import ts from "typescript";
import { customers, houses, machines, split, toCsv } from "../../testing/tables.js";
import { exportedNames, toModule } from "./extract.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** The modules whose exports a sample may use without importing them. */
const GIVENS = [
  ...["given", "given-parts", "given-gpu"].map((name) => [
    here(`${name}.js`),
    exportedNames(readFileSync(here(`${name}.ts`), "utf8")),
  ]),
  ["./cauchy.js", ["cauchy"]],
];

/** A sample that shows no import may leave out those of `maxmargin`. One that does must be whole. */
function sourceOf(sample) {
  const library = /^import /m.test(sample.code) ? [] : [["maxmargin", Object.keys(sdk)]];
  return toModule(sample, [...library, ...GIVENS]);
}

const PEERS = ["webgpu", "bullmq", "ioredis", "koffi"];

const FILE_TYPES = `
declare module "*.mmsvm" { const bytes: ArrayBuffer; export default bytes; }
declare module "*.wasm" { const module: WebAssembly.Module; export default module; }`;

/** Imports a .wasm file as edge platforms do: compiled. */
const compiledWasm = {
  name: "compiled-wasm",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^maxmargin\/.*\.wasm$/ }, ({ path }) => ({ path, namespace: "wasm" }));
    onLoad({ filter: /./, namespace: "wasm" }, ({ path }) => ({
      contents: `import { readFileSync } from "node:fs";
        export default new WebAssembly.Module(readFileSync(new URL(import.meta.resolve("${path}"))));`,
    }));
  },
};

/** A sample that opens with a comment such as `// train-worker.js` is that file. */
export const fileNameOf = ({ code }) => code.match(/^\/\/ ([\w-]+)\.[jt]s\n/)?.[1];

/** The name of a sample's module, without an extension. */
export const moduleOf = (sample) =>
  fileNameOf(sample) ?? `${sample.page.replace(/\W/g, "-")}-${sample.line}`;

/** Fills a folder with the samples, and the packages and files that they mention. */
export async function writeProject(folder, samples) {
  const write = (name, content) => writeFileSync(join(folder, name), content);
  const links = {
    maxmargin: ROOT,
    "some-package": join(ROOT, "examples/plugins"),
    ...Object.fromEntries(PEERS.map((name) => [name, join(ROOT, "node_modules", name)])),
  };
  mkdirSync(join(folder, "node_modules"));
  for (const [name, path] of Object.entries(links)) {
    symlinkSync(path, join(folder, "node_modules", name));
  }
  write("package.json", '{ "type": "module" }');
  write("files.d.ts", FILE_TYPES);
  write("model.mmsvm", (await sdk.trainClassifier([[0], [1]], [0, 1])).toBytes());
  const rings = readFileSync(join(ROOT, "examples/rings.txt"));
  write("train.txt", rings);
  write("data.gz", gzipSync(rings));
  // These stand in for the public tables that the guide to tables names.
  const kindsOfFailure = { TWF: 0, HDF: 0, PWF: 0, OSF: 0, RNF: 0 };
  write("kc_house_data.csv", toCsv(houses(300)));
  write("telco.csv", toCsv(customers(300)));
  write("ai4i2020.csv", toCsv(machines(600).map((row) => ({ ...row, ...kindsOfFailure }))));
  const churn = split(customers(300), "Churn");
  const compiled = await sdk.compile(
    await sdk.trainClassifier(churn.x, churn.y, { probability: true }),
  );
  write("churn.js", compiled.code);
  write("churn.d.ts", compiled.types);
  // The kernel that other pages use is the one that the guide to plugins defines.
  const cauchy = samples.find(({ code }) => code.includes("export const cauchy"));
  write("cauchy.ts", sourceOf(cauchy));
  for (const sample of samples) write(`${moduleOf(sample)}.ts`, sourceOf(sample));
}

/** Returns a function that lists the strict compiler's complaints about a sample. */
export function typeChecker(folder, samples) {
  const fileOf = (sample) => join(folder, `${moduleOf(sample)}.ts`);
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.samples.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const declarations = fileNames.filter((name) => name.endsWith(".d.ts"));
  const program = ts.createProgram(
    [...samples.map(fileOf), join(folder, "files.d.ts"), ...declarations],
    { ...options, allowJs: true, typeRoots: [join(ROOT, "node_modules/@types")] },
  );
  return (sample) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(fileOf(sample))).map((fault) => {
      const line = fault.file ? fault.file.getLineAndCharacterOfPosition(fault.start).line + 1 : 0;
      return `${sample.page}:${line} ${ts.flattenDiagnosticMessageText(fault.messageText, " ")}`;
    });
}

/** Compiles the samples into `out/`. They import the built `maxmargin`, as a user's code would. */
export function compile(folder, samples) {
  return build({
    entryPoints: samples.map((sample) => join(folder, `${moduleOf(sample)}.ts`)),
    outdir: join(folder, "out"),
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "es2022",
    tsconfig: join(ROOT, "tsconfig.json"),
    external: ["maxmargin", "some-package", ...PEERS],
    loader: { ".mmsvm": "binary" },
    plugins: [compiledWasm],
    logLevel: "silent",
  });
}
