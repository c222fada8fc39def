// A checkpoint holds the coefficients that each problem of a fit has reached, for a warm start:
//
//   the line "maxmargin-checkpoint 1" | SHA-256 of the rest | the state, in V8's serialisation

import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { deserialize, serialize } from "node:v8";
import { MaxMarginError, type Progress } from "@maxmargin/sdk";
import type { Matrix } from "@maxmargin/sdk/internal";
import { readBytes, writeAtomically } from "@maxmargin/sdk/node";
import type { TrainingSet } from "./input/training-set.ts";
import { note, warn } from "./output.ts";
import type { FitOptions } from "./training.ts";

export interface Checkpoint {
  /** Where an earlier run got to. */
  readonly warmStart: FitOptions["warmStart"];
  /** Takes note of a fit's progress, and saves it every so often. */
  record(progress: Progress): void;
  /** Saves what has been noted, now that the fit has ended one way or another. */
  flush(): Promise<void>;
  remove(): Promise<void>;
}

interface State {
  /** Tells this fit from one of other rows or options. */
  readonly fingerprint: string;
  readonly starts: (Float64Array | undefined)[];
}

const MAGIC = Buffer.from("maxmargin-checkpoint 1\n");
const DIGEST_BYTES = 32;
const LEAST_INTERVAL_MS = 1000;
// A save that takes longer comes more seldom, so that saving stays a small share of the fit.
const INTERVAL_IN_SAVES = 20;

/** Opens the checkpoint of a fit, or prepares a new one. A file that is something else is refused. */
export async function openCheckpoint(
  path: string,
  set: TrainingSet,
  options: FitOptions,
): Promise<Checkpoint> {
  const fingerprint = fingerprintOf(set, options);
  const earlier = existsSync(path) ? await readState(path, fingerprint) : undefined;
  if (earlier) note(`Resuming from ${path}.`);
  let starts = earlier?.starts.slice();
  let isSaved = true;
  let hasNews = false;
  let due = performance.now() + LEAST_INTERVAL_MS;
  let saving = Promise.resolve();

  async function save(): Promise<void> {
    if (isSaved || !starts) return;
    const began = performance.now();
    [isSaved, due] = [true, Infinity];
    const body = serialize({ fingerprint, starts } satisfies State);
    // A full disk is no reason to give up the fit itself.
    await writeAtomically(path, Buffer.concat([MAGIC, digestOf(body), body])).catch((error) =>
      warn(error.message),
    );
    const now = performance.now();
    due = now + Math.max(LEAST_INTERVAL_MS, INTERVAL_IN_SAVES * (now - began));
  }

  return {
    warmStart: earlier?.starts,
    record({ problem, problems, objective, coefficients }) {
      // Calibration adds problems later, which start from these in any case.
      starts ??= Array.from({ length: problems }, () => undefined);
      const isDue = performance.now() >= due;
      const isEnd = objective !== undefined;
      if (coefficients && problem < starts.length && (isDue || isEnd)) {
        starts[problem] = coefficients().slice();
        [isSaved, hasNews] = [false, true];
      }
      if (isDue && !isSaved) saving = save();
    },
    async flush() {
      await saving;
      await save();
      if (!hasNews && !earlier)
        warn("The solver gave no state to save, so there is no checkpoint.");
    },
    remove: () => rm(path, { force: true }),
  };
}

function digestOf(bytes: Uint8Array): Buffer {
  return createHash("sha256").update(bytes).digest();
}

async function readState(path: string, fingerprint: string): Promise<State> {
  const bytes = await readBytes(path);
  const refuse = (fault: string): MaxMarginError =>
    new MaxMarginError("INVALID_DATA", `${path} ${fault}. Remove it, or name another checkpoint.`);
  if (!MAGIC.equals(bytes.subarray(0, MAGIC.length))) throw refuse("is not a checkpoint");
  const body = bytes.subarray(MAGIC.length + DIGEST_BYTES);
  if (!digestOf(body).equals(bytes.subarray(MAGIC.length, MAGIC.length + DIGEST_BYTES))) {
    throw refuse("is damaged");
  }
  const state: State = deserialize(body);
  if (state.fingerprint !== fingerprint) throw refuse("is of a fit with other rows or options");
  return state;
}

/** A hash of all that defines the problems. How they are solved may change between runs. */
function fingerprintOf({ task, x, y = [] }: TrainingSet, options: FitOptions): string {
  const { kernel, C, nu, epsilon, classWeight, multiclass, scale, columns, loss, bias } = options;
  const weights = classWeight instanceof Map ? [...classWeight] : classWeight;
  const hash = createHash("sha256");
  hash.update(
    JSON.stringify([task, kernel, C, nu, epsilon, weights, multiclass, scale, columns, loss, bias]),
  );
  // Checkpoints of fits without these keep their fingerprints.
  const { logLabel, aim, positive } = options;
  if (logLabel || (task === "one-class" && (aim ?? positive) !== undefined))
    hash.update(JSON.stringify([logLabel, aim, positive]));
  const lists = "columns" in x ? x.columns.map(({ cells }) => cells) : arraysOf(x.features);
  for (const list of [y, ...lists]) {
    if (ArrayBuffer.isView(list))
      hash.update(new Uint8Array(list.buffer, list.byteOffset, list.byteLength));
    else for (let row = 0; row < list.length; row++) hash.update(`${JSON.stringify(list[row])},`);
  }
  return hash.digest("hex");
}

function arraysOf(matrix: Matrix): ArrayLike<number>[] {
  return matrix.layout === "dense" ? [matrix.data] : [matrix.data, matrix.indices, matrix.indptr];
}
