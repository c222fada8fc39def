import { readTable, reviewTable, takeLabels } from "maxmargin";
import { type Study, study, type Tell } from "../files/study.ts";
import type { Choices } from "../settings/form.ts";
import type { Goal } from "../settings/limits.ts";

/** What to predict, and how. */
export interface TableJob {
  /** The label's column, counted from 0. */
  readonly label: number;
  readonly goal: Goal;
  readonly choices: Choices;
}

/** Scores a setting on a table, and trains its model. */
export async function trainOnTable(
  signal: AbortSignal,
  file: File,
  { label, goal, choices: { C, ...plugins } }: TableJob,
  tell: Tell,
): Promise<Study> {
  const kind = goal === "regress" ? "number" : "category";
  const table = takeLabels(await readTable(file.stream()), label + 1, kind);
  const y = table.labels;
  const notices = [...table.notices, ...reviewTable(table, y, { task: goal })];
  // Given no C, a regression takes one in the units of its labels. A weight on every row multiplies that.
  const isScaled = goal === "regress" && C !== undefined;
  const price = isScaled ? { sampleWeight: C === 1 ? undefined : y.map(() => C) } : { C };
  return study({ x: table, y, goal, notices }, { ...plugins, ...price, signal }, tell);
}
