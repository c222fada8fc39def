import type { CompressOptions, Dataset, Model, Table } from "@maxmargin/sdk";
import { warn } from "../output.ts";
import type { ReadingFlags } from "./flags.ts";
import { columnsOf, readLabelledRows, readRows, spelledFor } from "./rows.ts";

/** Reads the rows of `--data` that a smaller model is to be fitted on, with their labels if `--label` names them. */
export async function readRowsToMatch(
  model: Model,
  flags: ReadingFlags & { readonly data?: string },
): Promise<{ data?: Dataset | Table } & Pick<CompressOptions, "labels">> {
  const { data: path, label } = flags;
  if (path === undefined) {
    if (label !== undefined) warn("--label has no effect without --data.");
    return {};
  }
  if (label === undefined || model.task === "one-class")
    return { data: await readRows(path, flags, columnsOf(model)) };
  const { x, labels } = spelledFor(model, await readLabelledRows(path, flags, columnsOf(model)));
  return { data: x, labels };
}
