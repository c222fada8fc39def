import type { ImportOptions, Model } from "@maxmargin/sdk";
import { describeValue } from "@maxmargin/sdk/internal";
import { type Command, Option } from "commander";
import { type Answer, type AnswerFlags, answerFor } from "../answers.ts";
import { toNumber } from "../arguments.ts";
import { csvCopy, csvLine } from "../csv.ts";
import { addExamples } from "../help.ts";
import { NewCategories } from "../input/advice.ts";
import { naming, readModel } from "../input/files.ts";
import { addPredictByFlag, addReadingFlags, type ReadingFlags } from "../input/flags.ts";
import { columnsOf, rowBatches } from "../input/rows.ts";
import { note, printParts } from "../output.ts";
import { checkOutput, streamOutput } from "../output-file.ts";
import { addPluginFlag, type PluginFlags } from "../plugin-flag.ts";

interface PredictFlags
  extends ReadingFlags,
    PluginFlags,
    AnswerFlags,
    Pick<ImportOptions, "predictBy"> {
  readonly output?: string;
  readonly keep?: readonly string[];
  readonly backend?: string;
  readonly threads?: number;
}

export function addPredict(program: Command): void {
  const command = program
    .command("predict")
    .description("write one prediction for each row")
    .argument("<model>", "a .mmsvm, LIBSVM, LIBLINEAR or ONNX model")
    .argument("<data>", "the rows; - for standard input")
    .option("-o, --output <file>", "where to write them (default: standard output)")
    .option(
      "--keep <columns>",
      "write CSV, beginning with these columns of the input, such as an id; may be repeated",
      (columns: string, earlier: string[] = []) => [...earlier, columns],
    )
    .option("--probabilities", "write CSV, with the probability of each class")
    .addOption(
      new Option(
        "--scores",
        "write CSV, with the decision values, and for one class the percentile",
      ).conflicts(["probabilities", "top"]),
    )
    .addOption(
      new Option("--top <count>", "write CSV, with the best classes and their confidence")
        .argParser(toNumber)
        .conflicts("probabilities"),
    )
    .addOption(
      new Option(
        "--min-confidence <number>",
        "give no answer below this probability or decision value",
      )
        .argParser(toNumber)
        .conflicts(["probabilities", "scores"]),
    )
    .addOption(
      new Option(
        "--interval <level>",
        "write CSV, with the range that holds the truth with this chance, such as 0.9",
      )
        .argParser(toNumber)
        .conflicts(["probabilities", "scores", "top", "explain"]),
    )
    .addOption(
      new Option(
        "--explain",
        "write CSV, with what each column adds to the decision value",
      ).conflicts(["probabilities", "scores", "top", "minConfidence"]),
    )
    .option("--backend <name>", "(default: auto)")
    .option("--threads <count>", "the most threads to use (default: automatic)", toNumber)
    .action(predict);
  addExamples(addReadingFlags(addPluginFlag(addPredictByFlag(command))), [
    "predict churn.mmsvm new-customers.csv",
    "predict churn.mmsvm new-customers.csv --keep id --probabilities -o risks.csv",
    "predict prices.mmsvm houses.csv --interval 0.9",
    "predict intents.mmsvm messages.csv --top 3 --min-confidence -0.3",
  ]);
}

async function predict(modelPath: string, dataPath: string, flags: PredictFlags): Promise<void> {
  const { output, keep, backend, registry, predictBy } = flags;
  if (output !== undefined) await checkOutput(output, [modelPath, dataPath]);
  const model = await readModel(modelPath, { backend, registry, predictBy });
  const answer = answerFor(model, flags, keep !== undefined || /\.[ct]sv$/i.test(output ?? ""));
  const { label, format } = model.data.encoding ?? {};
  if (label !== undefined && format?.percentages?.includes(label))
    note(`${describeValue(label)} was in percent, and is predicted as a fraction: 0.12 is 12%.`);
  const parts = answersTo(dataPath, model, answer, flags);
  await (output === undefined ? printParts(parts) : streamOutput(output, parts));
}

/** The output, a batch of rows at a time. Its header waits for the first, which may yet be refused. */
async function* answersTo(
  path: string,
  model: Model,
  { header, lines }: Answer,
  flags: PredictFlags,
): AsyncGenerator<string, void> {
  const batches = rowBatches(path, flags, columnsOf(model));
  const newCategories = new NewCategories(model);
  try {
    for (let isFirst = true; ; isFirst = false) {
      const { value: batch } = await naming(path, () => batches.next());
      if (!batch) break;
      const { x, kept } = batch;
      const answers = await naming(path, () => lines(x, { threads: flags.threads }));
      newCategories.add(x);
      const names = [...kept.map(({ name }) => name), ...(header ?? ["prediction"])];
      const before = (row: number): string =>
        kept.map(({ cells }) => `${csvCopy(cells[row])},`).join("");
      const body = kept.length > 0 ? answers.map((line, row) => before(row) + line) : answers;
      yield (isFirst && (header || flags.keep) ? csvLine(names) : "") + body.join("");
    }
  } finally {
    await batches.return(undefined);
  }
  newCategories.warn(path);
}
