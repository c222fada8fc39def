// A learner fixes its features on its first rows. Categories and terms that come later are hashed
// to spare features (Weinberger and others, 2009, "Feature hashing for large scale multitask learning").

import { avalanche } from "../../base/random.ts";

/** How many spare features a learner gives a column of each kind. */
export const SPARE_FEATURES = { category: 2 ** 8, text: 2 ** 18 };
const MAX_SPARE_FEATURES = 2 ** 24;

/** FNV-1a over the UTF-16 code units, with its bits spread. Saved models depend on it. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return avalanche(hash);
}

/** Whether a value from a model file is a count of spare features, or absent. */
export function isSpareCount(value: unknown = 0): boolean {
  return typeof value === "number" && value % 2 === 0 && value >= 0 && value <= MAX_SPARE_FEATURES;
}
