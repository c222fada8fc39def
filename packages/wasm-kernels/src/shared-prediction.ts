import type {
  Decide,
  Expansion,
  Kernel,
  Predictor,
  SharedCalls,
  SharedInstance,
} from "@maxmargin/core";
import { isNative, shareWith } from "@maxmargin/core/internal";
import { sharedKernelsModule } from "#kernels";
import { createEngine } from "./kernels/engine.ts";
import { compileOn } from "./kernels/expansion.ts";
import { instantiate, largestSharedMemory } from "./memory.ts";
import type { Variant } from "./modules.ts";

/** Gives a batch's helper threads. It starts them if need be. */
type CallsOn = (
  instance: Omit<SharedInstance, "scratch">,
  scratchOf: (thread: number) => number,
) => SharedCalls;

/** Like `Decide`, with the threads of the batch that these rows belong to. */
type DecideWith = (callsOn: CallsOn, ...args: Parameters<Decide>) => void;

/** Lets a predictor share a long batch with helper threads. Each takes whole chunks of the rows. */
export function withThreads(predictor: Predictor, variant: Variant | undefined): Predictor {
  // The vectors stay laid out for the next batch.
  const compiled = new WeakMap<Expansion, DecideWith>();
  return {
    ...predictor,
    async share(expansion, kernel, helpers) {
      const module = isNative(kernel) && (await sharedKernelsModule?.(variant));
      const decide =
        compiled.get(expansion) ?? (module && compileShared(module, expansion, kernel));
      if (!decide) return undefined;
      compiled.set(expansion, decide);
      let calls: SharedCalls | undefined;
      let threads = 0;
      const callsOn: CallsOn = (instance, scratchOf) =>
        (calls ??= shareWith(helpers, { ...instance, scratch: () => scratchOf(threads++) }));
      return {
        decide: async (rows, out) => decide(callsOn, rows, out),
        release: () => calls?.close(),
      };
    },
  };
}

function compileShared(
  module: WebAssembly.Module,
  expansion: Expansion,
  kernel: Kernel,
): DecideWith | undefined {
  const memory = largestSharedMemory()?.memory;
  if (!memory) return undefined;
  const engine = createEngine(instantiate(module, memory));
  const instance = { module, memory, exports: engine.exports };
  // Batches may overlap, but their calls cannot, so their threads can have the same scratches.
  const scratches: number[] = [];
  let current: CallsOn;
  let decide: Decide | undefined;
  return (callsOn, rows, out) => {
    current = callsOn;
    decide ??= compileOn(
      () => engine,
      expansion,
      kernel,
      (_, scratchBytes) => {
        const scratchOf = (thread: number): number =>
          (scratches[thread] ??= engine.heap.allocate(scratchBytes(Infinity)));
        return ({ size, rows: bands, queries, formula, outputs, out: sums, chunk }, chunks) =>
          current(instance, scratchOf).run(
            "decide",
            [size, bands, queries, formula, outputs, sums, chunk],
            chunks,
            chunks,
          );
      },
    );
    decide(rows, out);
  };
}
