// Measures what the suite does not: scale.js DATA_FOLDER [PART...]. docs/benchmarks.md has the method.

import { describeMachine, printTable } from "./lib/measure.js";
import { fashion, growth, runtimes, small, text } from "./scale/fits.js";
import { arithmetic, ceiling } from "./scale/kernels.js";

const PARTS = { ceiling, arithmetic, small, text, growth, runtimes, fashion };

const [folder, ...chosen] = process.argv.slice(2);
if (!folder || chosen.some((name) => !(name in PARTS))) {
  throw new Error(`Usage: scale.js DATA_FOLDER [${Object.keys(PARTS).join(" ")}]`);
}

console.log(`${describeMachine()}\n`);
for (const name of chosen.length > 0 ? chosen : Object.keys(PARTS)) {
  console.log(`### ${name}\n`);
  printTable(await PARTS[name](folder));
}
