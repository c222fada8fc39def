// Active learning, after Bordes, Ertekin, Weston and Bottou (2005), section 4: of a few rows drawn at
// random, ask for the label of the one nearest to the boundary.

import { throwIfAborted } from "../../base/errors.ts";
import type { Features } from "../../base/input.ts";
import { range, rowReader } from "../../base/matrix.ts";
import { copyPoints } from "../../base/points.ts";
import { checkOptions } from "../../compute/plugins/options.ts";
import type { Label } from "../../contracts/model-data.ts";
import type { StreamFit } from "./stream-fit.ts";

/** How to learn from a pool of unlabelled rows. */
export interface LearnActivelyOptions {
  /** The most labels to ask for. Default: 100. */
  readonly maxLabels?: number;
  /** How many rows compete for each label. Default: 50. */
  readonly sampleSize?: number;
  /** Stops the asking. What has been learnt stays. */
  readonly signal?: AbortSignal;
}

/** Gives the label of a row of the pool, or `undefined` to pass it over. */
export type Ask<L extends Label = Label> = (row: number) => L | undefined | Promise<L | undefined>;

/** Runs work on a fit once all earlier work has ended. */
export type InTurn = <T>(work: (fit: StreamFit) => T | Promise<T>) => Promise<T>;

const COUNT = { description: "A count.", type: "integer", minimum: 1 } as const;
// A boundary through fewer rows than this says little about where the real one is.
const SEED_ROWS = 10;

/** The positions of the `count` rows that the learner is least sure of, the most doubtful first. */
export async function propose(fit: StreamFit, pool: Features, count: number): Promise<number[]> {
  checkOptions("propose", { count: COUNT }, { count });
  const { matrix, confidence } = await fit.survey(pool);
  const readRow = rowReader(matrix);
  const order = [...fit.random.shuffle(range(matrix.rows))];
  if (fit.rows < SEED_ROWS) return order.slice(0, count);
  const confidences = Float64Array.from(range(matrix.rows), (row) => confidence(readRow(row)));
  return order.sort((a, b) => confidences[a] - confidences[b]).slice(0, count);
}

/** Asks for one label after another, and learns each. The fit is free while an answer is awaited. */
export async function learnActively(
  inTurn: InTurn,
  pool: Features,
  ask: Ask,
  { signal, ...options }: LearnActivelyOptions,
): Promise<number[]> {
  checkOptions("learnActively", { maxLabels: COUNT, sampleSize: COUNT }, options);
  const { maxLabels = 100, sampleSize = 50 } = options;
  const { matrix, confidence } = await inTurn((fit) => fit.survey(pool));
  const readRow = rowReader(matrix);
  const unasked = [...range(matrix.rows)];
  const asked: number[] = [];

  function choose({ random, rows }: StreamFit): number {
    const draws = Array.from({ length: rows < SEED_ROWS ? 1 : sampleSize }, () => {
      const position = random.below(unasked.length);
      return { position, confidence: confidence(readRow(unasked[position])) };
    });
    const best = draws.reduce((a, b) => (b.confidence < a.confidence ? b : a));
    return unasked.splice(best.position, 1)[0];
  }

  while (asked.length < maxLabels && unasked.length > 0) {
    throwIfAborted(signal);
    const row = await inTurn(choose);
    asked.push(row);
    const label = await ask(row);
    if (label === undefined) continue;
    await inTurn((fit) =>
      fit.learn(copyPoints({ matrix, indices: Int32Array.of(row) }), [label], {}),
    );
  }
  return asked;
}
