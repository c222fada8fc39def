// What one cell means. Training and prediction both read cells here, so they cannot disagree.

const MISSING = /^(|\?|na|n\/a|#n\/a|nan|null)$/i;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const ISO_DATE =
  /^(\d{4}-\d\d-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:\d\d)?)?$/i;
// The same with no separators. Without its time it is a number.
const BASIC_DATE = /^(\d{4})(\d\d)(\d\dT\d\d)(\d\d)(\d\d)/i;
const FULL_WIDTH = /[\uFF01-\uFF9F]+/g;
// The soft hyphen, the zero-width space, marks of direction, and a byte-order mark that has strayed.
const UNSEEN = /[\u00AD\u200B\u200E\u200F\uFEFF]/g;
const DAY_MS = 86_400_000;

/** Text in the form in which it is compared: letter case, width and stray spaces do not count. */
export function foldText(text: string): string {
  return text
    .replace(FULL_WIDTH, (run) => run.normalize("NFKC"))
    .normalize()
    .replace(UNSEEN, "")
    .trim()
    .replace(/\s+/g, " ")
    .toLowerCase();
}

/** Whether a cell has no value. */
export function isMissing(cell: unknown): boolean {
  if (typeof cell === "string") return MISSING.test(cell.trim());
  return cell === undefined || cell === null || Number.isNaN(cell);
}

/** The number that a cell is or spells, or NaN. */
export function numberOf(cell: unknown): number {
  if (typeof cell === "number") return cell;
  const isNumber = typeof cell === "string" ? DECIMAL.test(cell.trim()) : typeof cell === "bigint";
  return isNumber ? Number(cell) : Number.NaN;
}

/** The days since 1970 of a `Date` or of ISO 8601 text, or NaN. A time with no zone is in UTC. */
export function daysOf(cell: unknown): number {
  if (Object.prototype.toString.call(cell) === "[object Date]") return Number(cell) / DAY_MS;
  const parts =
    typeof cell === "string" && ISO_DATE.exec(cell.trim().replace(BASIC_DATE, "$1-$2-$3:$4:$5"));
  if (!parts) return Number.NaN;
  const [, date, day, time = "00:00", zone = "Z"] = parts;
  // Some engines let 30 February run over into March.
  if (new Date(date).getUTCDate() !== Number(day)) return Number.NaN;
  return Date.parse(`${date}T${time}${zone.toUpperCase()}`) / DAY_MS;
}

/** The category of a cell: `""` for a missing value, and `undefined` for what cannot be one. */
export function categoryOf(cell: unknown): string | undefined {
  if (isMissing(cell)) return "";
  if (typeof cell === "object" || typeof cell === "function") return undefined;
  const number = numberOf(cell);
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? `${number}` : foldText(String(cell));
}
