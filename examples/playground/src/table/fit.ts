import { type ColumnKind, readTable, reviewTable, takeLabels } from "maxmargin";
import { type Study, study, type Tell } from "../files/study.ts";
import type { Choices } from "../settings/form.ts";
import type { Goal } from "../settings/limits.ts";

/** How a column is read. */
export type ColumnUse = ColumnKind | "text" | "automatic";

/** What to predict, and how. */
export interface TableJob {
  /** The label's column, counted from 0. */
  readonly label: number;
  readonly goal: Goal;
  /** For each column of the file. */
  readonly uses: readonly ColumnUse[];
  readonly choices: Choices;
}

/** Scores a setting on a table, and trains its model. */
export async function trainOnTable(
  signal: AbortSignal,
  file: File,
  { label, goal, uses, choices: { C, ...plugins } }: TableJob,
  tell: Tell,
): Promise<Study> {
  const kind = goal === "regress" ? "number" : "category";
  const guessed = await readTable(file.stream());
  const chosen = uses.flatMap((use, k) =>
    use === "automatic" || k === label ? [] : [[guessed.columns[k].name, use] as const],
  );
  const columns = Object.fromEntries(chosen);
  // The reader needs the choices too, or it would read a code such as 007 as a number.
  const whole = chosen.length > 0 ? await readTable(file.stream(), { columns }) : guessed;
  const table = takeLabels(whole, label + 1, kind);
  const y = table.labels;
  const notices = [...table.notices, ...reviewTable(table, y, { task: goal, columns })];
  // Given no C, a regression takes one in the units of its labels. A weight on every row multiplies that.
  const isScaled = goal === "regress" && C !== undefined;
  const price = isScaled ? { sampleWeight: C === 1 ? undefined : y.map(() => C) } : { C };
  return study({ x: table, y, goal, notices }, { ...plugins, ...price, columns, signal }, tell);
}
