// Makes what compiled modules are assembled from, in packages/compile/generated/:
//
//   pieces.ts  packages/compile/src/runtime with all that it imports, as one minified piece for each
//              top-level declaration, with the pieces that it needs
//   loops.ts   packages/compile/assembly, once for each term and width, as lists of bytes, which gzip
//              better than base64
//
// Compiling a model then takes no bundler, only a walk from the pieces that it calls.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { minify } from "terser";
import "./build-wasm.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const folder = join(root, "packages/compile");
const output = join(folder, "generated");

/** As `Term` in packages/wasm-kernels/assembly/kernels/records.ts. */
const TERMS = { dot: 0, "squared-distance": 1, "manhattan-distance": 2 };
// Node shows the name of an error's class.
const KEPT_NAMES = ["MaxMarginError"];

/** Writes a file, unless it was made from the same inputs by the same script. */
async function generate(name, inputs, make) {
  const hash = createHash("sha256").update(readFileSync(fileURLToPath(import.meta.url)));
  for (const input of inputs) hash.update(input);
  const head = `// ${hash.digest("hex")}\n`;
  const file = join(output, name);
  if (existsSync(file) && readFileSync(file, "utf8").startsWith(head)) return;
  mkdirSync(output, { recursive: true });
  writeFileSync(file, head + (await make()));
}

/** Name number `index` in an alphabet: a, b, ..., aa, ab, ... */
function nameIn(letters, index) {
  const earlier = Math.floor(index / letters.length);
  return (earlier > 0 ? nameIn(letters, earlier - 1) : "") + letters[index % letters.length];
}

// Pieces are named in capitals and their locals in small letters, so that neither hides the other.
const pieceName = (index) => nameIn("ABCDEFGHIJKLMNOPQRSTUVWXYZ", index);
const localNames = { get: (index) => nameIn("etnrsaoilcdufhpmgbyvwxkzjq", index) };

/** The references and declarations within a statement. The name of a property is neither. */
function variablesIn(ts, node, found = []) {
  if (ts.isIdentifier(node)) {
    const { parent } = node;
    const isVariable = [
      ts.isVariableDeclaration,
      ts.isFunctionDeclaration,
      ts.isShorthandPropertyAssignment,
    ].some((is) => is(parent));
    if (isVariable || (parent.name !== node && parent.propertyName !== node)) found.push(node);
  }
  ts.forEachChild(node, (child) => void variablesIn(ts, child, found));
  return found;
}

/** Cuts a bundle into pieces. esbuild has made sure that no local has a top-level name. */
async function cut(bundle) {
  const { default: ts } = await import("typescript");
  const { statements } = ts.createSourceFile("bundle.js", bundle, ts.ScriptTarget.Latest, true);
  const declared = new Map();
  for (const statement of statements.filter((each) => !ts.isExportDeclaration(each))) {
    const [first, second] = statement.declarationList?.declarations ?? [statement];
    if (second || !first.name?.text)
      throw new Error(`A piece must declare one name, and do nothing else: ${statement.getText()}`);
    declared.set(first.name.text, statement);
  }
  const names = [...declared.keys()];
  const shortName = (name) => (KEPT_NAMES.includes(name) ? name : pieceName(names.indexOf(name)));

  async function toPiece([name, statement]) {
    const uses = variablesIn(ts, statement).filter(({ text }) => declared.has(text));
    const start = statement.getStart();
    let source = statement.getText();
    for (const use of uses.toReversed()) {
      const key = ts.isShorthandPropertyAssignment(use.parent) ? `${use.text}: ` : "";
      const [before, after] = [use.getStart() - start, use.end - start];
      source = source.slice(0, before) + key + shortName(use.text) + source.slice(after);
    }
    const { code } = await minify(source, {
      ecma: 2020,
      compress: { passes: 2, inline: 1, reduce_funcs: false },
      mangle: { nth_identifier: localNames },
      format: { ascii_only: true },
    });
    const needs = [...new Set(uses.map(({ text }) => names.indexOf(text)))];
    return { name: shortName(name), code, needs };
  }

  const { elements } = statements.find(ts.isExportDeclaration).exportClause;
  const entries = elements.map(({ name, propertyName = name }) => [
    name.text,
    names.indexOf(propertyName.text),
  ]);
  const pieces = await Promise.all([...declared].map(toPiece));
  return [
    `export const PIECES: { name: string; code: string; needs: number[] }[] = ${JSON.stringify(pieces)};`,
    `export const ENTRIES: Record<string, number> = ${JSON.stringify(Object.fromEntries(entries))};\n`,
  ].join("\n");
}

async function compileLoops() {
  const { default: asc } = await import("assemblyscript/asc");
  const loops = {};
  for (const [measure, term] of Object.entries(TERMS)) {
    for (const bytes of [4, 8]) {
      const keep = (_, binary) => {
        loops[`${measure} ${bytes}`] = [...binary];
      };
      const { error, stderr } = await asc.main(
        [
          ...["assembly/index.ts", "--baseDir", folder, "--outFile", "loops.wasm"],
          ...["--runtime", "stub", "--importMemory", "--noExportMemory", "--initialMemory", "1"],
          ...["--enable", "simd", "--optimizeLevel", "3", "--shrinkLevel", "1", "--noAssert"],
          ...["--zeroFilledMemory"],
          ...["--use", "abort=", "--use", `TERM=${term}`, "--use", `BYTES=${bytes}`],
        ],
        { writeFile: keep },
      );
      if (error) throw new Error(`The loops of compiled models do not compile:\n${stderr}`);
    }
  }
  return `export const LOOPS: Record<string, number[]> = ${JSON.stringify(loops)};\n`;
}

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: ["packages/compile/src/runtime/index.ts"],
  bundle: true,
  format: "esm",
  target: "es2022",
  write: false,
});
const bundle = outputFiles[0].text;
await generate("pieces.ts", [bundle], () => cut(bundle));
const assembly = ["compile/assembly/index.ts", "wasm-kernels/generated/fingerprint"];
await generate(
  "loops.ts",
  assembly.map((file) => readFileSync(join(root, "packages", file))),
  compileLoops,
);
