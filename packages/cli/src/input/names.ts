// Lines the columns of a file up with those that a model knows.

import { MaxMarginError, type Table, type TableData } from "@maxmargin/sdk";
import { foldText, looseName } from "@maxmargin/sdk/internal";

export const POSITIONAL = /^column (\d+)$/;

/** With no header and no labels, the columns after the label's place have moved up by one. */
export function withTrainingNames(table: TableData, names: readonly string[]): Table {
  const positions = names.map((name) => Number(POSITIONAL.exec(name)?.[1])).sort((a, b) => a - b);
  if (table.header || table.rows === 0 || positions.some(Number.isNaN)) return table;
  const { length } = table.columns;
  if (length === names.length + 1) return table;
  if (length !== names.length) {
    throw new MaxMarginError(
      "INVALID_DATA",
      `The rows have ${length} columns, but the model was trained on ${names.length} besides the label.`,
    );
  }
  const columns = table.columns.map(({ cells }, i) => ({ name: `column ${positions[i]}`, cells }));
  return { ...table, columns };
}

/**
 * A table under the names of a model from ONNX. skl2onnx writes `_` for the spaces and signs of a
 * name, and an input that was a list or a matrix has none of the table's names.
 */
export function withImportedNames<T extends Table>(table: T, names: readonly string[]): T {
  const { columns } = table;
  const present = new Set(columns.map(({ name }) => foldText(name)));
  const lacking = new Map(
    names.filter((name) => !present.has(foldText(name))).map((name) => [looseName(name), name]),
  );
  const hasNoNames = names.length === 1 || names.every((name) => POSITIONAL.test(name));
  const isByPosition =
    hasNoNames && lacking.size === names.length && columns.length === names.length;
  const nameOf = (name: string, k: number): string => {
    if (isByPosition) return names.length === 1 ? names[0] : `column ${k + 1}`;
    return names.includes(name) ? name : (lacking.get(looseName(name)) ?? name);
  };
  return {
    ...table,
    columns: columns.map(({ name, cells }, k) => ({ name: nameOf(name, k), cells })),
  };
}
