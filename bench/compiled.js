// Compiled modules beside loaded models and onnxruntime-web. docs/benchmarks.md gives the method.

import { parseArgs } from "node:util";
import { compareOnNode } from "./compiled/node.js";
import { compareOnWorkerd } from "./compiled/workerd.js";
import { describeMachine } from "./lib/measure.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: "boolean" }, released: { type: "string" }, only: { type: "string" } },
});
const PARTS = { node: compareOnNode, workerd: compareOnWorkerd };
if (positionals.length !== 1 || (flags.only && !(flags.only in PARTS))) {
  throw new Error(
    "Usage: node bench/compiled.js DATA_FOLDER [--released BUILT_CHECKOUT] [--only node|workerd] [--quick]",
  );
}

console.log(`${describeMachine()}\n`);
for (const [name, compare] of Object.entries(PARTS)) {
  if ((flags.only ?? name) === name) await compare(positionals[0], flags);
}
