import type { Awaitable, KernelEvaluator, PackedRows, Points } from "@maxmargin/core";
import { kernelValueCost, type MeasuredKernel } from "@maxmargin/core/internal";
import { allPoints, copyPoints, profileOf } from "@maxmargin/core/kit";
import { packRows } from "./packed-rows.ts";
import { Product } from "./product.ts";
import { ResidentRows } from "./resident.ts";

// A guess at how much faster than one core a GPU is. It steers only pacing.
const SPEED_UP = 10;

/** What an evaluator on a device tells its backend, and asks of it. */
export interface EvaluatorHost {
  /** Sets up the same kernel on the CPU. Most fits never need it. */
  openLocal(): Awaitable<KernelEvaluator>;
  /** A result has come back from the device. */
  onResult(): void;
  /** The evaluator has been released. */
  onRelease(): void;
}

/** Evaluates a kernel on the device that holds these rows. */
export function deviceEvaluator(
  resident: ResidentRows,
  kernel: MeasuredKernel,
  { openLocal, onResult, onRelease }: EvaluatorHost,
): KernelEvaluator & { readonly local: KernelEvaluator } {
  const cost = kernelValueCost(profileOf(resident.matrix).meanNonZeros);
  const local = lazyEvaluator(openLocal, cost);
  return {
    cost: cost / SPEED_UP,
    isRemote: true,
    local,
    pack(rows) {
      if (resident.holds(rows.matrix))
        return packRows(new Product(resident, kernel), rows, onResult);
      const own = new ResidentRows(resident.session, copyPoints(rows), kernel.measure);
      const packed = packRows(new Product(own, kernel), allPoints(own.matrix), onResult);
      return {
        ...packed,
        release() {
          packed.release();
          own.release();
        },
      };
    },
    release() {
      local.release?.();
      onRelease();
    },
  };
}

/** An evaluator that is set up when it is first asked for a value. Until then it has the given cost. */
function lazyEvaluator(open: () => Awaitable<KernelEvaluator>, cost: number): KernelEvaluator {
  let opening: Awaitable<KernelEvaluator> | undefined;
  let opened: KernelEvaluator | undefined;

  function packLater(rows: Points): PackedRows {
    let packed: PackedRows | undefined;
    async function ready(): Promise<PackedRows> {
      opening ??= open();
      opened = await opening;
      packed ??= opened.pack(rows);
      return packed;
    }
    return {
      block: async (columns, out) => (await ready()).block(columns, out),
      expand: async (columns, factors, out) => (await ready()).expand(columns, factors, out),
      release: () => packed?.release(),
    };
  }

  return {
    get cost() {
      return opened?.cost ?? cost;
    },
    isRemote: false,
    pack: (rows) => opened?.pack(rows) ?? packLater(rows),
    release: () => opened?.release?.(),
  };
}
