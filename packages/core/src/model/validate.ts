// A checksum catches damage, but not a file that was written wrongly. These checks make sure that
// no index in a model can point outside its arrays, since WASM would read whatever lies there.

import { corrupt, isRecord } from "../base/archive.ts";
import { isFiniteArray, isRising } from "../base/array-checks.ts";
import { toDataset } from "../base/input.ts";
import type { Matrix } from "../base/matrix.ts";
import { isSpec } from "../compute/plugins/spec.ts";
import { type ModelData, outputCount } from "../contracts/model-data.ts";
import { faultInFeatureMap } from "../features/feature-map.ts";
import { compareLabels, isLabel } from "../features/labels.ts";
import { QUANTILE_SHARES } from "./quantiles.ts";

/** Refuses a model file in which the named part does not meet a condition. */
export function expect(part: string, condition: unknown): asserts condition {
  if (!condition) throw corrupt(`does not hold a valid model: see its ${part}`);
}

/** Refuses anything that is not whole, consistent model data. */
export function checkModelData(data: unknown): asserts data is ModelData {
  expect("content", isRecord(data));
  const { task, classes, multiclass, tieOrder, features, report } = data;
  expect("task", task === "classify" || task === "regress" || task === "one-class");
  expect("classes", Array.isArray(classes) && classes.every(isLabel));
  expect("classes", task === "classify" ? classes.length >= 2 : classes.length === 0);
  expect(
    "classes",
    classes.slice(1).every((label, i) => compareLabels(classes[i], label) < 0),
  );
  const { tagging } = data;
  expect(
    "multiclass",
    multiclass === "ovo" || (multiclass === "ovr" && classes.length > (tagging ? 1 : 2)),
  );
  expect(
    "tags",
    !tagging || (multiclass === "ovr" && typeof Object(tagging).atLeastOne === "boolean"),
  );
  if (tieOrder !== undefined) {
    expect(
      "tie order",
      Array.isArray(tieOrder) &&
        tieOrder.length === classes.length &&
        tieOrder.toSorted((a, b) => a - b).every((position, i) => position === i),
    );
  }
  expectFeatureMap(data);
  expect("kernel", isSpec(data.kernel));
  expect("report", isRecord(report) && Array.isArray(report.warnings));
  const outputs = outputCount({ classes, multiclass });
  if (data.calibration !== undefined) checkCalibration(data.calibration, task, outputs);
  expect("marks", data.densityMarks === undefined || isFiniteArray(data.densityMarks, 10));
  checkDecisions(data, classes);
  checkPipeline(data, {
    outputs,
    features: Number(features),
    isPrecomputed: data.kernel.name === "precomputed",
  });
}

function checkPipeline(chain: unknown, size: FunctionSize): void {
  const { steps = [], function: decision } = Object(chain);
  expect("steps", Array.isArray(steps));
  for (const step of steps) {
    const {
      spans,
      biases,
      members = [{ function: step }],
      outputs = biases?.length,
    } = Object(step);
    if (spans) continue;
    expect("steps", Array.isArray(members));
    for (const member of members) checkPipeline(member, { ...size, outputs });
    size = { ...size, features: outputs };
  }
  checkFunction(decision, size);
}

/** Refuses a file whose feature map is malformed. */
export function expectFeatureMap(stored: Record<string, unknown>): void {
  const fault = faultInFeatureMap(stored);
  expect(`${fault}`, !fault);
}

function checkDecisions(
  { task, multiclass, positive, threshold, logLabel, errors, quantiles }: Record<string, unknown>,
  classes: readonly unknown[],
): void {
  const { rows, at, below, above, quantiles: ofErrors } = Object(errors);
  const isBinary = task === "one-class" || (classes.length === 2 && multiclass === "ovo");
  expect(
    "positive class",
    positive === undefined ||
      (isBinary && (task === "one-class" ? isLabel(positive) : classes.includes(positive))),
  );
  expect("threshold", threshold === undefined || (isBinary && Number.isFinite(threshold)));
  expect("targets", logLabel === undefined || (logLabel === true && task === "regress"));
  expect("quantiles", !quantiles || isFiniteArray(quantiles, QUANTILE_SHARES.length));
  expect(
    "errors",
    !errors ||
      (rows > 0 &&
        at?.length > 0 &&
        [at, below, above].every((each) => isFiniteArray(each, at.length)) &&
        isFiniteArray(ofErrors, QUANTILE_SHARES.length)),
  );
}

