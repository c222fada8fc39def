// Solves a fit's problems a batch at a time, so that memory follows the model and not their number.

import { throwIfAborted } from "../../base/errors.ts";
import type { SolvedFunction } from "../../contracts/problem.ts";
import type { SolverStatus } from "../../contracts/solver.ts";
import { capabilitiesOf } from "../../kit/solutions.ts";
import { type Decided, Deciding } from "../calibration/deciding.ts";
import { holdOut } from "../calibration/held-out.ts";
import type { SolvedOutput } from "../plan/assemble.ts";
import type { Plan } from "../plan/plan.ts";
import type { Problems } from "../plan/problems.ts";
import { Tally } from "../plan/report.ts";
import { ranksOf } from "../plan/sharding.ts";
import { startsFor } from "../plan/warm-start.ts";
import type { Outcome } from "../solve/context.ts";
import { Session, type SolveInput, solveBatch } from "../solve/session.ts";
import { holdOutJointly, joinProblems, splitOutcome } from "./joint.ts";

// A batch should keep an executor busy, and hold no more memory than that takes.
const MIN_PROBLEMS = 64;
const MAX_PROBLEMS = 4096;
const MAX_ROWS = 2 ** 21;
// Problems this small gain nothing from threads. Solved one by one, each is forgotten while it is
// young, and a JavaScript heap that sees few survivors stays small.
const TINY_ROWS = 32;

function* batchesOf(problems: Iterable<SolveInput>, most: number): Generator<SolveInput[]> {
  let batch: SolveInput[] = [];
  let rows = 0;
  for (const problem of problems) {
    batch.push(problem);
    rows += problem.indices.length;
    const isFull = batch.length >= MIN_PROBLEMS && rows >= MAX_ROWS && most < Infinity;
    if (batch.length < most && !isFull) continue;
    yield batch;
    batch = [];
    rows = 0;
  }
  if (batch.length > 0) yield batch;
}

type Take = (output: Outcome & SolvedOutput) => void;

interface Solved extends Omit<Decided, "warnings"> {
  readonly tally: Tally;
}

/**
 * Solves problems, from the plan's warm start or its previous solutions, and holds rows out if the
 * plan asks for probabilities, a threshold or intervals. `take` gets each solution in the order of the problems.
 */
export async function solveProblems(plan: Plan, problems: Problems, take: Take): Promise<Solved> {
  const { options, shared } = plan;
  // Ranks would have to cut their batches at the same places, and their rows differ. A joint solver
  // takes all problems as one.
  if (ranksOf(options) || capabilitiesOf(plan.solver).joint)
    return solveInBatches(plan, problems, Infinity, take);
  const rowsOfPair = (2 * shared.matrix.rows) / problems.layout.classes.length;
  const areTiny = problems.count > MAX_PROBLEMS && rowsOfPair < TINY_ROWS && !options.executor;
  if (!areTiny) return solveInBatches(plan, problems, MAX_PROBLEMS, take);
  const session = plan.session ?? new Session(plan.host);
  try {
    return await solveInBatches({ ...plan, session }, problems, 1, take);
  } finally {
    if (!plan.session) await session.close();
  }
}

async function solveInBatches(
  plan: Plan,
  problems: Problems,
  batchSize: number,
  take: Take,
): Promise<Solved> {
  const tally = new Tally(plan.notices);
  const started = startsFor(plan, problems.count);
  const deciding = new Deciding(plan, problems.layout);
  const { joint } = capabilitiesOf(plan.solver);
  const progress = { solved: 0, problems: joint ? 1 : problems.count };
  let first = 0;
  for (const inputs of batchesOf(problems, batchSize)) {
    const posed = joint ? [joinProblems(inputs, plan)] : started(inputs, first);
    const outcomes = (await solveAll(plan, posed, first, progress)).flatMap(splitOutcome);
    first += inputs.length;
    for (const [i, outcome] of outcomes.entries()) {
      tally.add(outcome);
      const found = plan.targetCentre
        ? raised(outcome.function, plan.targetCentre)
        : outcome.function;
      take({ ...outcome, function: found, indices: inputs[i].indices });
    }
    if (deciding.wantedRows === 0) continue;
    const heldOut = await (joint ? holdOutJointly : holdOut)({
      plan,
      inputs,
      outcomes,
      wantedRows: deciding.wantedRows,
      first: first - inputs.length,
      async solve(folds) {
        progress.problems += folds.length;
        const solves = await solveAll(plan, folds, progress.problems - folds.length, progress);
        for (const solve of solves) tally.addCalibrating(solve);
        return solves;
      },
    });
    for (const output of heldOut) deciding.add(output);
  }
  const { warnings, ...decided } = deciding.finish();
  for (const warning of warnings) tally.warn(warning);
  return { tally, ...decided };
}

/** The function plus a constant. */
function raised(found: SolvedFunction, constant: number): SolvedFunction {
  if (found.shape !== "routed") return { ...found, bias: found.bias + constant };
  const locals = found.locals.map((local) => ({
    ...local,
    function: { ...local.function, bias: local.function.bias + constant },
  }));
  return { ...found, locals };
}

/** Solves problems, which progress numbers from `first`. */
async function solveAll(
  { shared, host, options, session }: Plan,
  inputs: SolveInput[],
  first: number,
  progress: { solved: number; problems: number },
): Promise<Outcome[]> {
  const onStatus = (job: number, status: SolverStatus): void =>
    options.onProgress?.({ ...status, problem: first + job, ...progress });

  function onOutput(job: number, { iterations, gap, objective, function: found }: Outcome): void {
    progress.solved++;
    const ofRows =
      found.shape === "dual" || found.shape === "linear" ? found.coefficients : undefined;
    const coefficients = ofRows && (() => ofRows);
    options.onProgress?.({
      iterations,
      gap,
      objective,
      coefficients,
      problem: first + job,
      ...progress,
    });
  }

  if (!session)
    return host.executor.run({ ...solveBatch(shared, inputs), onStatus, onOutput }, host);
  const outcomes: Outcome[] = [];
  for (const [job, input] of inputs.entries()) {
    throwIfAborted(host.signal);
    outcomes.push(await session.solve(shared, input, (status) => onStatus(job, status)));
    onOutput(job, outcomes[job]);
  }
  return outcomes;
}
