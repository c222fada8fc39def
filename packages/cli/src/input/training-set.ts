import {
  type ColumnChoice,
  type Dataset,
  type Label,
  type LabelledTable,
  type LibsvmData,
  MaxMarginError,
  reviewTable,
  type Table,
  type TableData,
  type Task,
  takeLabels,
  takeTags,
} from "@maxmargin/sdk";
import {
  areTagLists,
  describeValue,
  findColumn,
  isMissing,
  seemsMeasured,
} from "@maxmargin/sdk/internal";
import { note, warn } from "../output.ts";
import { aboutFile, naming, readDataFile } from "./files.ts";
import { positionIn, type ReadingFlags } from "./flags.ts";
import { inSerialOrder, requireLabels, toNumbers } from "./numeric.ts";
import { type Expected, labelColumn } from "./rows.ts";

/** The flags that decide what a training file means. */
export interface TaskFlags extends ReadingFlags {
  readonly task?: Task;
  readonly kernel?: string;
  readonly epsilon?: number;
  readonly classWeight?: unknown;
  readonly positive?: string;
  readonly aim?: unknown;
  /** Set by a command that scores a one-class model by the labels. */
  readonly isTuning?: boolean;
}

type Labelling =
  | { readonly task: "classify"; readonly y: readonly Label[] }
  | { readonly task: "classify"; readonly y: readonly Label[][] }
  | { readonly task: "regress"; readonly y: readonly number[] }
  | { readonly task: "one-class"; readonly y?: undefined };

/** Rows to train on, with their task. */
export type TrainingSet = Labelling & {
  readonly path: string;
  readonly x: Dataset | Table;
  /** For a one-class fit that knows its outliers, each row's label, if it has one. */
  readonly marks?: readonly (Label | null)[];
  /** The option `columns` of a fit. */
  readonly columns?: Readonly<Record<string, ColumnChoice>>;
  /** How to read test rows for the model that will be trained. */
  readonly expected: Expected;
};

/** Whether a one-class fit learns from the labels which rows are outliers. Else it takes all rows. */
function marksOutliers({ task, positive, aim, isTuning }: TaskFlags): boolean {
  return task === "one-class" && (positive ?? aim ?? isTuning) !== undefined;
}

/** A label that is given by name means that the table has a header. */
export function impliedBy({ label }: ReadingFlags): { header?: true } {
  return label !== undefined && positionIn(label) === undefined ? { header: true } : {};
}

/** Reads a training file, and tells the user of each choice that it makes. */
export function readTrainingSet(path: string, flags: TaskFlags): Promise<TrainingSet> {
  return naming(path, async () => {
    const data = await readDataFile(path, flags, impliedBy(flags));
    if (("features" in data ? data.features : data).rows === 0) {
      throw new MaxMarginError("INVALID_DATA", "There are no rows.");
    }
    if ("features" in data) return fromLibsvm(path, data, flags);
    const set = fromTable(path, data, flags);
    for (const warning of doubtsAbout(set)) warn(aboutFile(path, warning));
    return set;
  });
}

/** What is better said before the fit than after it. */
function doubtsAbout({ x, y, task, columns }: TrainingSet): string[] {
  if ("features" in x) return [];
  const labels = y && !areTagLists(y) ? y : undefined;
  return reviewTable(x, labels, { task: task === "regress" ? task : "classify", columns });
}

/** Refuses the flags that LIBSVM text has no use for. */
export function refuseTableFlags({ label, column }: ReadingFlags): void {
  if (label === undefined && column === undefined) return;
  throw new MaxMarginError(
    "INVALID_OPTION",
    "--label and --column are for tables, but this is LIBSVM text.",
  );
}

export function fromLibsvm(path: string, data: LibsvmData, flags: TaskFlags): TrainingSet {
  refuseTableFlags(flags);
  const isPrecomputed = flags.kernel === "precomputed";
  const x = isPrecomputed ? inSerialOrder(data) : data;
  const marks = marksOutliers(flags)
    ? Array.from(data.labels, (label) => (Number.isNaN(label) ? null : label))
    : undefined;
  const labelling =
    flags.task === "one-class" ? { task: flags.task } : withTask(requireLabels(data), flags);
  const isRegression = labelling.task === "regress";
  return {
    ...labelling,
    path,
    x,
    marks,
    expected: { width: x.features.cols, isPrecomputed, isRegression },
  };
}

