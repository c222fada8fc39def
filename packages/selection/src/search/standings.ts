import type { Candidate, Trial } from "@maxmargin/core";
import { compare, type Result } from "../validation/round.ts";
import type { Study } from "../validation/study.ts";
import { skip } from "./climb.ts";

// A timer fires at once if its delay does not fit 31 bits.
const MAX_DELAY_MS = 2 ** 31 - 1;

/** Keeps the results of a search as they come, and ends it once its time is up and it has any. */
export class Standings {
  /** Whether the time limit has ended the search. */
  isCut = false;

  readonly #study: Study;
  /** The results of each size of sample. */
  readonly #byRows = new Map<number, Map<Candidate, Result>>();
  readonly #stop = new AbortController();
  readonly #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #cancel = (): void => this.#stop.abort(this.#study.plan.host.signal?.reason);
  #isLate = false;

  constructor(study: Study, seconds: number | undefined) {
    this.#study = study;
    const { signal } = study.plan.host;
    if (signal?.aborted) this.#cancel();
    signal?.addEventListener("abort", this.#cancel);
    if (seconds === undefined) return;
    this.#timer = setTimeout(
      () => {
        this.#isLate = true;
        this.#cutIfDue();
      },
      Math.min(1000 * seconds, MAX_DELAY_MS),
    );
  }

  /** Fires when the user cancels, or when the search is cut. */
  get signal(): AbortSignal {
    return this.#stop.signal;
  }

  /** Whether the time ran out, whatever came of that. */
  get isLate(): boolean {
    return this.#isLate;
  }

  add(result: Result): void {
    const { candidate, rows, score } = result.trial;
    const results = this.#byRows.get(rows) ?? new Map<Candidate, Result>();
    this.#byRows.set(rows, results.set(candidate, result));
    if (score !== null) this.#cutIfDue();
  }

  /** A candidate's result on the most rows. */
  resultOf(candidate: Candidate): Result | undefined {
    return this.#samples()
      .findLast((results) => results.has(candidate))
      ?.get(candidate);
  }

  /**
   * A trial for each candidate, the best first. A round that was cut counts only if it reached the
   * leader of the round before, since else its best may be any that happened to come first.
   */
  ranking(candidates: readonly Candidate[]): Trial[] {
    let ranked: Trial[] = [];
    for (const results of this.#samples()) {
      if (ranked.length > 0 && !results.has(ranked[0].candidate)) break;
      const trials = Array.from(results.values(), ({ trial }) => trial).sort((a, b) =>
        compare(this.#study, a, b),
      );
      ranked = trials.concat(ranked.filter(({ candidate }) => !results.has(candidate)));
    }
    const tried = new Set(ranked.map(({ candidate }) => candidate));
    return ranked.concat(
      candidates.filter((each) => !tried.has(each)).map((each) => skip(each, "out-of-time")),
    );
  }

  /** Stops the clock. */
  close(): void {
    clearTimeout(this.#timer);
    this.#study.plan.host.signal?.removeEventListener("abort", this.#cancel);
  }

  #samples(): Map<Candidate, Result>[] {
    return [...this.#byRows].sort(([a], [b]) => a - b).map(([, results]) => results);
  }

  #cutIfDue(): void {
    const hasScore = (results: Map<Candidate, Result>): boolean =>
      [...results.values()].some(({ trial }) => trial.score !== null);
    if (!this.#isLate || this.signal.aborted || !this.#samples().some(hasScore)) return;
    this.isCut = true;
    this.#stop.abort();
  }
}
