// Numbers and dates. Each becomes one feature, and a missing value becomes the column's mean.

import { badCell } from "../../base/table.ts";
import type { Steps } from "../../compute/work/pacer.ts";
import type { MeasureEncoding } from "../../contracts/model-data.ts";
import { daysOf, isMissing, numberOf } from "./cells.ts";
import { numbersRows } from "./identifier.ts";
import type { ColumnFitter, ColumnReader, ReadCell, Source } from "./kind.ts";
import { eachRow } from "./to-table.ts";

const PARSERS = { number: numberOf, date: daysOf };

function readMeasure(
  { kind, fill }: Omit<MeasureEncoding, "name">,
  { table, column }: Source,
  row: number,
): number {
  const value = PARSERS[kind](column.cells[row]);
  if (Number.isFinite(value)) return value;
  if (isMissing(column.cells[row])) return fill;
  const expected = kind === "number" ? "a finite number" : "a date such as 2024-12-31";
  throw badCell(table, column, row, `is not ${expected}. Correct it, or leave it empty`);
}

export const encodeMeasure: ReadCell<MeasureEncoding> = (fitted, source, row, write) =>
  write(0, readMeasure(fitted, source, row));

export const measureReader: ColumnReader<MeasureEncoding> = {
  isMeasured: true,
  isValid: ({ fill }) => Number.isFinite(fill),
  width: () => 1,
  values: () => 1,
  read: encodeMeasure,
};

export function measureFitter(kind: MeasureEncoding["kind"]): ColumnFitter {
  const recognises = (cell: unknown): boolean => !Number.isNaN(PARSERS[kind](cell));

  function refuseStrays({ table, column }: Source): Steps {
    return eachRow(column, (row) => {
      if (recognises(column.cells[row]) || isMissing(column.cells[row])) return;
      const remedy = 'Correct it, leave it empty, or set the kind of the column to "category"';
      throw badCell(table, column, row, `is not a ${kind}, as most of the column is. ${remedy}`);
    });
  }

  return {
    recognises,
    *fit(sample) {
      const { table, column, weights } = sample;
      if (sample.isGuessed) yield* refuseStrays(sample);
      if (
        sample.mayIdentify &&
        kind === "number" &&
        (yield* numbersRows(column, table.columns[0]))
      ) {
        return "looks like an identifier";
      }
      let [mean, total] = [0, 0];
      const reading = { kind, fill: Number.NaN };
      yield* eachRow(column, (row) => {
        const value = readMeasure(reading, sample, row);
        if (weights[row] === 0 || Number.isNaN(value)) return;
        total += weights[row];
        mean += ((value - mean) * weights[row]) / total;
      });
      return { kind, name: column.name, fill: mean };
    },
  };
}
