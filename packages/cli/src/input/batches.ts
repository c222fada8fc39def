// A training file of any length, a batch at a time.

import {
  type Label,
  type LibsvmData,
  MaxMarginError,
  type Table,
  takeLabels,
} from "@maxmargin/sdk";
import { areTagLists, readDataBatches } from "@maxmargin/sdk/internal";
import { note } from "../output.ts";
import { aboutFile, chunksOf, tableOptions } from "./files.ts";
import { keyOf } from "./rows.ts";
import {
  fromTable,
  impliedBy,
  refuseTableFlags,
  type TaskFlags,
  type TrainingSet,
} from "./training-set.ts";

/** Rows with their labels. */
export interface Batch extends Pick<TrainingSet, "columns"> {
  readonly x: LibsvmData | Table;
  readonly y?: ArrayLike<Label>;
}

/** Reads LIBSVM text or a table. A label keeps the spelling that it first came in. */
export async function* labelledBatches(
  path: string,
  flags: TaskFlags,
): AsyncGenerator<Batch, undefined> {
  const spellings = new Map<string | number, Label>();
  let first: TrainingSet | undefined;
  for await (const data of readDataBatches(chunksOf(path), tableOptions(flags, impliedBy(flags)))) {
    if ("features" in data) {
      refuseTableFlags(flags);
      yield { x: data, y: data.labels };
      continue;
    }
    const isFirst = first === undefined;
    first ??= fromTable(path, data, { ...flags, task: flags.task ?? "classify" });
    if (first.y && areTagLists(first.y))
      throw new MaxMarginError(
        "UNSUPPORTED",
        "A learner takes one label for each row, not tags. Leave out --stream.",
      );
    const { label } = first.expected;
    const labelled = label === undefined ? undefined : takeLabels(data, label, "category");
    for (const notice of isFirst ? [] : (labelled ?? data).notices) note(aboutFile(path, notice));
    // A batch in which every label happens to be a number does not make them numbers.
    const asText = typeof first.y?.[0] === "string";
    const y = labelled?.labels.map((each) => {
      const spelling = spellings.get(keyOf(each)) ?? (asText ? `${each}` : each);
      spellings.set(keyOf(each), spelling);
      return spelling;
    });
    const columns = Object.keys(first.columns ?? {}).length > 0 ? first.columns : undefined;
    yield { x: labelled ?? data, y, columns };
  }
}
