// Chooses how a module computes a kernel expansion, and lays its vectors out for that.

import type { Decide, Expansion, FloatArray, Matrix, ScalarKernel } from "@maxmargin/core";
import { shiftToOrigin, toByFeature } from "@maxmargin/core/internal";
import { dot, isScalarKernel, profileOf, rowsOf } from "@maxmargin/core/kit";
import { LOOPS } from "../generated/loops.ts";
import type { KernelSource } from "./kernel.ts";
import type { CompileRuntime } from "./options.ts";
import { toPanels } from "./runtime/panels.ts";
import type { SimdModel } from "./runtime/simd.ts";
import { Code, call, type Given, js, type ModuleSource } from "./source.ts";
import { byFeatureOf, coefficientsOf, expansionOf, sumsOf, vectorsOf } from "./stored.ts";

/** What the choice depends on, besides the model. */
export interface Target {
  readonly source: ModuleSource;
  readonly runtime: CompileRuntime;
  readonly simd: boolean | undefined;
  readonly wasmPath: string;
  /** Whether rows have too many features to write their zeros out. */
  readonly hasText: boolean;
}

/** A module's decision function. */
export interface Engine {
  readonly decide: Code<Decide>;
  /** Whether it takes only dense rows. */
  readonly isDense?: boolean;
  /** Whether it is in SIMD, which may be known only when the module runs. */
  readonly isSimd?: Given<boolean>;
  /** The bytes of the loops, if the module imports them from a file. */
  readonly sideFile?: readonly number[];
}

// From here on a row takes JavaScript some microseconds, and the loops are a small part of the module.
const MIN_SIMD_VALUES = 2 ** 12;
const LINE_BYTES = 128;
const PLAIN_LANES = 4;
// As in the wasm backend: panels store zeros, which pays up to this width or down to this density,
const NARROW_WIDTH = 64;
const MIN_PANEL_DENSITY = 1 / 16;
// and float32 forms a distance from products only beyond this width.
const MAX_DIRECT_WIDTH = 12;
// Products skip a row's zeros. Above this density that gains less than the norms cost.
const MAX_PRODUCT_DENSITY = 0.75;
// The most that a kernel value may lose when float64 forms a distance from the rows' lengths.
const MAX_CANCELLATION = 1e-10;
// Within this range of gamma, the loops' bounds on the exponent are finite in float32.
const GAMMA_RANGE = 1e30;

/** The share of the values that are not zero. */
function densityOf(matrix: Matrix): number {
  return profileOf(matrix).meanNonZeros / Math.max(1, matrix.cols);
}

/** Whether these vectors are worth storing with their zeros. */
function suitsPanels(vectors: Matrix, { hasText }: Target): boolean {
  return !hasText && (vectors.cols <= NARROW_WIDTH || densityOf(vectors) >= MIN_PANEL_DENSITY);
}

export function expansionEngine(
  expansion: Expansion,
  kernel: KernelSource,
  target: Target,
): Engine {
  const { known } = kernel;
  if (known && isScalarKernel(known)) {
    if (suitsPanels(expansion.vectors, target))
      return panelEngine(expansion, known, kernel.value(), target);
    if (suitsProducts(expansion.vectors, known))
      return sparseEngine(expansion, known, kernel.value());
  }
  return { decide: call("decideByDefinition", expansionOf(expansion), kernel.whole()) };
}

function suitsProducts(vectors: Matrix, kernel: ScalarKernel): boolean {
  if (kernel.measure !== "squared-distance") return kernel.measure === "dot";
  const drift = profileOf(vectors).maxSquaredNorm * Number.EPSILON;
  return Math.abs(kernel.value(drift) - kernel.value(0)) <= MAX_CANCELLATION;
}

function squaredNorms(vectors: Matrix): Float64Array {
  return Float64Array.from(rowsOf(vectors), ({ values }) => dot(values, values));
}

