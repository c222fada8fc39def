import { type Encoding, type InputWarning, MaxMarginError } from "@maxmargin/core";
import {
  atOnce,
  describeValue,
  type FeatureMap,
  type FittedColumn,
  findWarnings,
  fittedColumns,
  isDataRecord,
  isMissing,
  type ReadCell,
  recordMatcher,
  refuseDifference,
  scaleOne,
} from "@maxmargin/core/internal";
import { denseRow, type Read, type ScaleSparse, sparseRow } from "./rows.ts";

/** How a module reads its records. */
interface RecordPlan {
  readonly encoding: Encoding;
  /** What reads each kind of column that the model has. */
  readonly readers: Partial<Record<FittedColumn["kind"], ReadCell<never>>>;
  /** Where each column's features begin. */
  readonly firsts: readonly number[];
  /** Whether missing columns and unseen categories are let through. Unknown fields never are. */
  readonly isLenient?: boolean;
  /** Whether a text can stand for a record. */
  readonly takesTexts?: boolean;
}

/** Makes the function that checks a record, and hands each of its features to `write`. */
function recordEncoder(
  { encoding, readers, firsts, isLenient, takesTexts }: RecordPlan,
  write: (feature: number, value: number) => void,
): (input: unknown) => void {
  const columns = fittedColumns(encoding);
  const match = recordMatcher(encoding, (...difference) => {
    if (!isLenient || difference[0] === "unknown-field")
      throw refuseDifference(encoding, 0, difference);
  });
  // The readers take a table, so each column gets one of a single cell.
  const sources = columns.map(({ name }) => ({
    table: { rows: 1, columns: [] },
    column: { name, cells: [] as unknown[] },
  }));
  let first = 0;
  const writeInColumn = (feature: number, value: number): void => write(first + feature, value);

  return (input) => {
    const cells = isDataRecord(input)
      ? match(input)
      : takesTexts && typeof input === "string" && [input];
    if (!cells) {
      throw new MaxMarginError(
        "INVALID_DATA",
        `Row 0 is ${describeValue(input)}, but the model takes a record${takesTexts ? " or a text" : ""}.`,
      );
    }
    columns.forEach((column, slot) => {
      first = firsts[slot];
      sources[slot].column.cells[0] = cells[slot];
      readers[column.kind]?.(column as never, sources[slot], 0, writeInColumn);
    });
  };
}

/** Makes the reader of a record that has few enough features to write the zeros out. */
export function recordReader(map: FeatureMap, plan: RecordPlan): Read {
  const matrix = denseRow(map.features);
  const { data } = matrix;
  const encode = recordEncoder(plan, (feature, value) => {
    data[feature] = value;
  });
  return (input) => {
    data.fill(0);
    encode(input);
    scaleOne(map, data);
    return matrix;
  };
}

/** Makes the reader of a record with text, or with very many categories. */
export function sparseRecordReader(map: FeatureMap, plan: RecordPlan, scale?: ScaleSparse): Read {
  let indices: number[];
  let values: number[];
  const encode = recordEncoder(plan, (feature, value) => {
    indices.push(feature);
    values.push(value);
  });
  return (input) => {
    indices = [];
    values = [];
    encode(input);
    const row = sparseRow(map.features, indices, values);
    return scale ? scale(map, row) : row;
  };
}

/** Makes the test of whether a row that has been read had no value in any column. */
export function blankTester(encoding: Encoding): (input: unknown) => boolean {
  const match = recordMatcher(encoding, () => {});
  const { length } = fittedColumns(encoding);
  return (input) =>
    (isDataRecord(input) ? match(input) : [input]).slice(0, length).every(isMissing);
}

/** What a lenient module lets through in these rows. */
export function warningsOf(encoding: Encoding, rows: readonly unknown[]): InputWarning[] {
  return atOnce(findWarnings(encoding, rows, false));
}
