import {
  type Candidate,
  type Loss,
  MaxMarginError,
  type PosedProblems,
  type Problem,
  type Search,
} from "@maxmargin/core";
import { sum } from "@maxmargin/core/internal";
import { KernelStore } from "../nearest/kernel-store.ts";

/** One problem with its kernel. */
export interface Part {
  readonly problem: Problem;
  readonly store: KernelStore;
}

/** A candidate's problems, ready to be worked on. */
export interface Stage {
  readonly posed: PosedProblems;
  readonly parts: readonly Part[];
  /** The weight of the rows of all problems. */
  readonly mass: number;
}

/** What a strategy needs of the problems that it judges. */
export interface Needs {
  readonly strategy: string;
  readonly loss: Loss;
  /** Workspace bytes for each point. */
  readonly bytes: number;
}

/** Poses a candidate, unless its machine is not the one that the strategy's theory is of. */
export async function openStage(
  search: Search,
  candidate: Candidate,
  needs: Needs,
): Promise<Stage> {
  const posed = await search.pose(candidate);
  const { problems } = posed;
  if (problems[0].loss !== needs.loss || problems[0].bias !== "free") {
    throw new MaxMarginError(
      "UNSUPPORTED",
      `The strategy "${needs.strategy}" needs the loss "${needs.loss}" and the bias "free". Set those, or use the strategy "grid".`,
    );
  }
  // A search keeps two stages open at most.
  const host = { ...posed, cacheBytes: posed.cacheBytes / (2 * problems.length) };
  const parts = problems.map((problem) => {
    const { targets } = problem;
    const matrix = posed.kernelMatrix(problem);
    return { problem, store: new KernelStore(matrix, targets, host, needs.bytes * targets.length) };
  });
  return { posed, parts, mass: sum(problems.map(({ weights }) => sum(weights))) };
}
