// What the READMEs of the scoped packages take for granted: parts wired without the sdk.

import { builtinKernels, createRegistry, createTrainer, js } from "@maxmargin/core";
import { blockSmo } from "@maxmargin/solvers-smo";

export const registry = createRegistry(...builtinKernels, blockSmo, js);
export const solver = blockSmo;
export const defaults = { registry, solver, backend: js };
export const trainer = createTrainer(defaults);
