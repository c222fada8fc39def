import type { Progress } from "@maxmargin/sdk";

const BAR_WIDTH = 20;

export interface ProgressBar {
  /** Draws the bar with the share that is done, from 0 to 1, and a text after it. */
  draw(share: number, text: string): void;
  clear(): void;
}

/** A bar on one line of a terminal. Elsewhere it shows nothing. */
export function progressBar(): ProgressBar {
  const { stderr } = process;
  const write = (line: string): void => {
    // A line that wraps could not be drawn over.
    if (stderr.isTTY) stderr.write(`\r\u001b[K${line.slice(0, (stderr.columns || 80) - 1)}`);
  };
  return {
    draw(share, text) {
      const done = Math.floor(BAR_WIDTH * Math.min(Math.max(share, 0), 1));
      write(`[${"#".repeat(done).padEnd(BAR_WIDTH, "-")}] ${text}`);
    },
    clear: () => write(""),
  };
}

/** Shows a fit on a bar. The gap falls about geometrically, so its logarithm measures the way. */
export function showFit(bar: ProgressBar, tolerance = 1e-3): (progress: Progress) => void {
  let widestGap = tolerance;
  let share = 0;
  let total = 0;
  return ({ solved, problems, iterations, gap }) => {
    if (problems !== total) [total, share] = [problems, 0];
    if (gap !== null && Number.isFinite(gap)) widestGap = Math.max(widestGap, gap);
    const closed =
      gap && gap > tolerance ? Math.log(widestGap / gap) / Math.log(widestGap / tolerance) : 0;
    share = Math.max(share, (solved + Math.max(closed || 0, 0)) / problems);
    const pairs = problems > 1 ? `${solved}/${problems} solved, ` : "";
    bar.draw(
      share,
      `${pairs}${iterations} iterations${gap === null ? "" : `, gap ${gap.toPrecision(2)}`}`,
    );
  };
}
