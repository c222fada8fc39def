// NumPy's savetxt, and many instruments, put comments above a table. The last may be its header.

import { commonestWidth, isHeaderAt, type TextRow } from "./layout.ts";

function isComment({ cells }: TextRow): boolean {
  return cells[0].startsWith("#");
}

/**
 * The first rows of a file without its opening comments, and with no mark before its header.
 * `known` are names that must stay as they are.
 */
export function withoutComments(
  rows: readonly TextRow[],
  known: readonly string[],
): readonly TextRow[] {
  const count = rows.findIndex((row) => !isComment(row));
  if (count <= 0) return rows;
  const body = rows.slice(count);
  const width = commonestWidth(body.map(({ cells }) => cells));
  // A cell may begin with the mark, as a colour or a tag does.
  if (width === 1 || body.some((row) => isComment(row) && row.cells.length === width)) return rows;
  const last = rows[count - 1];
  const [first, ...others] = last.cells;
  const isName = /^# of\b/i.test(first) || known.includes(first);
  const cells =
    first === "#" && others.length === width
      ? others
      : [isName ? first : first.replace(/^# +(?=\S)/, ""), ...others];
  if (cells.length !== width) return body;
  const withHeader = [{ ...last, cells }, ...body];
  const isRemark = /^#( |$)/.test(first) && cells[0] !== first && isHeaderAt(body, 0, width);
  return isRemark ? body : withHeader;
}
