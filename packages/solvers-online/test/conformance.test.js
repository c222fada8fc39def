import { solverChecks } from "@maxmargin/core/testing";
import { budget, lasvm, ocvm, onlineEllipsoidal, pPack, vsOsvm } from "@maxmargin/solvers-online";
import { wasm } from "@maxmargin/wasm-kernels";
import { describeChecks } from "../../../testing/conformance.js";

for (const solver of [lasvm, ocvm, vsOsvm, budget, pPack, onlineEllipsoidal]) {
  describeChecks(solver().name, solverChecks(solver, { backend: wasm }));
}
describeChecks("budget, primal and tight", solverChecks(budget({ method: "primal", vectors: 10 })));
