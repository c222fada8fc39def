import type { CompileRuntime } from "@maxmargin/sdk";
import { type Command, Option } from "commander";
import { addCompileFlags, type CompileFlags, compileFile, sidePathsOf } from "../compile/flags.ts";
import { tryModule } from "../compile/trial.ts";
import { addExamples } from "../help.ts";
import { printJson, printTable } from "../output.ts";
import { checkOutput, writeOutput } from "../output-file.ts";

interface Flags extends CompileFlags {
  readonly output: string;
  readonly runtime: CompileRuntime;
  readonly json?: boolean;
}

export function addCompile(program: Command): void {
  const command = program
    .command("compile")
    .description("write a model as a typed ES module with no dependency")
    .argument("<model>", "a .mmsvm, LIBSVM, LIBLINEAR or ONNX model")
    .requiredOption("-o, --output <module>", "where to write the module; its .d.ts goes beside it")
    .addOption(
      new Option("--runtime <runtime>", "where it will run; the edge gets its SIMD in a .wasm file")
        .choices(["any", "workerd", "edge-light"])
        .default("any"),
    )
    .option("--json", "print what was reached as one JSON object")
    .action(run);
  addExamples(addCompileFlags(command), [
    "compile churn.mmsvm -o model.js",
    "compile ijcnn1.mmsvm -o model.js --runtime workerd --max-bytes 12KB --data ijcnn1.train",
  ]);
}

const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

async function run(path: string, flags: Flags): Promise<void> {
  const { output, runtime } = flags;
  const { types, wasm } = sidePathsOf(output);
  const inputs = [path, flags.data, ...(flags.plugin ?? [])];
  for (const file of [output, types, ...(runtime === "any" ? [] : [wasm])])
    await checkOutput(file, inputs);
  const compiled = await compileFile(path, output, runtime, flags);
  const trial = await tryModule(compiled, flags);
  for (const [file, content] of compiled.files) await writeOutput(file, content);

  const { bytes, codeBytes } = compiled;
  const files = [...compiled.files.keys()].reverse();
  const compression = compiled.compression && { ...compiled.compression, model: undefined };
  if (flags.json) return printJson({ files, bytes, codeBytes, ...trial, compression });
  const rows: [string, string][] = [
    ["files", files.join(", ")],
    ["gzipped bytes", `${bytes}, of which ${codeBytes} are code`],
  ];
  if (compression?.supportVectors)
    rows.push([
      "support vectors",
      `${compression.supportVectors}, from ${compression.originalSupportVectors}`,
    ]);
  if (trial) {
    const { agreement, largestDifference, microseconds } = trial;
    const source =
      trial.comparedOn === "data" ? "rows of the data" : "made-up rows; give real ones with --data";
    const unseen = compression?.comparedOn === "held-out rows" ? compression.agreement : null;
    const heldOut =
      unseen === null ? "" : `, and ${percent(unseen)} on rows that compression held out`;
    rows.push(["compared on", `${trial.rows} ${source}`]);
    if (agreement !== null) rows.push(["agreement", percent(agreement) + heldOut]);
    rows.push(["largest difference", `${largestDifference.toPrecision(2)} in a decision value`]);
    rows.push(["time for a row", `${Number(microseconds.toPrecision(2))} µs`]);
  }
  printTable(rows);
}
