import {
  type ColumnChoice,
  type Features,
  MaxMarginError,
  type Metric,
  type PartialLabels,
  type SearchProgress,
  type Space,
  type TagLists,
  type TuneOptions,
  type Tuning,
  tune,
} from "@maxmargin/sdk";
import { parseSpec } from "@maxmargin/sdk/internal";
import { type Command, InvalidArgumentError } from "commander";
import { toNumber } from "../arguments.ts";
import { addRedisFlags, type RedisFlags, withRedis } from "../cluster/redis.ts";
import { addExamples } from "../help.ts";
import { readLabelledRows, spelledFor } from "../input/rows.ts";
import { readTrainingSet } from "../input/training-set.ts";
import { interruptible } from "../interrupt.ts";
import {
  measure,
  metricRows,
  showCandidate,
  showNamedScore,
  showScore,
  thresholdRows,
  titleOf,
} from "../metrics.ts";
import { note, printJson, printTable, reportRows, warn } from "../output.ts";
import { checkModelOutput, checkOutput, writeOutput } from "../output-file.ts";
import { type ProgressBar, progressBar } from "../progress.ts";
import { reasonsFor } from "../reasons.ts";
import { writeReport } from "../report/write.ts";
import { addTrainingFlags, blamingFile, type TrainingFlags, toFitOptions } from "../training.ts";

interface TuneFlags extends TrainingFlags, RedisFlags {
  readonly output: string;
  readonly test?: string;
  readonly search?: Space;
  readonly strategy?: string;
  readonly folds?: number;
  readonly metric?: Metric;
  readonly timeLimit?: number;
  readonly report?: string;
  readonly json?: boolean;
}

export function addTune(program: Command): void {
  const command = program
    .command("tune")
    .description("search for the best options by cross-validation, and train with them")
    .argument("<data>", "a table or LIBSVM text, gzipped or not; - for standard input")
    .requiredOption("-o, --output <model>", "where to write the best model")
    .option("--test <data>", "score the best model on these rows")
    .option("--report <file>", "write the search and the scores as one HTML page")
    .option("--json", "print the report, the scores and all trials as one JSON object")
    .optionsGroup("The search:")
    .option(
      "--search <name=values>",
      "try an option at a,b,c or auto; may be repeated (default: C, gamma, epsilon and the linear kernel)",
      addValues,
    )
    .option("--strategy <spec>", "such as grid (default: halving)")
    .option("--time-limit <seconds>", "end the search then, and train the best so far", toNumber)
    .option("--folds <count>", "(default: 5)", toNumber)
    .option("--metric <name>", "such as f1, rocAuc, logLoss or r2 (default: accuracy, or mse)")
    .action(search);
  addExamples(addRedisFlags(addTrainingFlags(command)), [
    "tune customers.csv --label churned --metric f1 -o churn.mmsvm --report churn.html",
    "tune digits.txt --search C=1,10,100 --search gamma=auto --strategy grid -o digits.mmsvm",
  ]);
}

function addValues(text: string, earlier: Space | undefined): Space {
  const [, name, list] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Write name=value,value,value or name=auto.");
  // A value reads as it does in a spec, where brackets hold the commas of an inner spec.
  const values = list
    .split(/,(?![^[]*\])/)
    .map((value) => parseSpec(`search:value=${value}`).value)
    .filter(
      (value) =>
        typeof value === "number" || typeof value === "string" || typeof value === "boolean",
    );
  return { ...earlier, [name.trim()]: list === "auto" ? "auto" : values };
}

async function search(path: string, flags: TuneFlags): Promise<void> {
  await checkModelOutput(flags.output, [path, flags.test, flags.report]);
  if (flags.report !== undefined) await checkOutput(flags.report, [path, flags.test]);
  const set = await readTrainingSet(path, { ...flags, isTuning: true });
  const { x, marks, y = marks } = set;
  if (!y) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      "A one-class model is tuned by some labelled outliers. Name their column with --label.",
    );
  }
  const test =
    flags.test === undefined ? undefined : await readLabelledRows(flags.test, flags, set.expected);
  const { search: space, strategy, folds, metric, timeLimit } = flags;
  const options = {
    ...toFitOptions(flags, set),
    task: set.task,
    space,
    strategy,
    folds,
    metric,
    timeLimit,
  };
  const bar = progressBar();
  const tuning: Tuning = await interruptible((signal) =>
    withRedis(flags, (executor) =>
      blamingFile(set, tuneOn(x, y, { ...options, executor, signal, onProgress: showSearch(bar) })),
    ),
  ).finally(bar.clear);

  const { model, best, trials, validation } = tuning;
  if (flags.scale === undefined && model.data.scaling && !model.data.encoding) {
    note("The features are scaled, since some lie outside [-1, 1]. --no-scale leaves them.");
  }
  for (const warning of [...tuning.warnings, ...model.report.warnings]) warn(warning);
  await writeOutput(flags.output, model.toBytes());
  const spelled = test && spelledFor(model, test);
  const evaluation = spelled && (await measure(model, spelled));
  const { score, deviation } = validation;
  if (flags.json) {
    const summary = { metric: validation.metric, score, deviation, metrics: validation.metrics };
    printJson({
      task: tuning.task,
      report: model.report,
      positive: validation.positive,
      metrics: evaluation?.metrics,
      best,
      validation: summary,
      trials,
    });
  } else {
    const [mean, spread] = [score, deviation].map((value) => showScore(validation.metric, value));
    printTable([
      ["best", `${showCandidate(best)}, of ${trials.length} candidates`],
      [
        "cross-validated",
        `${titleOf(validation.metric)} ${showNamedScore(validation.metric, `${mean} ± ${spread}`, validation)}`,
      ],
      ...reportRows(model.report),
      ...thresholdRows(model),
      ...metricRows(evaluation),
    ]);
  }
  if (flags.report === undefined) return;
  const rows = spelled ? { x: spelled.x, y: spelled.labels } : { x, y };
  const scored = { evaluation: evaluation ?? validation, testPath: flags.test };
  await writeReport(flags.report, {
    path,
    model,
    tuning,
    ...scored,
    ...(await reasonsFor(model, rows, scored.evaluation)),
  });
}

// The overloads of `tune` tell tasks apart by types, and here the task is known only at run time.
const tuneOn = tune as (
  x: Features,
  y: PartialLabels | TagLists,
  options: TuneOptions<ColumnChoice>,
) => Promise<Tuning>;

function showSearch(bar: ProgressBar): (progress: SearchProgress) => void {
  return ({ round, rows, done, fits, best }) => {
    const leader = best?.score ? `, best ${best.score.toPrecision(4)}` : "";
    bar.draw(done / fits, `round ${round} on ${rows} rows: ${done}/${fits} fits${leader}`);
  };
}
