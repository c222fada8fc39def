import { type Dataset, type LibsvmData, MaxMarginError, type Table } from "@maxmargin/sdk";
import { badCell, numberOf, range } from "@maxmargin/sdk/internal";

const MAX_KERNEL_VALUES = 2 ** 29;

/** A table of numbers, for a model that knows its features by position alone. */
export function toNumbers(table: Table): Dataset {
  const { rows, columns } = table;
  const cols = columns.length;
  const data = new Float64Array(rows * cols);
  columns.forEach((column, feature) => {
    for (let row = 0; row < rows; row++) {
      const value = numberOf(column.cells[row]);
      if (!Number.isFinite(value)) {
        throw badCell(table, column, row, "is not a number, and this model takes only numbers");
      }
      data[row * cols + feature] = value;
    }
  });
  return { features: { layout: "dense", rows, cols, data } };
}

/**
 * The kernel values of a LIBSVM file, whose lines begin with `0:serial number`. Given a `width`,
 * later values are left out.
 */
export function toKernelRows({ features, firstIndex }: LibsvmData, width = Infinity): Dataset {
  const { rows, indptr, indices } = features;
  const serials = 1 - firstIndex;
  const cols = Math.min(features.cols - serials, width);
  if (rows * cols > MAX_KERNEL_VALUES) {
    throw new MaxMarginError(
      "TOO_LARGE",
      `A precomputed kernel may have at most ${MAX_KERNEL_VALUES} values.`,
    );
  }
  const data = new Float64Array(rows * cols);
  for (let row = 0; row < rows; row++) {
    for (let entry = indptr[row]; entry < indptr[row + 1]; entry++) {
      const column = indices[entry] - serials;
      if (column >= 0 && column < cols) data[row * cols + column] = features.data[entry];
    }
  }
  return { features: { layout: "dense", rows, cols, data } };
}

/** The serial number of each row of a precomputed kernel; by default, its place in the file. */
export function serialsOf({ features, firstIndex }: LibsvmData): Int32Array {
  const { rows, cols, indptr, indices, data } = features;
  return range(rows).map((row) => {
    if (firstIndex === 1) return row + 1;
    const hasSerial = indptr[row + 1] > indptr[row] && indices[indptr[row]] === 0;
    const serial = hasSerial ? data[indptr[row]] : Number.NaN;
    if (Number.isInteger(serial) && serial >= 1 && serial < cols) return serial;
    throw new MaxMarginError(
      "INVALID_DATA",
      `Row ${row + 1} must begin with 0:serial number, from 1 to ${cols - 1}.`,
    );
  });
}

/** The kernel matrix of a training file whose rows are numbered 1, 2, 3 and so on. */
export function inSerialOrder(data: LibsvmData): Dataset {
  const row = serialsOf(data).findIndex((serial, place) => serial !== place + 1);
  if (row < 0) return toKernelRows(data);
  throw new MaxMarginError(
    "INVALID_DATA",
    `Row ${row + 1} has another serial number. Sort the rows, or use svm-train.`,
  );
}

/** The labels of a LIBSVM file, which every row must have. */
export function requireLabels({ labels }: LibsvmData): number[] {
  const row = labels.findIndex(Number.isNaN);
  if (row < 0 && labels.length > 0) return Array.from(labels);
  const fault = row < 0 ? "There are no rows." : `Row ${row + 1} has no label.`;
  throw new MaxMarginError("INVALID_DATA", fault);
}
