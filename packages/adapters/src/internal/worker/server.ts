import {
  createTrainer,
  defineFormulaKernel,
  isMaxMarginError,
  type Model,
  type Progress,
  type TrainDefaults,
} from "@maxmargin/core";
import { agreeOnExtras, areTagLists } from "@maxmargin/core/internal";
import { buffersOf, type FitMessage, type ParentChannel, type WorkerMessage } from "./channel.ts";

/** The worker's side: trains what the parent sends, and sends the model back. */
export function serveFits(parent: ParentChannel, defaults: TrainDefaults): void {
  function sendProgress({ coefficients, ...progress }: Progress): void {
    parent.send({ type: "progress", progress, coefficients: coefficients?.() });
  }

  async function train({
    task,
    x,
    y,
    kernels,
    namesakes,
    wantsProgress,
    ...fit
  }: FitMessage): Promise<Model> {
    const wider = defaults.registry.overriding(...kernels.map(defineFormulaKernel));
    const registry = await agreeOnExtras(wider, namesakes);
    const trainer = createTrainer({ ...defaults, registry });
    const options = { ...fit.options, onProgress: wantsProgress ? sendProgress : undefined };
    if (task === "classify")
      return areTagLists(y)
        ? trainer.trainTagger(x, y, options)
        : trainer.trainClassifier(x, y, options);
    if (task === "one-class") return trainer.trainOneClass(x, options);
    // The trainer refuses targets that are not numbers.
    return trainer.trainRegressor(x, y as ArrayLike<number>, options);
  }

  parent.listen(async (fit) => {
    try {
      const { data } = await train(fit);
      parent.send({ type: "model", data }, [...buffersOf(data)]);
    } catch (error) {
      parent.send(describeFailure(error));
    }
  });
  // A message that comes while the script still awaits something would be lost.
  parent.send({ type: "ready" });
}

// Cloning an error drops its code.
function describeFailure(error: unknown): WorkerMessage {
  if (!isMaxMarginError(error)) {
    return { type: "error", code: "WORKER_FAILED", message: `The training worker threw ${error}` };
  }
  const hint =
    error.code === "UNKNOWN_PLUGIN"
      ? " A plugin of your own must also be in the registry that the worker gives to serveTraining()."
      : "";
  return { type: "error", code: error.code, message: error.message + hint };
}
