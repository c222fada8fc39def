import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { addBench } from "./commands/bench.ts";
import { addCompile } from "./commands/compile.ts";
import { addCompress } from "./commands/compress.ts";
import { addConvert } from "./commands/convert.ts";
import { addEvaluate } from "./commands/evaluate.ts";
import { addInit } from "./commands/init.ts";
import { addInspect } from "./commands/inspect.ts";
import { addLibsvmTools } from "./commands/libsvm.ts";
import { addPlugins } from "./commands/plugins.ts";
import { addPredict } from "./commands/predict.ts";
import { addTrain } from "./commands/train.ts";
import { addTune } from "./commands/tune.ts";
import { addWorker } from "./commands/worker.ts";
import { addExamples } from "./help.ts";
import { print } from "./output.ts";

// The manifest is read only when asked for, since Deno may have no permission to.
function printVersion(): never {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  print(`${version}\n`);
  throw new CommanderError(0, "commander.version", version);
}

/** The commands and their flags. */
export function createProgram(): Command {
  const program = new Command("maxmargin")
    .description("Train and run support vector machines.")
    .option("-V, --version", "print the version")
    .on("option:version", printVersion)
    .enablePositionalOptions()
    .showHelpAfterError("Add --help to see the usage.")
    .configureOutput({ writeOut: (text) => print(text) })
    .exitOverride();
  addTrain(program);
  addPredict(program);
  addEvaluate(program);
  addPlugins(program);
  addConvert(program);
  addCompress(program);
  addCompile(program);
  addInit(program);
  addInspect(program);
  addLibsvmTools(program);
  addExamples(program, [
    "train customers.csv --label churned -o churn.mmsvm",
    "predict churn.mmsvm new-customers.csv",
    "convert churn.mmsvm -o churn.onnx",
  ]);
  addTune(program);
  addWorker(program);
  addBench(program);
  return program;
}
