const LABEL_ALONE = /^[+-]?[\d.]+(e[+-]?\d+)?$/i;
// The label may be wrong, since the LIBSVM reader has the better message for that. A date or a
// separator before the colon makes it a time of day in a table.
const LABEL_AND_PAIRS =
  /^(([+-]?[\w.]+(?:(?<=e)[+-]\d+)?|\d+(,\d+)+)\s+)?(qid|\d+):[^\s:;]*(\s+\S*:|$)/i;

/** Whether the first text of a file is LIBSVM's rather than a table. */
export function looksLikeLibsvm(head: string): boolean {
  const lines = head
    .split(/[\r\n]+/)
    .map((line) => line.split("#", 1)[0].trim())
    .filter((line) => line !== "" && !LABEL_ALONE.test(line));
  return 2 * lines.filter((line) => LABEL_AND_PAIRS.test(line)).length >= lines.length;
}
