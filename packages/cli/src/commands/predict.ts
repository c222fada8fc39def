import { type Command, Option } from "commander";
import { type AnswerFlags, answerFor } from "../answers.ts";
import { toNumber } from "../arguments.ts";
import { addExamples } from "../help.ts";
import { warnOfNewCategories } from "../input/advice.ts";
import { naming, readModel } from "../input/files.ts";
import { addReadingFlags, type ReadingFlags } from "../input/flags.ts";
import { columnsOf, readRows } from "../input/rows.ts";
import { print } from "../output.ts";
import { checkOutput, writeOutput } from "../output-file.ts";
import { addPluginFlag, type PluginFlags } from "../plugin-flag.ts";

interface PredictFlags extends ReadingFlags, PluginFlags, AnswerFlags {
  readonly output?: string;
  readonly backend?: string;
  readonly threads?: number;
}

export function addPredict(program: Command): void {
  const command = program
    .command("predict")
    .description("write one prediction for each row")
    .argument("<model>", "a .mmsvm, LIBSVM or ONNX model")
    .argument("<data>", "the rows; - for standard input")
    .option("-o, --output <file>", "where to write them (default: standard output)")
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
  addExamples(addReadingFlags(addPluginFlag(command)), [
    "predict churn.mmsvm new-customers.csv",
    "predict churn.mmsvm new-customers.csv --probabilities -o risks.csv",
    "predict prices.mmsvm houses.csv --interval 0.9",
    "predict intents.mmsvm messages.csv --top 3 --min-confidence -0.3",
  ]);
}

async function predict(modelPath: string, dataPath: string, flags: PredictFlags): Promise<void> {
  if (flags.output !== undefined) await checkOutput(flags.output, [modelPath, dataPath]);
  const model = await readModel(modelPath, { backend: flags.backend, registry: flags.registry });
  const answer = answerFor(model, flags, /\.[ct]sv$/i.test(flags.output ?? ""));
  const rows = await readRows(dataPath, flags, columnsOf(model));
  const text = (await naming(dataPath, () => answer(rows, { threads: flags.threads }))).join("");
  warnOfNewCategories(model, dataPath, rows);
  if (flags.output === undefined) print(text);
  else await writeOutput(flags.output, text);
}
