import {
  type ErrorCode,
  isMaxMarginError,
  type JobType,
  type Spec,
  type Split,
} from "@maxmargin/core";
import { type Answers, Series, type SeriesData } from "@maxmargin/core/internal";
import type { FitOptions } from "./options.ts";

/** The options of a fit as plain data, with specs in the place of plugins. */
export interface PlainOptions
  extends Omit<FitOptions, "registry" | "executor" | "signal" | "sampleWeight"> {
  /** The kernel. */
  readonly kernel: Spec;
  /** The solver. */
  readonly solver: Spec;
  /** The backend. */
  readonly backend: Spec;
}

/** What all paths of a round share. */
export interface PathShared extends SeriesData {
  /** The splits. */
  readonly splits: readonly Split[];
}

/** Fits on one split, in an order in which each is a good start for the next. */
export interface Path {
  /** The position of the split. */
  readonly fold: number;
  /** The options of each fit. */
  readonly fits: readonly PlainOptions[];
}

/** Why one fit could not be made. */
export interface Failure {
  /** The error's code. */
  readonly code: ErrorCode;
  /** Its message. */
  readonly message: string;
}

// These depend on the values tried, so they rule out one candidate and not the whole search.
const OWN_FAULTS: readonly ErrorCode[] = ["INFEASIBLE", "NUMERICAL_FAILURE"];

/** The job that runs one path. The paths of a runner share their kernel values where they can. */
export const pathJob: JobType<PathShared, Path, (Answers | Failure)[]> = {
  name: "path",
  async open(shared, host) {
    const series = new Series(shared, host);
    return {
      async run({ fold, fits }) {
        // A split of its own keeps a path from starting where this runner's last one ended.
        const split = { ...shared.splits[fold] };
        const outputs: (Answers | Failure)[] = [];
        for (const options of fits) {
          outputs.push(await series.run(options, split).catch(toFailure));
        }
        return outputs;
      },
      close: () => series.close(),
    };
  },
};

function toFailure(error: unknown): Failure {
  if (!isMaxMarginError(error) || !OWN_FAULTS.includes(error.code)) throw error;
  return { code: error.code, message: error.message };
}