export function fromTable(path: string, data: TableData, flags: TaskFlags): TrainingSet {
  const kinds = new Map(
    Object.entries(flags.column ?? {}).map(([name, kind]) => [labelColumn(data, name), kind]),
  );
  const label =
    flags.task === "one-class" && flags.label === undefined
      ? undefined
      : labelColumn(data, flags.label);
  for (const name of data.format?.categories ?? [])
    if (!kinds.has(name)) kinds.set(name, "category");
  const isCategory = label !== undefined && kinds.get(label) === "category";
  const task = flags.task ?? (isCategory ? "classify" : undefined);
  const kind = task === "regress" ? "number" : isCategory ? "category" : undefined;
  if (!data.header) note(aboutFile(path, "There is no header, so columns go by their position."));
  if (label !== undefined && flags.label === undefined) {
    note(
      `The last column, ${describeValue(label)}, is taken as the label. --label chooses another.`,
    );
  }
  const hasTags =
    label !== undefined &&
    (kinds.get(label) === "tags" || Array.from(findColumn(data, label).cells).some(Array.isArray));
  const tagged = hasTags ? takeTags(data, label) : undefined;
  const labelled = label === undefined || hasTags ? undefined : takeLabels(data, label, kind);
  const marked = labelled && marksOutliers(flags) ? withUnlabelledRows(data, labelled) : undefined;
  const table = marked?.table ?? tagged ?? labelled ?? data;
  for (const notice of table.notices) note(aboutFile(path, notice));
  if (table.rows === 0) throw new MaxMarginError("INVALID_DATA", "No row has a label.");
  if (label !== undefined) kinds.delete(label);

  const labelling: Labelling =
    tagged && task !== "one-class"
      ? withTags(tagged.tags, flags)
      : labelled && task !== "one-class"
        ? withTask(labelled.labels, { ...flags, task })
        : { task: "one-class" };
  const isPrecomputed = flags.kernel === "precomputed";
  const width = table.columns.length;
  const expected = {
    width,
    isPrecomputed,
    label,
    hasTags,
    format: data.format,
    isRegression: labelling.task === "regress",
  };
  if (isPrecomputed) return { ...labelling, path, x: toNumbers(table), marks: marked?.y, expected };
  const columns = Object.fromEntries(
    Array.from(kinds, ([name, choice]) => {
      if (choice !== "tags") return [name, choice];
      throw new MaxMarginError(
        "INVALID_OPTION",
        `Only the label can be tags, and ${describeValue(name)} is not the label. For a list of words, use text.`,
      );
    }),
  );
  const names = table.columns.map(({ name }) => name);
  return {
    ...labelling,
    path,
    x: table,
    marks: marked?.y,
    columns,
    expected: { ...expected, names, kinds: columns },
  };
}

/** All rows, with `null` for a missing label. */
function withUnlabelledRows(
  data: TableData,
  { label, labels }: LabelledTable,
): { table: TableData; y: (Label | null)[] } {
  const source = findColumn(data, label);
  let next = 0;
  return {
    table: { ...data, label, columns: data.columns.filter((column) => column !== source) },
    y: Array.from(source.cells, (cell) => (isMissing(cell) ? null : labels[next++])),
  };
}

function withTags(tags: Label[][], { task }: TaskFlags): Labelling {
  if (task === "regress")
    throw new MaxMarginError("INVALID_DATA", "The labels are lists, and regression needs numbers.");
  note(
    `The task is to give tags: the labels are lists of ${new Set(tags.flat()).size} different ones.`,
  );
  return { task: "classify", y: tags };
}

export function withTask(labels: readonly Label[], flags: TaskFlags): Labelling {
  const numbers = labels.filter((label) => typeof label === "number");
  const isNumeric = numbers.length === labels.length;
  const isRegression = flags.task
    ? flags.task === "regress"
    : isNumeric && seemsMeasured(labels, flags);
  if (flags.task === undefined) {
    const task = isRegression ? "regress" : "classify";
    const values = isRegression ? "different numbers" : "classes";
    note(
      `The task is to ${task}: the labels are ${new Set(labels).size} ${values}. --task chooses another.`,
    );
  }
  return isRegression ? { task: "regress", y: numbers } : { task: "classify", y: labels };
}
