import { fitScaling } from "../data/fit-scaling.ts";
import { type Features, toDataset } from "../data/input.ts";
import { toWeights } from "../data/labels.ts";
import type { Matrix } from "../data/matrix.ts";
import { applyScaling, type Scaling } from "../data/scaling.ts";
import { MaxMarginError } from "../errors.ts";
import type { ModelData } from "../model/model-data.ts";
import { encodeRecords } from "../records/encoding.ts";
import { fitEncoding, measuredFeatures } from "../records/fit-encoding.ts";
import { isTabular, toTable } from "../records/table.ts";
import type { TrainOptions } from "./options.ts";

/** Training rows as numbers, with what the model must remember to treat later rows alike. */
export interface Preprocessing extends Pick<ModelData, "firstIndex" | "encoding" | "scaling"> {
  /** The rows, encoded and scaled. */
  readonly matrix: Matrix;
  /** The weight of each row. */
  readonly weights: Float64Array;
  /** What the user should know. */
  readonly notices: readonly string[];
}

/** Checks training rows in any form, and learns and applies their encoding and scaling. */
export function fitPreprocessing(
  x: Features,
  options: Pick<TrainOptions, "sampleWeight" | "scale" | "columns">,
): Preprocessing {
  const scale = options.scale ?? isTabular(x);
  const method = scale === true ? "standard" : scale;
  if (isTabular(x)) {
    const table = toTable(x);
    const weights = toWeights(options.sampleWeight, table.rows);
    const { encoding, notices } = fitEncoding(table, weights, options.columns);
    const features = encodeRecords(encoding, table);
    const measured = measuredFeatures(encoding);
    const scaling = method ? fitScaling(features, weights, method, measured) : undefined;
    return { matrix: scaled(features, scaling), weights, encoding, scaling, notices };
  }
  if (options.columns !== undefined) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      "Option columns applies to records and tables, but these rows are numbers with no names.",
    );
  }
  const { features, firstIndex } = toDataset(x);
  const weights = toWeights(options.sampleWeight, features.rows);
  const scaling = method ? fitScaling(features, weights, method) : undefined;
  return { matrix: scaled(features, scaling), weights, firstIndex, scaling, notices: [] };
}

function scaled(features: Matrix, scaling: Scaling | undefined): Matrix {
  return scaling ? applyScaling(scaling, features) : features;
}
