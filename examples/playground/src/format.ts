const formatter = (options: Intl.NumberFormatOptions): ((value: number) => string) =>
  new Intl.NumberFormat("en", options).format;

/** A whole number, as in 12,000. */
export const count = formatter({ maximumFractionDigits: 0 });

/** A share, as in 97.5%. */
export const percent = formatter({ style: "percent", maximumFractionDigits: 1 });

/** Three significant digits. */
export const rounded = formatter({ maximumSignificantDigits: 3 });

/** A time, in the unit that suits it. */
export function duration(seconds: number): string {
  return seconds < 1 ? `${rounded(seconds * 1000)} ms` : `${rounded(seconds)} s`;
}

/** A size, as in 4.1 KB. */
export function size(bytes: number): string {
  return bytes < 1e6 ? `${rounded(bytes / 1e3)} KB` : `${rounded(bytes / 1e6)} MB`;
}

/** Names in a sentence, as in "a, b and c". */
export function list(names: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(names);
}

/** The start of a text, if it has more than `most` characters. */
export function shortened(text: string, most: number): string {
  // A character takes at most two code units.
  const characters = [...text.slice(0, 2 * most + 1)];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}
