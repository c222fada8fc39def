import { hints, html } from "../dom.ts";
import { count } from "../format.ts";
import type { ColumnSummary } from "./columns.ts";

const MOST_COLUMNS_SHOWN = 100;

/** A list of a file's columns, each with some of its values, and with its control if it has one. */
export function preview(
  columns: readonly ColumnSummary[],
  controls: readonly HTMLElement[] = [],
): HTMLElement[] {
  const items = columns.slice(0, MOST_COLUMNS_SHOWN).map(({ title, distinct, examples }, k) => {
    const values = `${count(distinct)} ${distinct === 1 ? "value" : "values"}`;
    const sample = html("small", {}, [values, examples.join(" · ")].filter(Boolean).join(": "));
    return html("li", {}, html("div", {}, html("b", {}, title), sample), controls[k] ?? "");
  });
  const rest = columns.length - items.length;
  return [html("ul", {}, ...items), ...hints(rest > 0 ? [`And ${count(rest)} more.`] : [])];
}
