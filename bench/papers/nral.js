// Aregbesola (2022) on Balance Scale, where the thesis has -359.79 and 97 support vectors in 49 rounds.

import { decompositionRows } from "../lib/lagrange.js";

export default function experiment() {
  return decompositionRows("nral", 25);
}
