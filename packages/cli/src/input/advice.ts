// Warnings about data that is read correctly, but will give poor answers.

import type { Dataset, Model, Table } from "@maxmargin/sdk";
import { bareText, categoryOf, describeValue, findColumn } from "@maxmargin/sdk/internal";
import { warn } from "../output.ts";
import { aboutFile } from "./files.ts";

/** Counts, a batch of rows at a time, the categories that training never saw. */
export class NewCategories {
  readonly #columns: readonly {
    readonly column: { readonly name: string; readonly categories: readonly string[] };
    readonly known: ReadonlySet<string>;
    count: number;
    first?: unknown;
  }[];
  #rows = 0;

  constructor({ data }: Model) {
    this.#columns = (data.encoding?.columns ?? [])
      .filter((column) => column.kind === "category")
      .map((column) => ({ column, known: new Set(["", ...column.categories]), count: 0 }));
  }

  /** The model has taken these rows. */
  add(rows: Dataset | Table): void {
    if ("features" in rows || rows.rows === 0) return;
    this.#rows += rows.rows;
    for (const tally of this.#columns) {
      const cells = Array.from(findColumn(rows, tally.column.name).cells);
      const unseen = new Set(
        [...new Set(cells)].filter((cell) => !tally.known.has(categoryOf(cell) ?? "")),
      );
      tally.first ??= unseen.values().next().value;
      tally.count += cells.filter((cell) => unseen.has(cell)).length;
    }
  }

  /** Warns of each column that had some. */
  warn(path: string): void {
    for (const { column, count, first } of this.#columns) {
      if (count === 0) continue;
      const bare = bareText(`${first}`);
      const lookalike = column.categories.find((category) => bareText(category) === bare);
      const hint = lookalike === undefined ? "" : ` Is it ${describeValue(lookalike)}?`;
      const message = `In ${count} of ${this.#rows} rows, ${describeValue(column.name)} is a category that training never saw, such as ${describeValue(first)}.${hint}`;
      warn(aboutFile(path, message));
    }
  }
}

/** The same for rows that are all there. */
export function warnOfNewCategories(model: Model, path: string, rows: Dataset | Table): void {
  const categories = new NewCategories(model);
  categories.add(rows);
  categories.warn(path);
}
