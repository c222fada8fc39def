/**
 * A solver that trains a few vectors, in time linear in the rows.
 *
 * @module @maxmargin/solvers-compact
 */

export { type CompactOptions, compact } from "./compact.ts";
