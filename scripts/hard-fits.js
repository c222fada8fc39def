// The long run of testing/hard-fits.js, on the last build: hard-fits.js [SEEDS] [--first N] [--backends a,b] [--solver SPEC]

import { parseArgs } from "node:util";
import * as sdk from "maxmargin";
import { describeProblem, hardProblem, judgeFit } from "../testing/hard-fits.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    first: { type: "string", default: "0" },
    backends: { type: "string", default: "wasm,js" },
    solver: { type: "string" },
  },
});
const first = Number(flags.first);
const seeds = Number(positionals[0] ?? 2000);

for (const backend of flags.backends.split(",")) {
  const stops = {};
  let faults = 0;
  for (let seed = first; seed < first + seeds; seed++) {
    const problem = hardProblem(seed);
    problem.options.solver = flags.solver ?? problem.options.solver;
    const { stop, fault } = await judgeFit(sdk, problem, backend);
    stops[stop] = (stops[stop] ?? 0) + 1;
    if (!fault) continue;
    faults++;
    console.log(`Seed ${seed} on ${backend}: ${fault}\n  ${describeProblem(problem)}`);
  }
  console.log(`${backend}: ${faults} faults in ${seeds} seeds`, stops);
  if (faults > 0) process.exitCode = 1;
}
