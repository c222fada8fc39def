// Holds every import under packages/*/src to the layering in docs/architecture.md.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const SOLVERS = ["smo", "qp", "geometric", "online", "partition"].map((name) => `solvers-${name}`);
const BACKENDS = ["wasm-kernels", "webgpu"];
const SERVICES = ["selection", "formats", "adapters", "distributed"];

/** What each package may import besides core: our packages, npm libraries, platform modules. */
const RULES = {
  ...Object.fromEntries(["core", ...BACKENDS, ...SOLVERS].map((name) => [name, {}])),
  "solvers-online": { packages: ["solvers-geometric"] },
  selection: { libraries: true },
  formats: { libraries: true },
  adapters: { packages: BACKENDS, libraries: true, platform: true },
  distributed: { libraries: true, platform: true },
  sdk: { packages: [...BACKENDS, ...SOLVERS, ...SERVICES] },
  cli: { packages: ["sdk"], libraries: true, platform: true, core: false },
};

const PLATFORM_GLOBAL = /(?<![\w.])(process|Deno|Bun|Buffer|document|window)\.[a-z]\w*[.([]/;

function faultOf(name, file, specifier, manifest) {
  const { packages = [], libraries, platform, core = name !== "core" } = RULES[name];
  if (specifier.startsWith(".")) {
    const target = relative(`/${name}`, resolve(`/${name}`, dirname(file), specifier));
    return target.startsWith("..") ? "reaches outside the package" : undefined;
  }
  if (specifier.startsWith("#"))
    return manifest.imports?.[specifier] ? undefined : "is not declared";
  if (specifier.startsWith("node:")) return platform ? undefined : "is platform code";
  const [dependency] = /^(@[^/]+\/)?[^/]+/.exec(specifier);
  const ours = dependency.startsWith("@maxmargin/") && dependency.slice("@maxmargin/".length);
  const isAllowed = ours ? packages.includes(ours) || (core && ours === "core") : libraries;
  if (!isAllowed) return "is not allowed here";
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
  return dependency in declared ? undefined : "is not declared";
}

/** What is wrong with one source file, whose path is given from its package's folder. */
export function faultsOf(name, file, source, manifest) {
  if (!RULES[name]) return ["the package has no rule"];
  const faults = ts.preProcessFile(source).importedFiles.flatMap(({ fileName }) => {
    const fault = faultOf(name, file, fileName, manifest);
    return fault ? `${fileName} ${fault}` : [];
  });
  const code = source.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "");
  const global = RULES[name].platform ? undefined : PLATFORM_GLOBAL.exec(code)?.[1];
  return global ? [...faults, `${global} is platform code`] : faults;
}

function checkAll(packages) {
  for (const name of readdirSync(packages)) {
    const folder = join(packages, name);
    if (!existsSync(join(folder, "package.json"))) continue;
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(join(folder, "src"), { recursive: true });
    for (const file of files
      .filter((each) => each.endsWith(".ts"))
      .map((each) => join("src", each))) {
      for (const fault of faultsOf(
        name,
        file,
        readFileSync(join(folder, file), "utf8"),
        manifest,
      )) {
        console.error(`packages/${name}/${file}: ${fault}`);
        process.exitCode = 1;
      }
    }
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  checkAll(fileURLToPath(new URL("../packages", import.meta.url)));
}
