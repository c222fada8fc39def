import { type CompressOptions, compress } from "@maxmargin/sdk";
import type { Command } from "commander";
import { toBytes, toNumber } from "../arguments.ts";
import { addExamples } from "../help.ts";
import { readModel } from "../input/files.ts";
import { addReadingFlags, type ReadingFlags } from "../input/flags.ts";
import { readRowsToMatch } from "../input/rows-to-match.ts";
import { interruptible } from "../interrupt.ts";
import { printJson, printTable, warn } from "../output.ts";
import { checkModelOutput, writeOutput } from "../output-file.ts";
import { addPluginFlag, type PluginFlags } from "../plugin-flag.ts";

interface CompressFlags
  extends PluginFlags,
    ReadingFlags,
    Pick<CompressOptions, "maxBytes" | "maxSupportVectors" | "bits" | "seed"> {
  readonly output: string;
  readonly data?: string;
  readonly json?: boolean;
}

export function addCompress(program: Command): void {
  const command = program
    .command("compress")
    .description("fit a model to a size")
    .argument("<model>", "a .mmsvm, LIBSVM, LIBLINEAR or ONNX model")
    .requiredOption("-o, --output <model>", "where to write the smaller model")
    .option(
      "--max-bytes <size>",
      "the most that its file may take, as in 32000, 32KB or 1MiB",
      toBytes,
    )
    .option("--max-support-vectors <count>", "the most vectors that it may hold", toNumber)
    .option(
      "--data <data>",
      "rows on which it should agree with the original, or with --label their labels",
    )
    .option(
      "--bits <8|16>",
      "the width of a vector's values, or of a weight (default: as fits best)",
      toNumber,
    )
    .option("--seed <integer>", "seeds all chance (default: 0)", toNumber)
    .option("--json", "print what was reached as one JSON object")
    .action(run);
  addExamples(addReadingFlags(addPluginFlag(command)), [
    "compress a9a.mmsvm --max-bytes 32KB --data a9a.gz -o small.mmsvm",
  ]);
}

async function run(path: string, flags: CompressFlags): Promise<void> {
  const { maxBytes, maxSupportVectors, bits, seed, registry } = flags;
  await checkModelOutput(flags.output, [path, flags.data]);
  const original = await readModel(path, { registry });
  const rows = await readRowsToMatch(original, flags);
  const { model, ...reached } = await interruptible((signal) =>
    compress(original, { maxBytes, maxSupportVectors, bits, seed, registry, ...rows, signal }),
  );
  for (const warning of reached.warnings) warn(warning);
  await writeOutput(flags.output, model.toBytes());
  if (flags.json) return printJson(reached);
  const { agreement, speedup } = reached;
  const isCompared = !Number.isNaN(reached.deviation);
  printTable([
    ["bytes", `${reached.bytes}, from ${reached.originalBytes}`],
    ["support vectors", `${reached.supportVectors}, from ${reached.originalSupportVectors}`],
    ["compared on", isCompared ? reached.comparedOn : "nothing; give rows with --data"],
    ...(agreement === null ? [] : [["same answer", `${(100 * agreement).toFixed(2)}%`] as const]),
    ...(isCompared ? [["deviation", reached.deviation.toPrecision(3)] as const] : []),
    ...(speedup === null
      ? []
      : [["speed", `${speedup.toPrecision(2)} times the original's`] as const]),
  ]);
}
