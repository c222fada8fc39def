import { readFileSync } from "node:fs";
import { isMaxMarginError } from "@maxmargin/sdk";
import { Command, CommanderError } from "commander";
import { addCompress } from "./commands/compress.ts";
import { addConvert } from "./commands/convert.ts";
import { addEvaluate } from "./commands/evaluate.ts";
import { addInspect } from "./commands/inspect.ts";
import { addLibsvmTools } from "./commands/libsvm.ts";
import { addPlugins } from "./commands/plugins.ts";
import { addPredict } from "./commands/predict.ts";
import { addTrain } from "./commands/train.ts";
import { addTune } from "./commands/tune.ts";
import { addWorker } from "./commands/worker.ts";
import { addExamples } from "./help.ts";
import { printable } from "./output.ts";

const EXIT = { success: 0, failure: 1, usage: 2, interrupted: 130 } as const;
const USAGE_CODES = ["INVALID_OPTION", "UNKNOWN_PLUGIN"];

// The manifest is read only when asked for, since Deno may have no permission to.
function printVersion(): never {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  process.stdout.write(`${version}\n`);
  throw new CommanderError(EXIT.success, "commander.version", version);
}

/** Runs the `maxmargin` command with these arguments, and returns its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  const program = new Command("maxmargin")
    .description("Train and run support vector machines.")
    .option("-V, --version", "print the version")
    .on("option:version", printVersion)
    .enablePositionalOptions()
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride();
  addTrain(program);
  addPredict(program);
  addEvaluate(program);
  addPlugins(program);
  addConvert(program);
  addCompress(program);
  addInspect(program);
  addLibsvmTools(program);
  addExamples(program, [
    "train customers.csv --label churned -o churn.mmsvm",
    "predict churn.mmsvm new-customers.csv",
    "convert churn.mmsvm -o churn.onnx",
  ]);
  addTune(program);
  addWorker(program);

  // A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    const reason = error.code === "ENOSPC" ? "the disk is full" : error.message;
    process.stderr.write(`error: Cannot write to standard output: ${reason}.\n`);
    process.exit(EXIT.failure);
  });

  try {
    await program.parseAsync(args, { from: "user" });
    return EXIT.success;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.usage;
    if (!isMaxMarginError(error)) throw error;
    process.stderr.write(`error: ${printable(error.message)}\n`);
    if (error.code === "ABORTED") return EXIT.interrupted;
    return USAGE_CODES.includes(error.code) ? EXIT.usage : EXIT.failure;
  }
}