/** An inverted index: the work follows the features that the row has. */
function sparseEngine(
  expansion: Expansion,
  { measure }: ScalarKernel,
  value: ReturnType<KernelSource["value"]>,
): Engine {
  const { vectors, quantized } = expansion;
  const turned = quantized
    ? call("toByFeature", vectorsOf(expansion))
    : byFeatureOf(toByFeature(vectors));
  const products = call("decideByFeature", turned, new Float64Array(vectors.rows));
  const norms = measure === "dot" ? undefined : squaredNorms(vectors);
  return {
    decide: call("sumOutputs", sumsOf(expansion), call("sparseValues", products, value, norms)),
  };
}

export function panelEngine(
  expansion: Expansion,
  { measure, formula }: Pick<ScalarKernel, "measure" | "formula">,
  value: ReturnType<KernelSource["value"]>,
  target: Target,
): Engine {
  const { vectors, biases, quantized } = expansion;
  const { rows, cols } = vectors;
  const isSimd = target.simd ?? rows * cols >= MIN_SIMD_VALUES;
  const gamma = formula?.name === "decay" && measure !== "dot" ? formula.gamma : 0;
  const decays = gamma > 1 / GAMMA_RANGE && gamma < GAMMA_RANGE;
  // A distance that overflows only saturates. Rows far from the origin would lose their last digits.
  const isSingle = expansion.precision === "float32" && decays && !shiftToOrigin(vectors);
  const Type = isSingle ? Float32Array : Float64Array;
  const lanes = isSimd ? LINE_BYTES / Type.BYTES_PER_ELEMENT : PLAIN_LANES;
  const usesNorms =
    isSimd &&
    isSingle &&
    measure === "squared-distance" &&
    cols > MAX_DIRECT_WIDTH &&
    densityOf(vectors) <= MAX_PRODUCT_DENSITY;
  // The wasm backend rounds the coefficients of such a model too.
  const stored = isSingle
    ? { ...expansion, coefficients: expansion.coefficients.map(Math.fround) }
    : expansion;
  const model: Given<SimdModel> = {
    rows,
    cols,
    lanes,
    // Codes are a quarter of the download, and few enough to lay out on import.
    panels: quantized
      ? call("toPanels", vectorsOf(expansion), lanes, new Code<typeof Type>(Type.name))
      : toPanels(vectors, lanes, Type),
    measure,
    value,
    coefficients: biases.length === 1 ? coefficientPerVector(stored) : undefined,
    bias: biases[0],
    scale: isSimd && decays ? gamma * Math.LOG2E : undefined,
    norms: usesNorms ? (new Float32Array(squaredNorms(vectors)) as FloatArray) : undefined,
  };
  const loops = LOOPS[`${usesNorms ? "dot" : measure} ${Type.BYTES_PER_ELEMENT}`];
  const engine = isSimd ? simdEngine(model, loops, target) : { decide: call("plainValues", model) };
  const decide =
    biases.length === 1 ? engine.decide : call("sumOutputs", sumsOf(stored), engine.decide);
  return { ...engine, decide, isDense: true };
}

function simdEngine(model: Given<SimdModel>, loops: number[], target: Target): Engine {
  const { source, runtime, wasmPath } = target;
  if (runtime !== "any") {
    const specifier = runtime === "edge-light" ? `${wasmPath}?module` : wasmPath;
    const compiled = source.import<WebAssembly.Module>("loops", specifier);
    return { decide: call("simdValues", compiled, model), isSimd: true, sideFile: loops };
  }
  const vectors = source.declare<SimdModel>("vectors", model);
  const simd = source.declare("simd", call("simdValuesIfAllowed", loops, vectors));
  return { decide: js`${simd}??${call("plainValues", vectors)}`, isSimd: js<boolean>`${simd}` };
}

/** The coefficients of a single output, with a zero for each vector that it leaves out. */
function coefficientPerVector(expansion: Expansion): Given<Float64Array> {
  const { vectors, terms, coefficients } = expansion;
  if (terms.length === vectors.rows) return coefficientsOf(expansion);
  const all = new Float64Array(vectors.rows);
  for (const [term, vector] of terms.entries()) all[vector] = coefficients[term];
  return all;
}
