import {
  type Awaitable,
  isMaxMarginError,
  type KernelEvaluator,
  type MaxMarginError,
  type PackedRows,
  type Points,
} from "@maxmargin/core";

/**
 * An evaluator that uses the device until it fails, and the CPU from that call on. A solver keeps
 * its solution on the CPU, so it loses nothing and need not know.
 */
export function withFailover(
  remote: KernelEvaluator,
  local: KernelEvaluator,
  onFailure: (error: MaxMarginError) => void,
): KernelEvaluator {
  let current = remote;

  function pack(rows: Points): PackedRows {
    let source = current;
    let packed = source.pack(rows);

    async function attempt(call: (packed: PackedRows) => Awaitable<void>): Promise<void> {
      if (source !== current) {
        packed.release();
        source = current;
        packed = source.pack(rows);
      }
      try {
        await call(packed);
      } catch (error) {
        if (source === local || !isMaxMarginError(error)) throw error;
        if (current === remote) onFailure(error);
        current = local;
        await attempt(call);
      }
    }

    return {
      block: (columns, out) => attempt((rows) => rows.block(columns, out)),
      startBlock: (columns, out) => attempt((rows) => rows.startBlock?.(columns, out)),
      expand: (columns, factors, out) => attempt((rows) => rows.expand(columns, factors, out)),
      release: () => packed.release(),
    };
  }

  return {
    get cost() {
      return current.cost;
    },
    get isRemote() {
      return current.isRemote;
    },
    error: remote.error,
    local,
    pack,
    release: remote.release,
  };
}
