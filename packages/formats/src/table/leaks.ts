// Columns that give the label away. Such a column is mostly filled in after the outcome, or is the
// order of a sorted file. A model of it scores well in a test, and fails on new rows.

import type { Column, Label, Table } from "@maxmargin/core";
import { categoryOf, daysOf, describeValue, isMissing, numberOf } from "@maxmargin/core/internal";
import { createRandom, range } from "@maxmargin/core/kit";

// With fewer rows, one column fits the labels by chance.
const MIN_ROWS = 30;
const MAX_ROWS = 20_000;
const MAX_CELLS = 2 ** 19;
// The share of a constant guess's errors that may remain. A good measurement leaves more: iris
// petals leave a tenth.
const MAX_ERRORS = { number: 0.03, category: 0.08, rank: 0.002 };
// A flag is a value of which every row has one rare class. Together, flags must find most of it.
const FLAGS = { minRows: 10, maxClassShare: 0.2, minFound: 0.9 };
const MAX_NAMED = 8;

/** Each row's number, or else its category. */
type Keys = readonly (number | string)[];

/** Warnings of leaks. `isUsed` says whether training keeps a column. */
export function findLeaks(
  table: Table,
  labels: readonly Label[],
  task: "classify" | "regress",
  isUsed: (column: Column) => boolean,
): string[] {
  if (table.rows < MIN_ROWS || table.columns.length < 2) return [];
  const count = Math.min(MAX_ROWS, Math.max(10 * MIN_ROWS, MAX_CELLS / table.columns.length));
  // Shuffled, rows with equal numbers do not keep the order of a file that is sorted by its label.
  const rows = createRandom(0).shuffle(evenlySpread(table.rows, Math.floor(count)));
  const y = rows.map((row) => labels[row]);
  const keys = table.columns.map((column) => keysOf(column, rows));
  const ranks = task === "regress" ? ranksOf(y.map(Number)) : undefined;
  const alone = table.columns.filter(
    (column, c) =>
      (ranks ? followsRanks(keys[c], ranks) : tellsClass(keys[c], y)) && isUsed(column),
  );
  if (alone.length > 0) {
    const subject = alone.length === 1 ? "The column" : "Each of the columns";
    return [`${subject} ${namesOf(alone)} alone gives the label of nearly every row. ${ADVICE}`];
  }
  const flags = ranks
    ? []
    : flagsOfRareClass(keys, y)
        .map((c) => table.columns[c])
        .filter(isUsed);
  if (flags.length < 2) return [];
  return [
    `Together, the columns ${namesOf(flags)} mark nearly every row of the rarest class, and no other. ${ADVICE}`,
  ];
}

const ADVICE =
  "If that is not known before the label is, scores will be too good. Leave the column out then.";

function namesOf(columns: readonly Column[]): string {
  const more = columns.length > MAX_NAMED ? ` and ${columns.length - MAX_NAMED} more` : "";
  return `${columns
    .slice(0, MAX_NAMED)
    .map(({ name }) => describeValue(name))
    .join(", ")}${more}`;
}

function evenlySpread(rows: number, most: number): number[] {
  const count = Math.min(rows, most);
  return Array.from(range(count), (k) => Math.floor((k * rows) / count));
}

/** Numbers and dates if all cells are, and else categories. A missing number is the least. */
function keysOf({ cells }: Column, rows: readonly number[]): Keys {
  const numbers: number[] = [];
  for (const row of rows) {
    const number = isMissing(cells[row]) ? -Number.MAX_VALUE : numberOf(cells[row]);
    const value = Number.isNaN(number) ? daysOf(cells[row]) : number;
    if (Number.isNaN(value)) return rows.map((each) => categoryOf(cells[each]) ?? "");
    numbers.push(value);
  }
  return numbers;
}

function orderOf(keys: Keys): Int32Array {
  return range(keys.length).sort((a, b) => Number(keys[a]) - Number(keys[b]) || a - b);
}

function tally<T>(values: readonly T[]): Map<T, number> {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

function largest(counts: Map<unknown, number>): number {
  return [...counts.values()].reduce((a, b) => Math.max(a, b), 0);
}

/** The rows of each value. */
function groupsOf(keys: Keys): number[][] {
  const groups = new Map<number | string, number[]>();
  for (const [row, key] of keys.entries()) if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  return [...groups.values()];
}

/** Whether the other rows of a row's category, or the row with the next lower number, have its label. */
function tellsClass(keys: Keys, y: readonly Label[]): boolean {
  const counts = tally(y);
  const baseline = y.length - largest(counts);
  if (baseline < FLAGS.minRows) return false;
  if (typeof keys[0] === "number") {
    const order = orderOf(keys);
    const changes = order.filter((row, k) => k > 0 && y[row] !== y[order[k - 1]]).length;
    // Each class must begin somewhere, and a stray row makes two changes.
    if (
      2 * counts.size < y.length &&
      (changes - counts.size + 1) / 2 <= MAX_ERRORS.number * baseline
    )
      return new Set(keys).size > 1;
  }
  const groups = groupsOf(keys);
  if (typeof keys[0] === "number" && groups.length > 2 * counts.size) return false;
  const commonest = [...counts].find(([, count]) => count === y.length - baseline)?.[0];
  const errors = groups.reduce((total, rows) => {
    if (rows.length === 1) return total + Number(y[rows[0]] !== commonest);
    return total + rows.length - largest(tally(rows.map((row) => y[row])));
  }, 0);
  return errors <= MAX_ERRORS.category * baseline;
}

/** Equal values have one rank. */
function ranksOf(values: readonly number[]): Float64Array {
  const order = orderOf(values);
  const ranks = new Float64Array(values.length);
  order.forEach((row, k) => {
    ranks[row] = k > 0 && values[row] === values[order[k - 1]] ? ranks[order[k - 1]] : k;
  });
  return ranks;
}

/** Whether rows that are neighbours by a number are neighbours by the label, as with its logarithm. */
function followsRanks(keys: Keys, ranks: Float64Array): boolean {
  if (typeof keys[0] !== "number") return false;
  const jumps = (order: Int32Array): number =>
    order.reduce(
      (total, row, k) => total + (k > 0 ? (ranks[row] - ranks[order[k - 1]]) ** 2 : 0),
      0,
    );
  const [least, byChance] = [orderOf([...ranks]), range(ranks.length)].map(jumps);
  return jumps(orderOf(keys)) - least < MAX_ERRORS.rank * (byChance - least);
}

/** The columns with a flag of the rarest class, if together they find most of it. */
function flagsOfRareClass(columns: readonly Keys[], y: readonly Label[]): number[] {
  const [rare, size] = [...tally(y)].reduce((a, b) => (b[1] < a[1] ? b : a));
  if (size > FLAGS.maxClassShare * y.length) return [];
  const found = new Set<number>();
  const flagged = [...columns.keys()].filter((c) => {
    const groups = groupsOf(columns[c]);
    const flags = groups.filter(
      (rows) =>
        groups.length <= 3 && rows.length >= FLAGS.minRows && rows.every((row) => y[row] === rare),
    );
    for (const row of flags.flat()) found.add(row);
    return flags.length > 0;
  });
  return found.size >= FLAGS.minFound * size ? flagged : [];
}
