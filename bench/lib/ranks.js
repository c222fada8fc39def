import { trainClassifier } from "maxmargin";
import { localRanks } from "maxmargin/cluster";

/**
 * Trains on ranks that take turns in this process, with the rows dealt in turn. Returns rank 0's
 * report, the kernel values of all ranks, and the bytes that rank 0 received in each call.
 */
export async function trainOnRanks(size, x, y, options) {
  const ranks = localRanks(size);
  const received = [];
  for (const name of ["allGather", "broadcast", "shift"]) {
    const real = ranks[0][name];
    ranks[0][name] = async (...call) => {
      const result = await real(...call);
      received.push({
        name,
        bytes: [result].flat().reduce((sum, part) => sum + part.byteLength, 0),
      });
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
