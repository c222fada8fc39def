// Rows for a model that exists, or is about to: to predict, or to score it on.

import {
  type Column,
  type ColumnChoice,
  type Dataset,
  type Label,
  type LibsvmData,
  MaxMarginError,
  type Model,
  type Table,
  type TableData,
  type TableFormat,
  takeLabels,
  takeTags,
} from "@maxmargin/sdk";
import {
  areTagLists,
  bareText,
  describeValue,
  findColumn,
  fittedColumns,
  foldText,
  looseName,
  numberOf,
  readRowBatches,
} from "@maxmargin/sdk/internal";
import { note, warn } from "../output.ts";
import {
  aboutFile,
  chunksOf,
  type Known,
  naming,
  prepareFor,
  readDataFile,
  tableOptions,
} from "./files.ts";
import { positionIn, type ReadingFlags } from "./flags.ts";
import { keptColumns, mayBeKept } from "./kept.ts";
import { POSITIONAL, withImportedNames, withTrainingNames } from "./names.ts";
import { requireLabels, toKernelRows, toNumbers } from "./numeric.ts";

/** What a model expects of a file. */
export interface Expected {
  /** The number of features, for a model that knows them by position. */
  readonly width: number;
  readonly isPrecomputed: boolean;
  /** For a model of a table, the names of all columns but the label's. */
  readonly names?: readonly string[];
  readonly kinds?: Readonly<Record<string, ColumnChoice>>;
  readonly label?: string;
  readonly isRegression: boolean;
  readonly hasTags?: boolean;
  /** How the training file was written. */
  readonly format?: TableFormat;
  /** Whether the model was trained with single quotes as part of its cells. */
  readonly keepsQuotes?: boolean;
  /** Whether another tool gave the columns their names. */
  readonly isImported?: boolean;
}

export interface LabelledRows {
  readonly path: string;
  readonly x: Dataset | Table;
  /** As the file spells them; see {@link spelledFor}. */
  readonly labels: readonly Label[] | readonly Label[][];
}

export function columnsOf({ data }: Model): Expected {
  const { ignored = [], label, format, columns = [] } = data.encoding ?? {};
  const texts = columns.flatMap((column) => [
    column.name,
    ...(column.kind === "category" ? column.categories.slice(0, 100) : []),
  ]);
  const kinds = [
    ...fittedColumns(data.encoding).map(({ name, kind }) => [name, kind] as const),
    ...ignored.map((name) => [name, "ignore"] as const),
  ];
  return {
    width: data.features,
    isPrecomputed: data.kernel.name === "precomputed",
    names: data.encoding && [...new Set(kinds.map(([name]) => name))],
    kinds: Object.fromEntries(kinds),
    label,
    isRegression: data.task === "regress",
    hasTags: data.tagging !== undefined,
    format,
    keepsQuotes:
      !format?.quote && [...texts, ...data.classes].some((text) => /^'.+'$/.test(`${text}`)),
    isImported: data.report.solver === "ONNX" && label === undefined,
  };
}

/** Reads rows to predict. They may have labels, or not. */
export function readRows(
  path: string,
  flags: ReadingFlags,
  expected: Expected,
): Promise<Dataset | Table> {
  return naming(path, async () =>
    toFeatures(path, await readDataFile(path, flags, knownOf(expected)), flags, [], expected),
  );
}

/** Some rows to predict, with the columns that go into the output. */
interface RowBatch {
  readonly x: Dataset | Table;
  readonly kept: readonly Column[];
}

/** Like {@link readRows}, a batch at a time. There is at least one. */
export async function* rowBatches(
  path: string,
  flags: ReadingFlags & { readonly keep?: readonly string[]; readonly threads?: number },
  expected: Expected,
): AsyncGenerator<RowBatch, undefined> {
  const { keep = [] } = flags;
  await prepareFor(path, flags.threads);
  const options = { ...tableOptions(flags, knownOf(expected)), keeps: mayBeKept(keep) };
  for await (const data of readRowBatches(chunksOf(path), options)) {
    const kept = keptColumns(data, keep);
    yield { x: toFeatures(path, data, flags, kept, expected), kept };
  }
}

function toFeatures(
  path: string,
  data: LibsvmData | TableData,
  flags: ReadingFlags,
  kept: readonly Column[],
  expected: Expected,
): Dataset | Table {
  if ("features" in data) return fromLibsvm(data, expected);
  for (const notice of data.notices) note(aboutFile(path, notice));
  const { names, width, isImported } = expected;
  if (names && !isImported) return withTrainingNames(data, names);
  const known = new Set(data.header ? names?.map(looseName) : []);
  if (names && data.columns.some(({ name }) => known.has(looseName(name))))
    return withImportedNames(data, names);
  // The model knows its columns by position alone, so the label and those that are only kept must go.
  const count = names?.length ?? width;
  const others = data.columns.filter(({ name }) => !kept.some((each) => each.name === name));
  const columns = others.length >= count ? others : data.columns;
  const last =
    columns.length === count + 1 && names?.length !== 1 ? columns[count].name : undefined;
  const label = flags.label === undefined ? last : labelColumn(data, flags.label);
  const table = { ...data, columns: columns.filter(({ name }) => name !== label) };
  if (!names) return toNumbers(table);
  if (names.length === 1 && table.columns.length === 1 && data.header && data.lines?.[0] === 2) {
    const [own, wanted] = [table.columns[0].name, names[0]].map(describeValue);
    note(
      aboutFile(
        path,
        `The column ${own} is taken for the model's ${wanted}. Say whether there is a header.`,
      ),
    );
  }
  return withImportedNames(table, names);
}

