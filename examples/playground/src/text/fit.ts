import { readTable, takeLabels } from "maxmargin";
import { textOf } from "../files/columns.ts";
import { type Study, study, type Tell } from "../files/study.ts";

/** The columns of the messages and of their classes, counted from 0. */
export interface TextJob {
  readonly message: number;
  readonly label: number;
}

/** Scores the linear solver on messages, and trains its model, which takes a string. */
export async function trainOnMessages(
  signal: AbortSignal,
  file: File,
  { message, label }: TextJob,
  tell: Tell,
): Promise<Study> {
  if (message === label) throw new Error("Choose different columns for the messages and classes.");
  const whole = await readTable(file.stream());
  const pair = { ...whole, columns: [whole.columns[message], whole.columns[label]] };
  const { columns, labels, notices } = takeLabels(pair, 2, "category");
  const x = Array.from(columns[0].cells, textOf);
  return study({ x, y: labels, goal: "classify", notices }, { solver: "linear", signal }, tell);
}
