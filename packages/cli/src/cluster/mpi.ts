import { MaxMarginError } from "@maxmargin/sdk";
import type { MpiCommunicator } from "@maxmargin/sdk/cluster";
import { gatherJson, readData } from "@maxmargin/sdk/internal";
import { fileSize } from "@maxmargin/sdk/node";
import { chunksOf, naming } from "../input/files.ts";
import { fromLibsvm, type TaskFlags, type TrainingSet, withTask } from "../input/training-set.ts";
import { silence } from "../output.ts";

// Enough labels from each rank to tell classes from measurements.
const SAMPLED_LABELS = 2 ** 14;

/** Runs work on this rank. Only rank 0 gives notes, and a failure anywhere ends all ranks. */
export async function withMpi(work: (ranks: MpiCommunicator) => Promise<void>): Promise<void> {
  const { connectMpi } = await import("@maxmargin/sdk/cluster");
  const ranks = await connectMpi();
  if (ranks.rank > 0) silence();
  try {
    await work(ranks);
  } catch (error) {
    ranks.abort(error);
    throw error;
  } finally {
    ranks.close();
  }
}

/** Reads this rank's lines of a training file. The others pass by, and are neither parsed nor kept. */
export function readShard(
  path: string,
  flags: TaskFlags,
  ranks: MpiCommunicator,
): Promise<TrainingSet> {
  return naming(path, async () => {
    if (path === "-")
      throw new MaxMarginError(
        "INVALID_OPTION",
        "With --mpi, every rank must be able to read the file.",
      );
    const data = await readData(chunksOf(path), {
      expectedBytes: await fileSize(path),
      shard: ranks,
    });
    if (!("features" in data)) {
      throw new MaxMarginError("UNSUPPORTED", "--mpi takes LIBSVM text, and this is a table.");
    }
    if (data.features.rows === 0)
      throw new MaxMarginError("INVALID_DATA", "This rank has no rows. Use fewer ranks.");
    const labels = await gatherJson(ranks, [...data.labels.subarray(0, SAMPLED_LABELS)]);
    const task = flags.task ?? withTask(labels.flat(), flags).task;
    return fromLibsvm(path, data, { ...flags, task });
  });
}
