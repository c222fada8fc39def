// Categories. Each becomes a feature that is 1 or 0. One that training never saw has none,
// unless the column has spare features.

import { isTextList } from "../../base/array-checks.ts";
import { describeValue, MaxMarginError } from "../../base/errors.ts";
import { lowerBound } from "../../base/matrix.ts";
import { badCell } from "../../base/table.ts";
import type { CategoryEncoding } from "../../contracts/model-data.ts";
import { categoryOf } from "./cells.ts";
import { namesRows } from "./identifier.ts";
import type { ColumnFitter, ColumnReader, ReadCell, Source } from "./kind.ts";
import { noticeLookalikes } from "./lookalikes.ts";
import { hashOf, isSpareCount, SPARE_FEATURES } from "./spare.ts";
import { eachRow } from "./to-table.ts";

const MAX_CATEGORIES = 1_000_000;

function readCategory({ table, column }: Source, row: number): string {
  const category = categoryOf(column.cells[row]);
  if (category !== undefined) return category;
  throw badCell(table, column, row, "is not a number, text or a boolean. Give each value a column");
}

export const encodeCategory: ReadCell<CategoryEncoding> = (
  { categories, spare },
  source,
  row,
  write,
) => {
  const category = readCategory(source, row);
  const position = lowerBound(categories, category);
  if (categories[position] === category) write(position, 1);
  else if (spare) write(categories.length + (hashOf(category) % spare), 1);
  else write(0, 0);
};

export const categoryReader: ColumnReader<CategoryEncoding> = {
  isMeasured: false,
  isValid: ({ categories, spare }) =>
    isSpareCount(spare) &&
    isTextList(categories) &&
    categories.length > 0 &&
    categories.every((category, i) => i === 0 || categories[i - 1] < category),
  width: ({ categories, spare = 0 }) => categories.length + spare,
  values: () => 1,
  read: encodeCategory,
};

export const categoryFitter: ColumnFitter = {
  recognises: () => true,
  *fit(sample) {
    const { column, weights, mayIdentify } = sample;
    const { name } = column;
    const seen = new Set<string>();
    yield* eachRow(column, (row) => {
      if (weights[row] > 0 && seen.size <= MAX_CATEGORIES) seen.add(readCategory(sample, row));
    });
    const named = seen.size - Number(seen.has(""));
    if (mayIdentify && namesRows(name, named, sample.present)) return "looks like an identifier";
    if (seen.size > MAX_CATEGORIES) {
      const fault = `has over ${MAX_CATEGORIES} categories`;
      if (mayIdentify) return fault;
      throw new MaxMarginError("TOO_LARGE", `The column ${describeValue(name)} ${fault}.`);
    }
    const categories = [...seen].sort();
    sample.notice(...noticeLookalikes(name, categories));
    return {
      kind: "category",
      name,
      categories,
      ...(sample.isOpen && { spare: SPARE_FEATURES.category }),
    };
  },
};
