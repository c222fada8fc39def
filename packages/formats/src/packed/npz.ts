// NumPy's .npz: several arrays, which are laid side by side. Matrices come first, so that the labels
// of `savez(file, X=X, y=y)` are the last column.

import { MaxMarginError } from "@maxmargin/core";
import type { TableBuilder } from "../table/builder.ts";
import { type NumpyArray, readArray } from "./npy-array.ts";
import { addRows, listOf, noSuchSheet } from "./reader.ts";
import { listZip, unzip } from "./zip.ts";

type Named = NumpyArray & { readonly name: string };

const COLUMN_NAMES = /^(columns|(feature|column)_?names|names|features|header)$/i;

export async function* readNpz(
  bytes: Uint8Array,
  table: TableBuilder,
): AsyncGenerator<number, void> {
  const names = Array.from(listZip(bytes).keys(), (file) => file.slice(0, -".npy".length));
  if (["format", "shape", "data"].every((name) => names.includes(name))) {
    throw new MaxMarginError(
      "UNSUPPORTED",
      "The file is a sparse matrix of SciPy. Save it as LIBSVM text, with dump_svmlight_file.",
    );
  }
  const { sheet } = table.options;
  const chosen = sheet === undefined ? names : choose(names, sheet);
  const files = unzip(
    bytes,
    (file) => chosen.includes(file.slice(0, -".npy".length)),
    "The arrays",
  );
  const arrays = chosen.map((name): Named => ({ ...readArray(files[`${name}.npy`]), name }));
  const header = arrays.find((each) => isHeader(each, arrays));
  const parts = arrays
    .filter((each) => each !== header && each.axes > 0)
    .sort((a, b) => Number(b.columns.length > 1) - Number(a.columns.length > 1));
  if (parts.some(({ rows }) => rows !== parts[0].rows)) {
    const shapes = parts.slice(0, 20).map(({ name, rows }) => `${listOf([name])} has ${rows}`);
    throw new MaxMarginError(
      "INVALID_DATA",
      `The arrays differ in their rows: ${shapes.join(", ")}. Choose the sheet: their names with commas between, or a word that they share.`,
    );
  }
  const scalars = arrays.filter(({ axes }) => axes === 0).map(({ name }) => name);
  if (scalars.length > 0)
    table.findings.notices.push(`The single values ${listOf(scalars)} are passed over.`);
  table.nameColumns(parts.flatMap((part, k) => namesOf(part, k === 0 ? header : undefined)));
  yield* addRows(
    table,
    parts.flatMap(({ columns }) => columns),
    parts[0]?.rows ?? 0,
  );
}

/** Arrays by their names, by a word of their names as "train" is of "x_train", or one by its position. */
function choose(names: readonly string[], sheet: string | number): string[] {
  return `${sheet}`.split(",").flatMap((wanted) => {
    if (names.includes(wanted)) return wanted;
    const found = names.filter((name) =>
      name
        .toLowerCase()
        .split(/[\W_]+/)
        .includes(wanted.toLowerCase()),
    );
    if (found.length > 0) return found;
    if (names[Number(wanted) - 1] === undefined) throw noSuchSheet(wanted, "array", names);
    return names[Number(wanted) - 1];
  });
}

/** Whether an array is the names of the first matrix's columns. */
function isHeader({ name, axes, rows, columns }: Named, all: readonly Named[]): boolean {
  const matrix = all.find((each) => each.axes > 1);
  const fits = axes === 1 && rows > 0 && rows === matrix?.columns.length;
  return fits && COLUMN_NAMES.test(name) && typeof columns[0](0) === "string";
}

function namesOf({ name, names, columns }: Named, header?: Named): readonly (string | undefined)[] {
  if (names) return names;
  if (header) return columns.map((_, k) => `${header.columns[0](k)}`);
  // NumPy calls the arrays that were given no name arr_0, arr_1 and so on.
  return columns.length === 1 && !/^arr_\d+$/.test(name) ? [name] : columns.map(() => undefined);
}
