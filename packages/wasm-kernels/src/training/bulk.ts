// Predicts many rows of small whole numbers as a fit scores its own: in integers, where that is quicker.

import type { Crew, Expansion, Kernel, Matrix, Predictor, ScalarKernel } from "@maxmargin/core";
import { isNative } from "@maxmargin/core/internal";
import { allPoints, isScalarKernel } from "@maxmargin/core/kit";
import { Scratch } from "../kernels/heap.ts";
import { chooseLayout } from "../kernels/layout.ts";
import { exactPacking } from "./evaluator.ts";
import { choosePacking, integerMethod, packIntegers, storeRows } from "./integers.ts";
import { extendLattice } from "./lattice.ts";
import type { Machine } from "./machine.ts";
import { toPackedRows } from "./packed-rows.ts";

// Laying out a row costs some hundred kernel values, and a panel of bits has 128 rows.
const MIN_BULK_ROWS = 256;

/** Writes the decision values of some rows, and says whether it could. */
type TryDecide = (rows: Matrix, out: Float64Array) => boolean;

/** Where the integer path gets an instance of the routines module. */
export interface Machines {
  solo(): Machine;
  shared(helpers: Crew): Promise<Machine | undefined>;
}

/** Adds the integer path to a predictor, for models with one output. */
export function withBulk(predictor: Predictor, machines: Machines): Predictor {
  let solo: Machine | undefined;
  return {
    ...predictor,
    compile(expansion, kernel) {
      const decide = predictor.compile(expansion, kernel);
      const tryInIntegers = inBulk(() => (solo ??= machines.solo()), expansion, kernel);
      return (rows, out) => {
        if (!tryInIntegers(rows, out)) decide(rows, out);
      };
    },
    async share(expansion, kernel, helpers) {
      const floats = await predictor.share?.(expansion, kernel, helpers);
      const machine = floats && (await machines.shared(helpers));
      if (!machine) return undefined;
      const tryInIntegers = inBulk(() => machine, expansion, kernel);
      return {
        async decide(rows, out, signal) {
          if (!tryInIntegers(rows, out)) await floats.decide(rows, out, signal);
        },
        release() {
          machine.close();
          floats.release();
        },
      };
    },
  };
}

/** The vectors are looked at when the first large batch comes. */
function inBulk(machine: () => Machine, expansion: Expansion, kernel: Kernel): TryDecide {
  const isLarge = expansion.biases.length === 1 && expansion.vectors.rows >= MIN_BULK_ROWS;
  let tryDecide: TryDecide | undefined;
  return (rows, out) => {
    if (!isLarge || rows.rows < MIN_BULK_ROWS || !isScalarKernel(kernel)) return false;
    tryDecide ??= prepare(machine(), expansion, kernel);
    return tryDecide(rows, out);
  };
}

function prepare(machine: Machine, expansion: Expansion, kernel: ScalarKernel): TryDecide {
  const { vectors, terms, coefficients, biases } = expansion;
  // As in floats, where a product of long queries could overflow float32.
  const precision = kernel.measure === "dot" ? "float64" : expansion.precision;
  const floatCost = chooseLayout(kernel.measure, vectors, precision).cost;
  const own = isNative(kernel) && exactPacking(machine, kernel, vectors, precision, floatCost);
  if (!own) return () => false;
  const writeVectors = storeRows(machine, own, kernel, vectors, new Scratch(machine.heap));
  const queries = new Scratch(machine.heap);

  return (batch, out) => {
    const cols = Math.max(vectors.cols, batch.cols);
    // The vectors have no entries for the zeros of further features, which a floor would need.
    if (own.lattice.floor !== 0 && batch.cols !== vectors.cols) return false;
    const lattice = extendLattice(machine, batch, own.lattice, precision);
    const packing = lattice && choosePacking(lattice, kernel, cols, precision);
    if (packing?.term !== own.term) return false;
    const stored = storeRows(
      machine,
      packing,
      kernel,
      batch,
      queries,
    )(allPoints(batch), 0, batch.rows);
    const method = integerMethod(machine, packing, kernel, { cols, precision }, writeVectors);
    const bands = packIntegers(machine, packing, kernel, method.layout.width, stored);
    const packed = toPackedRows(machine, method, bands, batch.rows);
    packed.expand(
      { matrix: vectors, indices: terms },
      coefficients,
      out.fill(biases[0], 0, batch.rows),
    );
    packed.release();
    machine.heap.free(method.formula);
    return true;
  };
}
