// Aregbesola (2022) on Balance Scale, where the thesis has -359.79 and 97 support vectors in 10 rounds.

import { balanceScaleRow, decompositionRows } from "../lib/lagrange.js";

export default async function experiment() {
  const rows = await decompositionRows("alfpgm", 100);
  for (const innerLoop of ["fista", "mfista", "restart", "rada", "greedy"]) {
    rows.push(await balanceScaleRow(innerLoop, { name: "alfpgm", innerLoop }));
  }
  return rows;
}
