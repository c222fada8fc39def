// Splits each task's bands among threads that share the machine's memory. The caller posts a task on
// a board, and every thread, the caller too, takes bands until none is left. So the caller never
// waits for a thread that is slow to start or that failed to. A band's values are the same whoever
// computes them.

import { type Crew, MaxMarginError } from "@maxmargin/core";
import { type Engine, TILE_BYTES } from "../kernels/engine.ts";
import { type Machine, soloMachine, type Task, type TrainingExports } from "./machine.ts";

// Places on the board. LEFT counts the parts that nobody has taken, and is 0 between tasks.
const LEFT = 0;
const DONE = 16;
const STATE = 17;
const IS_INTEGER = 32;
const BANDS = 33;
const PARTS = 34;
const ARGS = 35;
const BOARD_WORDS = 48;
const [WORKING, CLOSED, FAILED] = [0, 1, 2];

// In nanoseconds: the least work worth a part of its own, and worth the start of the threads.
const MIN_PART_WORK = 20_000;
const HIRING_WORK = 1e7;
const PARTS_PER_THREAD = 8;
// A thread polls this often before it sleeps, which is about as long as waking it would take.
const POLLS = 30_000;
const MAX_WAIT_MILLISECONDS = 120_000;

// Takes parts until none is left. A part that was taken belongs to the task on the board, since the
// caller posts the next only when all are done.
// It is text because a thread has no way to import it that works under every bundler.
const SERVE = `({ module, memory, board, tile }) => {
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  for (let polls = 0; Atomics.load(board, ${STATE}) === ${WORKING}; polls++) {
    const left = Atomics.load(board, ${LEFT});
    if (left === 0 && polls > ${POLLS}) Atomics.wait(board, ${LEFT}, 0, 1000);
    if (left === 0 || Atomics.compareExchange(board, ${LEFT}, left, left - 1) !== left) continue;
    const edge = (part) => Math.floor((part * board[${BANDS}]) / board[${PARTS}]);
    const evaluate = board[${IS_INTEGER}] ? exports.evaluateIntegers : exports.evaluate;
    try {
      evaluate(...board.subarray(${ARGS}, ${ARGS} + 6), tile, edge(left - 1), edge(left));
    } catch {
      Atomics.store(board, ${STATE}, ${FAILED});
    }
    Atomics.add(board, ${DONE}, 1);
    polls = 0;
  }
}`;

/** The parts of a machine that its threads need. The memory is shared. */
export interface SharedInstance {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
}

/** The machine that hires the crew once there has been enough work to pay for that. */
export function crewedMachine(
  engine: Engine<TrainingExports>,
  { module, memory }: SharedInstance,
  crew: Crew,
): Machine {
  const solo = soloMachine(engine);
  const board = new Int32Array(new SharedArrayBuffer(4 * BOARD_WORDS));
  const dismissals: (() => void)[] = [];
  let workSoFar = 0;

  function hire(): void {
    while (dismissals.length < crew.size) {
      const tile = engine.heap.allocate(TILE_BYTES, engine.heap.top);
      dismissals.push(crew.hire(SERVE, { module, memory, board, tile }));
    }
  }

  function share({ name, args, bands }: Task, parts: number): void {
    board.set([Number(name === "evaluateIntegers"), bands, parts, ...args], IS_INTEGER);
    Atomics.store(board, DONE, 0);
    Atomics.store(board, LEFT, parts);
    Atomics.notify(board, LEFT);
    const edge = (part: number): number => Math.floor((part * bands) / parts);
    for (let left = parts; left > 0; left = Atomics.load(board, LEFT)) {
      if (Atomics.compareExchange(board, LEFT, left, left - 1) !== left) continue;
      engine.exports[name](...args, engine.tile, edge(left - 1), edge(left));
      Atomics.add(board, DONE, 1);
    }
    awaitParts(board, parts);
  }

  return {
    ...engine,
    run(task) {
      const worthwhile = Math.floor(task.work / MIN_PART_WORK);
      const parts = Math.min(task.bands, worthwhile, PARTS_PER_THREAD * (crew.size + 1));
      if (parts > 1) workSoFar += task.work;
      if (parts < 2 || workSoFar < HIRING_WORK) return solo.run(task);
      hire();
      share(task, parts);
    },
    close() {
      Atomics.store(board, STATE, CLOSED);
      Atomics.notify(board, LEFT);
      for (const dismiss of dismissals) dismiss();
    },
  };
}

/** Polls until the last parts are done. They are short, and a page's main thread may not sleep. */
function awaitParts(board: Int32Array, parts: number): void {
  const deadline = performance.now() + MAX_WAIT_MILLISECONDS;
  let polls = 0;
  while (Atomics.load(board, DONE) < parts) {
    if (++polls % POLLS === 0 && performance.now() > deadline) break;
  }
  if (Atomics.load(board, DONE) === parts && Atomics.load(board, STATE) !== FAILED) return;
  throw new MaxMarginError("WORKER_FAILED", "A thread failed in mid-fit. Train with threads: 1.");
}
