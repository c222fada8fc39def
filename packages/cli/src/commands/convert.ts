import { extname } from "node:path";
import {
  exportLiblinear,
  exportLibsvm,
  exportOnnx,
  type ImportOptions,
  MaxMarginError,
  type Model,
} from "@maxmargin/sdk";
import { describeValue, readRange } from "@maxmargin/sdk/internal";
import { readBytes } from "@maxmargin/sdk/node";
import type { Command } from "commander";
import { toNumber } from "../arguments.ts";
import { addExamples } from "../help.ts";
import { naming, readModel } from "../input/files.ts";
import { addPredictByFlag } from "../input/flags.ts";
import { note, warn } from "../output.ts";
import { checkOutput, writeOutput } from "../output-file.ts";
import { addPluginFlag, type PluginFlags } from "../plugin-flag.ts";

interface ConvertFlags extends PluginFlags, Pick<ImportOptions, "names" | "predictBy"> {
  readonly output: string;
  readonly range?: string;
  readonly features?: number;
}

const WRITERS = new Map<string, (model: Model, path: string) => Promise<void>>([
  [".mmsvm", (model, path) => writeOutput(path, model.toBytes())],
  [".model", writeLibsvm],
  [".liblinear", writeLiblinear],
  [".onnx", async (model, path) => writeOutput(path, await exportOnnx(model))],
]);

export function addConvert(program: Command): void {
  const command = program
    .command("convert")
    .description("write a model in another format")
    .argument("<model>", "a .mmsvm, LIBSVM, LIBLINEAR or ONNX model")
    .requiredOption("-o, --output <file>", "ends in .mmsvm, .model (LIBSVM), .liblinear or .onnx")
    .option("--range <file>", "build the scaling of this svm-scale file into a LIBSVM model")
    .option(
      "--features <count>",
      "the width of a row, which a LIBSVM model does not state",
      toNumber,
    )
    .option(
      "--names <columns>",
      "the names of an ONNX model's columns, with commas between",
      (text: string) => text.split(","),
    )
    .action(convert);
  addExamples(addPluginFlag(addPredictByFlag(command)), [
    "convert heart.model --range heart.range -o heart.mmsvm",
    "convert pipeline.onnx --predict-by vote -o pipeline.mmsvm",
    "convert heart.mmsvm -o heart.onnx",
  ]);
}

async function convert(path: string, { output, features, ...flags }: ConvertFlags): Promise<void> {
  const format = extname(output).toLowerCase();
  const write = WRITERS.get(format);
  if (!write) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      `The output must end in one of ${[...WRITERS.keys()].join(", ")}.`,
    );
  }
  await checkOutput(output, [path, flags.range]);
  const range = flags.range === undefined ? undefined : await readRangeBytes(flags.range);
  const { registry, names, predictBy } = flags;
  const model = await readModel(path, { range, features, registry, names, predictBy });
  if (write === writeLibsvm && model.data.scaling) {
    // Writing a range file again where it was read from loses nothing.
    await checkOutput(`${output}.range`, [path, output]);
  }
  await write(model, output);
  if (model.data.encoding && format !== ".mmsvm") {
    warn(
      `${output} takes ${model.features} numbers for each row, not the table's cells. \`maxmargin inspect\` shows how the columns become them.`,
    );
  }
}

/** Checks the file here, so that a fault is reported under its own name. */
async function readRangeBytes(path: string): Promise<Uint8Array> {
  const bytes = await readBytes(path);
  await naming(path, () => readRange(bytes));
  return bytes;
}

async function writeLibsvm(model: Model, path: string): Promise<void> {
  const files = exportLibsvm(model);
  if (files.range !== undefined) await writeOutput(`${path}.range`, files.range);
  await writeOutput(path, files.model);
  if (files.range !== undefined)
    note(`The model scales its rows, so run them through svm-scale -r ${path}.range first.`);
  warnOfLabels("LIBSVM", model, files.labels);
}

async function writeLiblinear(model: Model, path: string): Promise<void> {
  const file = exportLiblinear(model);
  await writeOutput(path, file.model);
  warnOfLabels("LIBLINEAR", model, file.labels);
  if (model.data.calibration?.shape === "sigmoids")
    warn("LIBLINEAR's SVMs have no probabilities, so its labels are those of the decision values.");
  if (model.data.firstIndex === 0)
    warn("LIBLINEAR counts features from 1, so add 1 to each index of its rows.");
}

function warnOfLabels(tool: string, { data: { classes } }: Model, labels: readonly number[]): void {
  if (labels.some((label, position) => label !== classes[position])) {
    const pairs = classes.map((label, position) => `${position} is ${describeValue(label)}`);
    warn(`${tool}'s labels are whole numbers: ${pairs.join(", ")}.`);
  }
}
