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
