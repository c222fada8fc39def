import type { Evaluation, Model, Tuning } from "@maxmargin/sdk";
import { writeOutput } from "../output-file.ts";

/** What a report is about. */
export interface Findings {
  /** The file that the page is named for. */
  readonly path: string;
  readonly model: Model;
  readonly evaluation: Evaluation;
  /** The file of the rows that were scored. Without one, they were cross-validated. */
  readonly testPath?: string;
  readonly tuning?: Tuning;
}

/** Writes the page, if a file is named. Only then are the plotting libraries loaded. */
export async function writeReport(file: string | undefined, findings: Findings): Promise<void> {
  if (file === undefined) return;
  const { renderPage } = await import("./page.ts");
  await writeOutput(file, renderPage(findings));
}
