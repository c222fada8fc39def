import { MaxMarginError, type Model, type Progress } from "@maxmargin/sdk";
import type { MpiCommunicator } from "@maxmargin/sdk/cluster";
import { type Command, Option } from "commander";
import { readShard, withMpi } from "../cluster/mpi.ts";
import { addRedisFlags, type RedisFlags, withRedis } from "../cluster/redis.ts";
import { addExamples } from "../help.ts";
import { columnsOf, type LabelledRows, readLabelledRows, spelledFor } from "../input/rows.ts";
import { readTrainingSet } from "../input/training-set.ts";
import { interruptible } from "../interrupt.ts";
import { measure, metricRows, thresholdRows } from "../metrics.ts";
import { printJson, printTable, reportRows, warn } from "../output.ts";
import { checkModelOutput, checkOutput, writeOutput } from "../output-file.ts";
import { progressBar, showFit } from "../progress.ts";
import { addTrainingFlags, fit, toFitOptions } from "../training.ts";
import { learnStream, type StreamFlags } from "./train-stream.ts";

interface TrainFlags extends StreamFlags, RedisFlags {
  readonly stream?: boolean;
  readonly mpi?: boolean;
  readonly json?: boolean;
}

export function addTrain(program: Command): void {
  const command = program
    .command("train")
    .description("train a model")
    .argument("<data>", "a table or LIBSVM text, gzipped or not; - for standard input")
    .requiredOption("-o, --output <model>", "where to write the model")
    .option("--test <data>", "score the model on these rows")
    .option("--checkpoint <file>", "save the fit here as it goes, and resume from it")
    .addOption(
      new Option(
        "--stream",
        "learn a file of any length in one pass (default solver: lasvm, or online-linear for text)",
      ).conflicts("redis"),
    )
    .option(
      "--state <file>",
      "with --stream: go on from this learner if it exists, and save it there",
    )
    .option("--from <model>", "with --stream: start from this linear model")
    .option("--json", "print the report and the scores as one JSON object")
    .addOption(
      new Option("--mpi", "be one rank of a fit that mpiexec starts")
        .conflicts(["redis", "stream"])
        .implies({ solver: "sharded-smo" }),
    )
    .action((path: string, flags: TrainFlags) =>
      flags.mpi ? withMpi((ranks) => train(path, flags, ranks)) : train(path, flags),
    );
  addExamples(addRedisFlags(addTrainingFlags(command)), [
    "train customers.csv --label churned -o churn.mmsvm",
    "train customers.csv --label churned --positive yes --aim precision=0.7 -o churn.mmsvm",
    "train a9a.gz --test a9a.t.gz --kernel rbf:gamma=0.01 -C 32 -o a9a.mmsvm",
    "train huge.gz --stream --solver budget:vectors=500 -o small.mmsvm",
  ]);
}

async function train(path: string, flags: TrainFlags, ranks?: MpiCommunicator): Promise<void> {
  const isFirst = !ranks?.rank;
  if (isFirst)
    await checkModelOutput(flags.output, [path, flags.test, flags.checkpoint, flags.from]);
  const suffix = ranks ? `.${ranks.rank}-of-${ranks.size}` : "";
  const checkpointPath = flags.checkpoint === undefined ? undefined : flags.checkpoint + suffix;
  if (checkpointPath) await checkOutput(checkpointPath, [path, flags.test, flags.output]);
  if (flags.stream) return trainOnStream(path, flags);
  const stray = (["state", "from"] as const).find((name) => flags[name] !== undefined);
  if (stray) throw new MaxMarginError("INVALID_OPTION", `--${stray} needs --stream.`);
  const set = await (ranks ? readShard(path, flags, ranks) : readTrainingSet(path, flags));
  // Read before the fit, so that a mistake in this file does not waste one.
  const test =
    flags.test === undefined || !isFirst
      ? undefined
      : await readLabelledRows(flags.test, flags, set.expected);
  const options = { ...toFitOptions(flags, set), communicator: ranks };
  const checkpoint =
    checkpointPath === undefined
      ? undefined
      : await (await import("../checkpoint.ts")).openCheckpoint(checkpointPath, set, options);
  const bar = progressBar();
  const show = showFit(bar, flags.tolerance);
  const onProgress = (progress: Progress): void => {
    if (progress.warning) warn(progress.warning);
    if (isFirst) show(progress);
    checkpoint?.record(progress);
  };
  const model = await interruptible((signal) =>
    withRedis(flags, (executor) =>
      fit(set, { ...options, executor, warmStart: checkpoint?.warmStart, signal, onProgress }),
    ),
  ).finally(() => {
    bar.clear();
    return checkpoint?.flush();
  });
  if (isFirst) {
    for (const warning of model.report.warnings) warn(warning);
    await writeOutput(flags.output, model.toBytes());
  }
  // No rank may drop its checkpoint before the model is safe.
  await ranks?.allReduce(new Float64Array(1), "sum");
  if (model.report.stop !== "max-iterations") await checkpoint?.remove();
  if (isFirst) await printResult(model, test, flags);
}

async function trainOnStream(path: string, flags: TrainFlags): Promise<void> {
  const model = await learnStream(path, flags);
  for (const warning of model.report.warnings) warn(warning);
  await writeOutput(flags.output, model.toBytes());
  // Only now is the width known. The model is safe whatever this file holds.
  const test =
    flags.test === undefined
      ? undefined
      : await readLabelledRows(flags.test, flags, columnsOf(model));
  await printResult(model, test, flags);
}

async function printResult(
  model: Model,
  test: LabelledRows | undefined,
  flags: TrainFlags,
): Promise<void> {
  const evaluation = test && (await measure(model, spelledFor(model, test)));
  const positive = evaluation?.positive ?? model.data.positive;
  if (flags.json) printJson({ report: model.report, positive, metrics: evaluation?.metrics });
  else
    printTable([...reportRows(model.report), ...thresholdRows(model), ...metricRows(evaluation)]);
}
