// Compiles each AssemblyScript module twice, for plain and for relaxed SIMD, into
// packages/wasm-kernels/generated/: as .wasm files, and as TypeScript that holds them as text.

import { createHash } from "node:crypto";
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { embed } from "./build-embed.js";

const root = fileURLToPath(new URL("../packages/wasm-kernels", import.meta.url));
const output = join(root, "generated");
const MODULES = ["kernels", "routines"];
// Function names in the binaries let a profiler tell the loops apart.
const NAMES = process.env.WASM_NAMES ? ["--debug"] : [];
const VARIANTS = { simd: ["simd"], relaxed: ["simd", "relaxed-simd"] };

function fingerprint() {
  const hash = createHash("sha256").update(readFileSync(fileURLToPath(import.meta.url)));
  hash.update(readFileSync(new URL("build-embed.js", import.meta.url)));
  hash.update(NAMES.join());
  const sources = readdirSync(join(root, "assembly"), { recursive: true });
  for (const source of sources.filter((name) => name.endsWith(".ts")).sort()) {
    hash.update(readFileSync(join(root, "assembly", source)));
  }
  return hash.digest("hex");
}

/** An empty custom section, by which the driver knows a module that a caller hands in. */
function marker(module) {
  const name = Buffer.from(`maxmargin ${module} ${build}`);
  return Uint8Array.of(0, name.length + 1, name.length, ...name);
}

async function compile(module, variant) {
  const { default: asc } = await import("assemblyscript/asc");
  const file = join(output, `${module}.${variant}.wasm`);
  const { error, stderr } = await asc.main([
    join("assembly", module, "index.ts"),
    ...["--baseDir", root, "--outFile", file, "--enable", VARIANTS[variant].join(",")],
    ...["--runtime", "stub", "--importMemory", "--noExportMemory", "--initialMemory", "1"],
    ...["--optimizeLevel", "3", "--converge", "--noAssert", "--use", "abort="],
    // The kernels module goes into edge bundles, and its hot loops are inlined by hand.
    ...["--shrinkLevel", module === "kernels" ? "1" : "0"],
    ...NAMES,
  ]);
  if (error) throw new Error(`${module} (${variant}) does not compile:\n${stderr}`);
  appendFileSync(file, marker(module));
  return readFileSync(file);
}

const stamp = join(output, "fingerprint");
const current = fingerprint();
const build = current.slice(0, 12);
if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== current) {
  mkdirSync(output, { recursive: true });
  for (const module of MODULES) {
    const source = embed(await compile(module, "simd"), await compile(module, "relaxed"));
    writeFileSync(join(output, `${module}.ts`), source);
  }
  writeFileSync(join(output, "build.ts"), `export const BUILD: string = "${build}";\n`);
  writeFileSync(stamp, current);
}
