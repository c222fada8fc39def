import { writeOutput } from "../output-file.ts";
import type { Findings } from "./page.ts";

/** Writes the page. Only now are the plotting libraries loaded. */
export async function writeReport(file: string, findings: Findings): Promise<void> {
  const { renderPage } = await import("./page.ts");
  await writeOutput(file, renderPage(findings));
}
