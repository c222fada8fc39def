/**
 * How a table's file was written, where that is not as in plain CSV. Given to `readTable` as `like`,
 * it settles what another file leaves open.
 */
export interface TableFormat {
  /** The character between cells. A space stands for any run of spaces and tabs. */
  readonly delimiter?: string;
  /** What stands around a cell. */
  readonly quote?: '"' | "'" | "none";
  /** The code page, if the file was not Unicode. */
  readonly encoding?: string;
  /** The character before a number's fraction. */
  readonly decimal?: "." | ",";
  /** Whether 01/02/2024 begins with the day or with the month. */
  readonly dates?: "dmy" | "mdy";
  /** The sheet, if the workbook had several. */
  readonly sheet?: string;
  /** The columns of percentages, which are read as fractions: 12% is 0.12. */
  readonly percentages?: readonly string[];
  /** The columns of clock times, which are read as hours: 13:45 is 13.75. */
  readonly times?: readonly string[];
  /** The columns of numbers that the file declares to be categories. */
  readonly categories?: readonly string[];
}
