// One rank of a test: it prints what each collective gave it.

import { connectMpi } from "../../../dist/cluster.js";

const ranks = await connectMpi();
const { rank } = ranks;
const own = new Float64Array(rank).fill(rank);
const reduced = {};
for (const reduction of ["sum", "min", "max"]) {
  const values = Float64Array.of(9, rank + 1, -rank).subarray(1);
  await ranks.allReduce(values, reduction);
  reduced[reduction] = [...values];
}
const answers = {
  rank,
  ...reduced,
  broadcast: [...(await ranks.broadcast(own, 2))],
  gathered: (await ranks.allGather(own)).map((part) => [...part]),
  shifted: [...(await ranks.shift(own))],
  large: (await ranks.shift(new Float64Array(2 ** 20).fill(rank))).at(-1),
};
console.log(JSON.stringify(answers));
ranks.close();