/** Reads rows to score a model on. */
export function readLabelledRows(
  path: string,
  flags: ReadingFlags,
  expected: Expected,
): Promise<LabelledRows> {
  return naming(path, async () => {
    const data = await readDataFile(path, flags, knownOf(expected));
    if ("features" in data) {
      return { path, x: fromLibsvm(data, expected), labels: requireLabels(data) };
    }
    if (flags.label === undefined && expected.names && expected.label === undefined) {
      throw new MaxMarginError(
        "INVALID_OPTION",
        "The model knows no label column. Name it with --label.",
      );
    }
    const label = labelColumn(data, flags.label ?? expected.label);
    const kind = expected.isRegression ? "number" : "category";
    const table = expected.hasTags ? takeTags(data, label) : takeLabels(data, label, kind);
    for (const notice of table.notices) note(aboutFile(path, notice));
    if (table.rows === 0) throw new MaxMarginError("INVALID_DATA", "There are no rows.");
    return {
      path,
      x: !expected.names
        ? toNumbers(table)
        : expected.isImported
          ? withImportedNames(table, expected.names)
          : table,
      labels: "tags" in table ? table.tags : table.labels,
    };
  });
}

/** Rows with their labels as the model spells them. A class that it has never seen stays as it is. */
export function spelledFor(model: Model, rows: LabelledRows): LabelledRows {
  const { path, labels } = rows;
  if (!areTagLists(labels)) return { ...rows, labels: respell(model, path, labels) };
  const tags = respell(model, path, labels.flat()).values();
  return { ...rows, labels: labels.map((list) => list.map((tag) => tags.next().value ?? tag)) };
}

/** What is the same for all spellings of a label. */
export function keyOf(label: Label): string | number {
  return Number.isNaN(numberOf(label)) ? foldText(`${label}`) : numberOf(label);
}

/** The label that a flag spells. If there is none, it is of the labels' type where it can be. */
export function labelOfFlag(
  flag: string | undefined,
  labels: readonly (Label | null | readonly Label[])[],
): Label | undefined {
  if (flag === undefined) return undefined;
  const known = [...new Set(labels.flat())].filter((label) => label !== null);
  const key = keyOf(flag);
  const match =
    known.find((label) => label === flag) ?? known.find((label) => keyOf(label) === key);
  return match ?? (typeof known[0] === "number" ? key : flag);
}

function respell(model: Model, path: string, labels: readonly Label[]): Label[] {
  if (model.task !== "classify") {
    const { positive } = model.data;
    return labels.map((label) =>
      positive !== undefined && keyOf(label) === keyOf(positive) ? positive : label,
    );
  }
  const { classes } = model;
  const byKey = new Map(classes.map((label) => [keyOf(label), label]));
  const known = new Set<Label>(classes);
  const spellings = new Map<Label, Label | undefined>();
  for (const label of new Set(labels)) {
    if (known.has(label)) continue;
    spellings.set(label, byKey.get(keyOf(label)) ?? lookalike(label, classes, path));
  }
  const matched = labels.map((label) => spellings.get(label) ?? label);
  const unknown = matched.find((label) => !known.has(label));
  if (unknown !== undefined) {
    warn(aboutFile(path, `The label ${describeValue(unknown)} is not one that the model gives.`));
  }
  return matched;
}

/** The one class that a label spells but for its punctuation, as ">50K." does ">50K". */
function lookalike(label: Label, classes: readonly Label[], path: string): Label | undefined {
  const bare = bareText(`${label}`);
  const [match, other] = classes.filter((each) => bareText(`${each}`) === bare);
  if (match === undefined || other !== undefined) return undefined;
  note(aboutFile(path, `The label ${describeValue(label)} is taken for ${describeValue(match)}.`));
  return match;
}

/** The name of the column that a flag means: by name, else by position, and by default the last. */
export function labelColumn(table: TableData, flag: string | undefined): string {
  const names = table.columns.map(({ name }) => name);
  if (flag === undefined) return names.at(-1) ?? "";
  const position = positionIn(flag);
  if (position === undefined || names.includes(flag)) return findColumn(table, flag).name;
  if (position >= 1 && position <= names.length) return names[position - 1];
  throw new MaxMarginError(
    "INVALID_OPTION",
    `There is no column ${position}. The table has ${names.length}, counted from 1.`,
  );
}

function knownOf({ names, kinds, format, keepsQuotes, isImported }: Expected): Known {
  // A model that was fitted to a matrix cannot tell whether its table has a header.
  const isNamed = names?.some((name) => !POSITIONAL.test(name));
  return {
    header: isImported ? isNamed || undefined : isNamed,
    columns: kinds,
    like: format,
    quote: keepsQuotes ? '"' : undefined,
  };
}

function fromLibsvm(data: LibsvmData, { names, isPrecomputed, width }: Expected): Dataset {
  if (names && data.features.rows > 0) {
    throw new MaxMarginError(
      "INVALID_DATA",
      "The model was trained on a table, but this is LIBSVM text.",
    );
  }
  return isPrecomputed ? toKernelRows(data, width) : data;
}
