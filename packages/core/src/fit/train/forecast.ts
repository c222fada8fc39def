// An exact fit computes a few kernel values for each pair of a row and a support vector. Fits on two
// small samples show how the support vectors grow with the rows, and so how long all rows will take.

import { isMaxMarginError } from "../../base/errors.ts";
import { range } from "../../base/matrix.ts";
import { pick, pickIndices } from "../../base/pick.ts";
import { createRandom } from "../../base/random.ts";
import { profileOf } from "../../base/statistics.ts";
import { kernelValueCost } from "../../compute/costs.ts";
import { isLinearKernel, isScalarKernel } from "../../contracts/kernel.ts";
import { capabilitiesOf } from "../../kit/solutions.ts";
import type { Plan } from "../plan/plan.ts";
import type { Problems } from "../plan/problems.ts";
import { Session, type SolveInput, solveBatch } from "../solve/session.ts";

// All of a fit's work, counted in kernel values.
const VALUES_PER_PAIR = 4;
const SAMPLE_ROWS = [1500, 6000];
const MAX_SAMPLE_STEPS = 200_000;
const LONG_SECONDS = 120;

/** A warning if an exact fit is going to take minutes. It costs nothing where that cannot be. */
export async function forecast(plan: Plan, problems: Problems): Promise<string | undefined> {
  const { options, kernel, solver, shared, objective } = plan;
  const isPlain =
    (options.maxIterations ?? options.warmStart ?? options.communicator) === undefined;
  if (
    !isPlain ||
    // The estimate is of a CPU's time.
    shared.backend.name === "webgpu" ||
    !capabilitiesOf(solver).exact ||
    !isScalarKernel(kernel) ||
    isLinearKernel(kernel)
  )
    return undefined;
  const { matrix } = shared;
  const secondsPerPair = 1e-9 * VALUES_PER_PAIR * kernelValueCost(profileOf(matrix).meanNonZeros);
  const [first] = problems;
  const rows = first.indices.length;
  const atMost = secondsPerPair * problems.count * rows * rows;
  if (atMost < LONG_SECONDS || rows < 4 * SAMPLE_ROWS[1]) return undefined;
  const seconds = atMost * (await shareOfVectors(plan, first));
  if (!(seconds >= LONG_SECONDS)) return undefined;
  const other = ["c-svc", "epsilon-svr"].includes(objective.formulation)
    ? 'the solver "compact", whose time grows only in step with the rows'
    : "a sample of the rows";
  return `An exact fit of ${matrix.rows} rows will take roughly ${Number((seconds / 60).toPrecision(1))} minutes on one core. For a quicker model, try ${other}.`;
}

/** The share of a problem's rows that will be support vectors, or NaN if samples cannot tell. */
async function shareOfVectors(plan: Plan, problem: SolveInput): Promise<number> {
  const { length } = problem.indices;
  const order = createRandom(plan.shared.settings.seed).shuffle(range(length));
  const samples = SAMPLE_ROWS.map((rows) => {
    const kept = order.slice(0, rows).sort();
    const [targets, weights] = [pick(problem.targets, kept), pick(problem.weights, kept)];
    return { ...problem, indices: pickIndices(problem.indices, kept), targets, weights };
  });
  const isOneSided = problem.formulation !== "one-class" && new Set(samples[0].targets).size < 2;
  if (isOneSided) return Number.NaN;
  const settings = { ...plan.shared.settings, maxIterations: MAX_SAMPLE_STEPS, threads: 1 };
  const { shared } = solveBatch({ ...plan.shared, settings }, samples);
  const session = new Session(plan.host);
  try {
    const shares: number[] = [];
    for (const sample of samples) {
      const { function: found } = await session.solve(shared, sample, () => {});
      const vectors =
        found.shape === "dual" ? found.coefficients.filter(Boolean).length : Number.NaN;
      shares.push(vectors / sample.indices.length);
    }
    // The share falls as a power of the rows, and never rises.
    const power = Math.min(
      0,
      Math.log(shares[1] / shares[0]) / Math.log(SAMPLE_ROWS[1] / SAMPLE_ROWS[0]),
    );
    return shares[1] * (length / SAMPLE_ROWS[1]) ** power;
  } catch (error) {
    // Whatever is wrong with a sample, the fit itself will meet it or not.
    if (isMaxMarginError(error) && error.code !== "ABORTED") return Number.NaN;
    throw error;
  } finally {
    await session.close();
  }
}
