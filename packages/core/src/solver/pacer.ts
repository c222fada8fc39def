import { throwIfAborted } from "../errors.ts";

// About 40 ms. A timer costs 1 to 4 ms, so more frequent breaks would show in the running time.
const WORK_PER_BREAK = 4e7;

/** The most work to do in one piece, so that breaks come on time. */
export const WORK_PER_PIECE = WORK_PER_BREAK / 2;

/** Lets timers and events run during a long computation, and notices cancellation. */
export interface Pacer {
  /** Declares work done, in rough nanoseconds. Await the result. */
  pace(work: number): Promise<void> | undefined;
  /** How many breaks there have been. */
  readonly breaks: number;
}

/** Makes a pacer. It counts work and not time, since clocks stand still in some edge runtimes. */
export function createPacer(signal: AbortSignal | undefined): Pacer {
  let sinceBreak = 0;
  const pacer = {
    breaks: 0,
    pace(work: number): Promise<void> | undefined {
      throwIfAborted(signal);
      sinceBreak += work;
      return sinceBreak < WORK_PER_BREAK ? undefined : takeBreak();
    },
  };

  async function takeBreak(): Promise<void> {
    sinceBreak = 0;
    pacer.breaks++;
    await new Promise((resolve) => setTimeout(resolve, 0));
    throwIfAborted(signal);
  }

  return pacer;
}
