import { trainClassifier } from "maxmargin";
import { localRanks } from "maxmargin/cluster";

/**
 * Trains on ranks that take turns in this process, with the rows dealt in turn. Returns rank 0's
 * report, the kernel values of all ranks, and the bytes that rank 0 received in each call of the rounds.
 */
export async function trainOnRanks(size, x, y, options) {
  const ranks = localRanks(size);
  const received = [];
  let phase = "set-up";
  for (const name of ["allGather", "broadcast", "shift", "allReduce"]) {
    const real = ranks[0][name];
    ranks[0][name] = async (...call) => {
      const result = await real(...call);
      // The ring ends the set-up. After the rounds comes a reduction, or the ring again.
      const isRound = name === "allGather" || name === "broadcast";
      if (phase === "set-up" && name === "shift") phase = "rounds";
      if (!isRound && received.length > 0) phase = "over";
      if (isRound && phase === "rounds")
        received.push([result].flat().reduce((sum, part) => sum + part.byteLength, 0));
      return result;
    };
  }
  const models = await Promise.all(
    ranks.map((communicator) => {
      const own = (all) => all.filter((_, row) => row % size === communicator.rank);
      return trainClassifier(own(x), own(y), { solver: "sharded-smo", ...options, communicator });
    }),
  );
  const kernelValues = models.map(({ report }) => report.kernelEvaluations);
  return { report: models[0].report, kernelValues, received };
}
