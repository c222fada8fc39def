import { MaxMarginError } from "../base/errors.ts";
import { type Dataset, type Features, toDataset } from "../base/input.ts";
import { type Matrix, range } from "../base/matrix.ts";
import { isTabular, isTexts, type Table, TEXT_COLUMN } from "../base/table.ts";
import { toWeights } from "../base/weights.ts";
import { COST } from "../compute/costs.ts";
import { type Pacer, type Steps, withBreaks } from "../compute/work/pacer.ts";
import type { Communicator } from "../contracts/communicator.ts";
import type { Scaling } from "../contracts/model-data.ts";
import type { ScalingMethod } from "../contracts/options.ts";
import type { TrainOptions } from "../contracts/plugins.ts";
import { toTable } from "./columns/to-table.ts";
import { encodeRecords, fittedColumns, readerOf } from "./encoding.ts";
import { type FeatureMap, nameFeatures, scaleFeatures } from "./feature-map.ts";
import { fitEncoding } from "./fit-encoding.ts";
import { fitScaling } from "./fit-scaling.ts";
import { checkMagnitude } from "./magnitude.ts";
import { agreeScaling, alignShard } from "./shards.ts";

/** Rows that have passed their checks. Fits that share them do not check them again. */
export class CheckedRows {
  readonly rows: Table | Dataset;
  /** The kinds that the rows' form implies. */
  readonly columns: TrainOptions["columns"];

  constructor(rows: Table | Dataset, columns?: TrainOptions["columns"]) {
    this.rows = rows;
    this.columns = columns;
  }
}

/** Checks training rows in any form. */
export function* checkInput(x: Features | CheckedRows): Steps<CheckedRows> {
  if (x instanceof CheckedRows) return x;
  if (!isTabular(x)) return new CheckedRows(toDataset(x));
  return new CheckedRows(yield* toTable(x), isTexts(x) ? { [TEXT_COLUMN]: "text" } : undefined);
}

/** Training rows as features, with the map that treats later rows alike. */
export interface FittedFeatures {
  readonly map: FeatureMap;
  readonly matrix: Matrix;
  /** The weight of each row. */
  readonly weights: Float64Array;
  /** What the user should know. */
  readonly notices: readonly string[];
}

type FeatureOptions = Pick<TrainOptions, "sampleWeight" | "scale" | "columns">;

/** Learns a feature map from training rows, and applies it to them. Ranks all get the same map. */
export async function fitFeatures(
  x: Features | CheckedRows,
  options: FeatureOptions,
  pacer: Pacer,
  ranks?: Communicator,
): Promise<FittedFeatures> {
  const { rows, columns: implied } = await withBreaks(checkInput(x), pacer);
  if (ranks && (isTabular(rows) || options.columns !== undefined)) {
    throw new MaxMarginError(
      "UNSUPPORTED",
      "A sharded fit takes rows of numbers, not records or tables.",
    );
  }
  const raw = isTabular(rows)
    ? await withBreaks(
        fromTable(rows, { ...options, columns: { ...implied, ...options.columns } }),
        pacer,
      )
    : fromNumbers(ranks ? await alignShard(rows, ranks) : rows, options);
  const { matrix, weights } = raw;
  checkMagnitude(matrix, weights);
  await pacer.pace(COST.pass * matrix.data.length);
  const scale = options.scale ?? isTabular(rows);
  const method = scale === true ? "standard" : scale;
  const agreed = ranks && method ? await agreeScaling(matrix, weights, method, ranks) : undefined;
  return withBreaks(withScaling(raw, method, agreed), pacer);
}

/** Adds a scaling to fitted features: the given one, or else one that is learnt from their rows. */
export function* withScaling(
  raw: FittedFeatures,
  method: ScalingMethod | false | undefined,
  given?: Scaling,
): Steps<FittedFeatures> {
  if (!method) return raw;
  const scaling =
    given ?? (yield* fitScaling(raw.matrix, raw.weights, method, measuredFeatures(raw.map)));
  const map = { ...raw.map, scaling };
  return { ...raw, map, matrix: yield* scaleFeatures(map, raw.matrix) };
}

/** The features of records that are measurements, rising. Only these are scaled. */
function measuredFeatures(map: FeatureMap): Int32Array | undefined {
  if (!map.encoding) return undefined;
  const columns = fittedColumns(map.encoding);
  const measured = nameFeatures(map).filter((_, c) => readerOf(columns[c]).isMeasured);
  return new Int32Array(
    measured.flatMap(({ first, count }) => Array.from(range(count), (k) => first + k)),
  );
}

function* fromTable(table: Table, options: FeatureOptions): Steps<FittedFeatures> {
  const weights = toWeights(options.sampleWeight, table.rows);
  const { encoding, notices } = yield* fitEncoding(table, weights, options);
  const matrix = yield* encodeRecords(encoding, table);
  return { map: { features: matrix.cols, encoding }, matrix, weights, notices };
}

/** Rows of numbers as features that are not scaled yet. */
function fromNumbers(
  { features: matrix, firstIndex }: Dataset,
  options: FeatureOptions,
): FittedFeatures {
  if (options.columns !== undefined) {
    throw new MaxMarginError(
      "INVALID_OPTION",
      "Option columns applies to records and tables, but these rows are numbers with no names.",
    );
  }
  const weights = toWeights(options.sampleWeight, matrix.rows);
  return { map: { features: matrix.cols, firstIndex }, matrix, weights, notices: [] };
}
