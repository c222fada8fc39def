import { isMaxMarginError, MaxMarginError, throwIfAborted } from "../../base/errors.ts";
import type { Features } from "../../base/input.ts";
import { checkOptionNames } from "../../compute/plugins/options.ts";
import type { Model } from "../../contracts/model.ts";
import type { Label } from "../../contracts/model-data.ts";
import { createModel } from "../../model/model.ts";
import {
  type Ask,
  type InTurn,
  type LearnActivelyOptions,
  learnActively,
  propose,
} from "./active.ts";
import {
  type ExampleSource,
  examplesOf,
  featuresOf,
  type RecordExample,
  type RecordSource,
} from "./examples.ts";
import { encodeLearner } from "./learner-file.ts";
import type { StreamFit } from "./stream-fit.ts";

/** The options of a learner's `learn`. */
export interface LearnOptions {
  /** A weight for each row. Weight 0 passes a row over. */
  readonly sampleWeight?: ArrayLike<number>;
  /** Stops between two rows. The learner's `rows` tells how far it came. */
  readonly signal?: AbortSignal;
}

/** The options of a learner's `learnFrom`. */
export interface LearnFromOptions {
  /** Stops between two examples. */
  readonly signal?: AbortSignal;
  /** Hears of each bad example, counted from 0, which is then passed over. Without it, one ends the call. */
  readonly onReject?: (error: MaxMarginError, position: number) => void;
}

/**
 * Learns from rows as they come. Calls take their turns in the order in which they were made, and
 * the result does not depend on how the rows were split among calls.
 */
export interface Learner<M = Model> {
  /** How many rows it has learnt. */
  readonly rows: number;
  /** Learns rows, records or texts. If one of them is bad, none is learnt. One-class learning takes no labels. */
  learn(x: Features, y?: ArrayLike<Label>, options?: LearnOptions): Promise<void>;
  /** Learns every example of an iterable or a stream. Other calls may come between two examples. */
  learnFrom(source: ExampleSource | RecordSource, options?: LearnFromOptions): Promise<void>;
  /** The positions of the `count` unlabelled rows whose labels would teach it most. Default: 1. */
  propose(pool: Features, count?: number): Promise<number[]>;
  /** Picks rows of a pool one by one, asks for their labels and learns them. Returns the rows asked about. */
  learnActively(pool: Features, ask: Ask, options?: LearnActivelyOptions): Promise<number[]>;
  /** A model of the rows so far. Taking it has no effect on what is learnt later. */
  model(): Promise<M>;
  /** The learner's whole state, for `loadLearner`. */
  toBytes(): Promise<Uint8Array<ArrayBuffer>>;
}

const ROW_FAULTS = ["INVALID_DATA", "INVALID_OPTION", "TOO_LARGE"];

/** Presents a fit as a learner. */
export function learnerOf(fit: StreamFit): Learner {
  let last: Promise<unknown> = Promise.resolve();
  const inTurn: InTurn = (work) => {
    const result = last.then(() => work(fit));
    last = result.catch(() => {});
    return result;
  };

  async function learnOne(example: RecordExample): Promise<void> {
    const x = featuresOf(example);
    const { y, weight } = example;
    const sampleWeight = weight === undefined ? undefined : [weight];
    await inTurn(() => fit.learn(x, y === undefined ? undefined : [y], { sampleWeight }));
  }

  return {
    get rows() {
      return fit.rows;
    },
    async learn(x, y, options = {}) {
      checkOptionNames("learn", Object.keys(options), ["sampleWeight", "signal"]);
      await inTurn(() => fit.learn(x, y, options));
    },
    async learnFrom(source, options = {}) {
      checkOptionNames("learnFrom", Object.keys(options), ["signal", "onReject"]);
      throwIfAborted(options.signal);
      let position = 0;
      for await (const example of examplesOf(source)) {
        try {
          await learnOne(example);
        } catch (cause) {
          if (!isMaxMarginError(cause) || !ROW_FAULTS.includes(cause.code)) throw cause;
          const message = `Example ${position} was not learnt. ${cause.message}`;
          const error = new MaxMarginError(cause.code, message, { cause });
          if (!options.onReject) throw error;
          options.onReject(error, position);
        }
        position++;
        throwIfAborted(options.signal);
      }
    },
    propose: (pool, count = 1) => inTurn(() => propose(fit, pool, count)),
    learnActively: (pool, ask, options = {}) => learnActively(inTurn, pool, ask, options),
    model: () => inTurn(async () => createModel(await fit.parts())),
    toBytes: () => inTurn(() => encodeLearner(fit.save())),
  };
}
