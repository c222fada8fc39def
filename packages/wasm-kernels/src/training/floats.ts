import type { KernelEvaluator, Matrix, Points, Precision } from "@maxmargin/core";
import { isNative, type MeasuredKernel } from "@maxmargin/core/internal";
import { allPoints, COST, profileOf } from "@maxmargin/core/kit";
import { applyKernel, storeFormula } from "../kernels/formula.ts";
import { Scratch } from "../kernels/heap.ts";
import { chooseLayout, type Layout } from "../kernels/layout.ts";
import { withNorms, writingNorms } from "../kernels/norms.ts";
import { type Bands, copyOffsets, PANEL_LINE_BYTES, packBands } from "../kernels/pack.ts";
import { copyingWriter, type PivotWriter } from "../kernels/pivots.ts";
import { roundUp } from "../memory.ts";
import type { Machine } from "./machine.ts";
import { type Method, toPackedRows } from "./packed-rows.ts";
import { residentWriter } from "./resident.ts";

// Rows are staged about this many bytes of panels at a time.
const BYTES_PER_PART = 2 ** 19;
// A copy of the data in WASM's own layout saves converting a row each time that it is used. Past
// this size and that of the data itself, it is much memory, and with costly values saves little time.
const SMALL_COPY_BYTES = 2 ** 24;

function isWorthCopying(layout: Layout, data: Matrix): boolean {
  const { size, width, isFull, cost } = layout;
  const rowBytes = isFull ? width * size : profileOf(data).meanNonZeros * (size + 4);
  const isSmall =
    data.rows * rowBytes <= Math.max(SMALL_COPY_BYTES, isFull ? data.data.byteLength : 0);
  return isSmall || cost < COST.costlyValue;
}

function packRows(
  machine: Machine,
  layout: Layout,
  points: Points,
  writePivots: PivotWriter,
): Bands {
  const { size, width, pivotFactor } = layout;
  const { length } = points.indices;
  const part = roundUp(BYTES_PER_PART / (Math.max(1, width) * size), PANEL_LINE_BYTES / size);
  return packBands(machine, layout, points, writePivots, ({ data, offsets }) => {
    for (let start = 0; start < length; start += part) {
      const count = Math.min(part, length - start);
      const rows = writePivots(points, start, start + count);
      copyOffsets(machine, size, rows, offsets + start * size);
      const args = [size, rows, data + start * width * size, width, pivotFactor];
      const bands = Math.ceil((count * size) / PANEL_LINE_BYTES);
      machine.run("fillPanels", args, bands, count * width * COST.pickedValue);
    }
  });
}

/** The price of the kernel's function for one value, beyond that of a built-in formula. */
function functionCost({ formula, program }: MeasuredKernel): number {
  if (formula) return 0;
  return program ? COST.storedValue * program.steps.length : COST.pluginFormula;
}

/** Evaluates a kernel in floating-point SIMD. A plugin's own function runs in JavaScript. */
export function floatEvaluator(
  machine: Machine,
  kernel: MeasuredKernel,
  data: Matrix,
  precision: Precision,
): KernelEvaluator {
  const formula = storeFormula(machine.heap, kernel);
  const layout = chooseLayout(kernel.measure, data, precision);
  const finish: Method["finish"] = isNative(kernel)
    ? undefined
    : (measures, out) => applyKernel(kernel, measures, out);
  const copy = new Scratch(machine.heap, false);
  const copying = copyingWriter(machine, layout);
  // The linear kernel is given weight vectors for its columns, and seldom rows of the data.
  const isLinear = kernel.measure === "dot" && kernel.formula?.name === "identity";
  let resident = isLinear || !isWorthCopying(layout, data) ? copying : undefined;

  const writePivots: PivotWriter = (points, start, end) => {
    if (points.matrix.data !== data.data) return copying(points, start, end);
    resident ??= residentWriter(
      machine,
      copyingWriter(machine, layout, copy)(allPoints(data), 0, data.rows),
      layout.size,
    );
    return resident(points, start, end);
  };

  return {
    cost: layout.cost + functionCost(kernel),
    isRemote: false,
    pack(rows) {
      const isOwn = rows.matrix.data === data.data;
      const own = isOwn ? layout : chooseLayout(kernel.measure, rows.matrix, precision);
      const ownWriter = isOwn ? writePivots : copyingWriter(machine, own);
      const method: Method = {
        name: "evaluate",
        layout: own,
        formula,
        writePivots: writingNorms(machine, kernel, own.size, ownWriter),
        finish,
      };
      return toPackedRows(
        machine,
        method,
        withNorms(machine, kernel, own.size, rows, packRows(machine, own, rows, ownWriter)),
        rows.indices.length,
      );
    },
    release() {
      copy.release();
      machine.heap.free(formula);
    },
  };
}
