import { describeValue, MaxMarginError } from "../base/errors.ts";
import { sum } from "../base/statistics.ts";
import { closestName } from "../base/suggest.ts";
import type { Column, Table } from "../base/table.ts";
import { checkValue } from "../compute/plugins/options.ts";
import type { Steps } from "../compute/work/pacer.ts";
import type { Encoding } from "../contracts/model-data.ts";
import type { ColumnChoice, TextOptions } from "../contracts/options.ts";
import { categoryFitter } from "./columns/category.ts";
import { foldText, isMissing } from "./columns/cells.ts";
import { varietyOfCodes } from "./columns/counter.ts";
import type { ColumnFitter, FittedColumn, Sample } from "./columns/kind.ts";
import { measureFitter } from "./columns/measure.ts";
import { checkTextOptions, textFitter } from "./columns/text-fitter.ts";
import { eachRow } from "./columns/to-table.ts";
import { vectorFitter } from "./columns/vector.ts";
import { isWide } from "./encoding.ts";

/** An encoding, with notices of columns that it leaves out unasked, or that look misspelt. */
export interface FittedEncoding {
  /** The encoding. */
  readonly encoding: Encoding;
  /** What the user should know. */
  readonly notices: string[];
}

/** What steers the learning of an encoding, besides the rows. */
export interface EncodingRequest {
  /** The user's choices, which overrule what the cells suggest. */
  readonly columns?: Readonly<Record<string, ColumnChoice>>;
  /** Whether later rows will be learnt too. */
  readonly isOpen?: boolean;
}

// A column is of the first kind that half of its cells look like. The rest are then mistakes.
const FITTERS: Record<FittedColumn["kind"], ColumnFitter> = {
  number: measureFitter("number"),
  date: measureFitter("date"),
  vector: vectorFitter,
  text: textFitter,
  category: categoryFitter,
};

/** A choice for one column, in one form. */
type Chosen = TextOptions & { readonly kind?: keyof typeof FITTERS | "ignore" };

/** Learns an encoding from the rows that have weight. */
export function* fitEncoding(
  table: Table,
  weights: Float64Array,
  { columns: choices = {}, isOpen = false }: EncodingRequest,
): Steps<FittedEncoding> {
  const chosen = new Map(
    Object.entries(choices).map(([name, choice]) => [
      findColumn(table, name),
      checkChoice(name, choice),
    ]),
  );
  const columns: FittedColumn[] = [];
  const ignored: string[] = [];
  const notices: string[] = [];
  const notice = (...messages: string[]): void => void notices.push(...messages);
  for (const column of table.columns) {
    const { kind, ...options } = chosen.get(column) ?? declaredKind(table, column);
    const sample = { table, column, weights, options, isOpen, notice };
    const fitted = kind === "ignore" ? undefined : yield* fitColumn(sample, kind);
    if (typeof fitted === "object") columns.push(fitted);
    else ignored.push(column.name);
    if (typeof fitted === "string") {
      const which = column.name === "" ? "with no name" : describeValue(column.name);
      notices.push(`The column ${which} is left out: it ${fitted}.`);
    }
  }
  if (columns.length === 0 && table.rows > 0) {
    throw new MaxMarginError(
      "INVALID_DATA",
      ["No column is left to train on.", ...notices].join(" "),
    );
  }
  const wideColumns = columns.filter(isWide);
  const encoding = {
    columns: columns.flatMap((column) => (isWide(column) ? [] : column)),
    ...(wideColumns.length > 0 && { wideColumns }),
    ignored,
    label: table.label,
    ...(table.format && { format: table.format }),
  };
  return { encoding, notices };
}

function declaredKind({ format }: Table, { name }: Column): Chosen {
  return format?.categories?.includes(name) ? { kind: "category" } : {};
}

/** What training takes a column for if the user says nothing, unless it leaves it out. */
export function* guessKind(table: Table, column: Column): Steps<string | undefined> {
  const weights = new Float64Array(table.rows).fill(1);
  const sample = { table, column, weights, options: {}, isOpen: false, notice() {} };
  const fitted = yield* fitColumn(sample, declaredKind(table, column).kind && "category");
  return typeof fitted === "string" ? undefined : fitted.kind;
}

/** Finds a column by its name, whatever the letter case if need be. */
export function findColumn({ columns }: Table, name: string): Column {
  const column =
    columns.find((each) => each.name === name) ??
    columns.find((each) => foldText(each.name) === foldText(name));
  if (column) return column;
  const names = columns.map((each) => each.name);
  const near = closestName(name, names);
  const shown = names.slice(0, 20).map(describeValue).join(", ");
  const remedy = near ? `Did you mean ${describeValue(near)}?` : `The columns begin ${shown}.`;
  throw new MaxMarginError(
    "INVALID_OPTION",
    `There is no column ${describeValue(name)}. ${remedy}`,
  );
}

/** Checks what the user has chosen for a column. */
export function checkChoice(name: string, choice: ColumnChoice): Chosen {
  if (typeof choice !== "object" || choice === null) {
    checkValue(
      `columns.${name}`,
      { enum: ["number", "date", "category", "text", "vector", "ignore"] },
      choice,
    );
    return { kind: choice };
  }
  const { kind, ...options } = choice;
  checkValue(`columns.${name}.kind`, { enum: ["text"] }, kind);
  checkTextOptions(name, options);
  return choice;
}

/** A column's encoding, or the reason to leave it out. */
function* fitColumn(
  sample: Omit<Sample, "present" | "isGuessed" | "mayIdentify">,
  given: keyof typeof FITTERS | undefined,
): Steps<FittedColumn | string> {
  const { table, column, weights } = sample;
  const fitters = Object.values(FITTERS);
  const votes = fitters.map(() => 0);
  yield* eachRow(column, (row) => {
    const cell = column.cells[row];
    if (weights[row] > 0 && !isMissing(cell))
      votes[fitters.findIndex((each) => each.recognises(cell))]++;
  });
  const present = sum(votes);
  if (present === 0) return "is empty";
  const whole = {
    ...sample,
    present,
    isGuessed: !given,
    mayIdentify: !given && table.columns.length > 1,
  };
  if (given) return yield* FITTERS[given].fit(whole);
  const guess = fitters.find((_, k) => 2 * votes[k] >= present) ?? FITTERS.category;
  const variety = guess === FITTERS.number && votes[0] < present && (yield* varietyOfCodes(column));
  if (variety && variety > 0.5 && whole.mayIdentify) return "looks like an identifier";
  if (variety) {
    sample.notice(
      `The column ${describeValue(column.name)} has codes among its numbers, so all are categories.`,
    );
    return yield* FITTERS.category.fit(whole);
  }
  const claimant =
    guess === FITTERS.category ? fitters.find((each) => each.claims?.(whole)) : undefined;
  return yield* (claimant ?? guess).fit(whole);
}