function checkCalibration(calibration: unknown, task: string, outputs: number): void {
  expect("calibration", isRecord(calibration));
  const { shape, slopes, offsets, scale } = calibration;
  expect(
    "calibration",
    task === "classify"
      ? shape === "sigmoids" && isFiniteArray(slopes, outputs) && isFiniteArray(offsets, outputs)
      : task === "regress" && shape === "laplace" && Number.isFinite(scale) && Number(scale) >= 0,
  );
}

interface FunctionSize {
  readonly outputs: number;
  readonly features: number;
  readonly isPrecomputed: boolean;
}

function checkFunction(decision: unknown, size: FunctionSize): void {
  expect("function", isRecord(decision));
  if (decision.shape === "routed") {
    checkRouted(decision, size);
    return;
  }
  expect("biases", isFiniteArray(decision.biases, size.outputs));
  if (decision.shape === "linear") {
    expect(
      "weights",
      isMatrix(decision.weights, size.features) && decision.weights.rows === size.outputs,
    );
  } else {
    expect("shape", decision.shape === "expansion");
    checkExpansion(decision, size);
  }
}

function checkRouted(routed: Record<string, unknown>, size: FunctionSize): void {
  const { routers, points, locals, firstLocals } = routed;
  const part = "routers";
  expect(part, isRecord(locals) && locals.shape === "expansion" && !size.isPrecomputed);
  const outputs = Object(locals.biases).length;
  checkFunction(locals, { ...size, outputs });
  expect(
    part,
    Array.isArray(routers) && routers.length === size.outputs && routers.every(isRecord),
  );
  expect(part, isMatrix(points, size.features) && areBelow(firstLocals, outputs + 1, size.outputs));
  routers.forEach((router, output) => {
    const { shape, direction, thresholds, rows, radii, neighbours } = router;
    const available = outputs - firstLocals[output];
    const { length } = Object(rows ?? thresholds);
    if (shape === "slabs") {
      expect(part, isMatrix(direction, size.features) && direction.rows === 1);
      expect(part, isFiniteArray(thresholds, length) && length < available);
      return;
    }
    expect(part, length > 0 && areBelow(rows, points.rows, length) && isFiniteArray(radii, length));
    expect(
      part,
      shape === "nearest"
        ? areBelow(router.owners, available, length)
        : shape === "lazy" &&
            isFiniteArray(router.bounds, length) &&
            Number(neighbours) >= 1 &&
            Number(router.tolerance) > 0,
    );
  });
}

/** Whether a value is an `Int32Array` of `length` indices, each less than `bound`. */
function areBelow(value: unknown, bound: number, length: number): value is Int32Array {
  return (
    value instanceof Int32Array &&
    value.length === length &&
    value.every((index) => index >= 0 && index < bound)
  );
}

function checkExpansion(expansion: Record<string, unknown>, size: FunctionSize): void {
  const { vectors, sourceRows, starts, terms, coefficients, precision } = expansion;
  expect("vectors", isMatrix(vectors, size.isPrecomputed ? 0 : size.features));
  expect("precision", precision === "float32" || precision === "float64");
  expect(
    "terms",
    terms instanceof Int32Array &&
      isFiniteArray(coefficients, terms.length) &&
      vectors.rows <= terms.length + vectors.data.length,
  );
  expect(
    "starts",
    starts instanceof Int32Array &&
      starts.length === size.outputs + 1 &&
      starts[0] === 0 &&
      starts[size.outputs] === terms.length,
  );
  for (let output = 0; output < size.outputs; output++) {
    expect("starts", starts[output] <= starts[output + 1]);
    expect("terms", isRising(terms.subarray(starts[output], starts[output + 1]), vectors.rows));
  }
  if (sourceRows !== undefined || size.isPrecomputed) {
    expect("source rows", isRising(sourceRows, size.isPrecomputed ? size.features : Infinity));
    expect("source rows", sourceRows.length === vectors.rows);
  }
}

/** Whether a value is a valid matrix of this width. */
export function isMatrix(value: unknown, cols: number): value is Matrix {
  if (!isRecord(value) || value.cols !== cols) return false;
  const { layout, data, rows, indices, indptr } = value;
  if (typeof rows !== "number" || !(data instanceof Float64Array || data instanceof Float32Array)) {
    return false;
  }
  const isSparse = indices instanceof Int32Array && indptr instanceof Int32Array;
  try {
    const { features } = toDataset(
      isSparse ? { data, indices, indptr, cols } : { data, rows, cols },
    );
    // Rows that had to be sorted come back as a copy.
    return features.layout === layout && features.rows === rows && features.data === data;
  } catch {
    return false;
  }
}
