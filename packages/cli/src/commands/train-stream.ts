import { existsSync } from "node:fs";
import {
  createLearner,
  isMaxMarginError,
  type Learner,
  loadLearner,
  MaxMarginError,
  type Model,
  type TableFormat,
} from "@maxmargin/sdk";
import { reopenModel } from "@maxmargin/sdk/internal";
import { readBytes } from "@maxmargin/sdk/node";
import { type Batch, labelledBatches } from "../input/batches.ts";
import { naming, readModel } from "../input/files.ts";
import { interruptible } from "../interrupt.ts";
import { note } from "../output.ts";
import { checkOutput, writeOutput } from "../output-file.ts";
import { progressBar } from "../progress.ts";
import type { TrainingFlags } from "../training.ts";

/** The flags of `train --stream`. */
export interface StreamFlags extends TrainingFlags {
  readonly output: string;
  readonly test?: string;
  readonly state?: string;
  readonly from?: string;
  readonly checkpoint?: string;
}

const STORED = [
  "task",
  "solver",
  "kernel",
  "C",
  "scale",
  "loss",
  "bias",
  "tolerance",
  "seed",
] as const;
const BATCH_ONLY = [
  "nu",
  "epsilon",
  "classWeight",
  "multiclass",
  "probability",
  "positive",
  "aim",
  "threshold",
  "logLabel",
  "intervals",
  "maxIterations",
  "checkpoint",
] as const;

/** Learns a file or a pipe in one pass, holding a few of its rows at a time. */
export async function learnStream(path: string, flags: StreamFlags): Promise<Model> {
  const { state } = flags;
  refuseBatchFlags(flags);
  if (state !== undefined) await checkOutput(state, [path, flags.output, flags.test, flags.from]);
  const batches = labelledBatches(path, flags);
  // The first batch shows the names of the columns that the flags mean.
  const first = await naming(path, () => batches.next());
  const learner = await openLearner(flags, first.value?.columns);
  const before = learner.rows;
  const bar = progressBar();
  let format: TableFormat | undefined;
  try {
    await interruptible((signal) =>
      naming(path, async () => {
        for (let next = first; !next.done; next = await batches.next()) {
          if ("columns" in next.value.x) ({ format } = next.value.x);
          await learnBatch(learner, next.value, signal);
          bar.draw(0, `${learner.rows} rows`);
        }
      }),
    );
  } catch (error) {
    // A pipe cannot be read again, so what it has taught is kept.
    if (state !== undefined && learner.rows > before && isMaxMarginError(error)) {
      await writeOutput(state, await learner.toBytes());
      note(`${state} has learnt the first ${learner.rows - before} rows of this input.`);
    }
    throw error;
  } finally {
    bar.clear();
    await batches.return(undefined);
  }
  if (state !== undefined) await writeOutput(state, await learner.toBytes());
  const model = await naming(path, () => learner.model());
  const { encoding } = model.data;
  // A learner takes records, and knows nothing of their file.
  return encoding && format
    ? reopenModel({ ...model.data, encoding: { ...encoding, format } }, flags.registry)
    : model;
}

/** A learner counts the rows of each batch from 0, so a complaint has to say where that was. */
async function learnBatch(learner: Learner, batch: Batch, signal: AbortSignal): Promise<void> {
  const { rows } = learner;
  try {
    await learner.learn(batch.x, batch.y, { signal });
  } catch (cause) {
    if (!isMaxMarginError(cause) || cause.code === "ABORTED" || rows === 0) throw cause;
    throw new MaxMarginError(cause.code, `In the batch after ${rows} rows: ${cause.message}`, {
      cause,
    });
  }
}

async function openLearner(flags: StreamFlags, columns: Batch["columns"]): Promise<Learner> {
  const { state, from, backend, registry, cacheMb: cacheMB } = flags;
  const setup = { backend, registry, cacheMB };
  if (state !== undefined && existsSync(state)) {
    const learner = await naming(state, async () => loadLearner(await readBytes(state), setup));
    const ignored = [...STORED, "from" as const].some((name) => flags[name] !== undefined)
      ? ", with the options that it was made with"
      : "";
    note(`${state} goes on from ${learner.rows} rows${ignored}.`);
    return learner;
  }
  return createLearner({
    ...setup,
    columns,
    from: from === undefined ? undefined : await readModel(from, { backend, registry }),
    ...Object.fromEntries(STORED.map((name) => [name, flags[name]])),
  });
}

function refuseBatchFlags(flags: StreamFlags): void {
  const given = BATCH_ONLY.find((name) => flags[name] !== undefined);
  if (given === undefined) return;
  const flag = given.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  throw new MaxMarginError("INVALID_OPTION", `--${flag} does not apply to --stream.`);
}
