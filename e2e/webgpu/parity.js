// The fits that are held to LIBSVM. A runtime trains them, and the test runs svm-train on the same.

import { noisyRows } from "../../testing/data.js";

const FORMULATIONS = {
  "c-svc": { task: "classify", options: { C: 4 }, flags: ["-s", 0, "-c", 4] },
  "nu-svc": { task: "classify", options: { nu: 0.55 }, flags: ["-s", 1, "-n", 0.55] },
  "one-class": { task: "one-class", options: { nu: 0.3 }, flags: ["-s", 2, "-n", 0.3] },
  "epsilon-svr": {
    task: "regress",
    options: { C: 2, epsilon: 0.2 },
    flags: ["-s", 3, "-c", 2, "-p", 0.2],
  },
  "nu-svr": { task: "regress", options: { C: 2, nu: 0.4 }, flags: ["-s", 4, "-c", 2, "-n", 0.4] },
};

const RBF = { kernel: "rbf:gamma=0.5", kernelFlags: ["-g", 0.5] };

/** Limits under which some hundred rows take several buffers, and a call several dispatches. */
export const LOW_LIMITS = { bufferMB: 1 / 32, dispatchWork: 1e5 };

const SETTINGS = {
  "dense rows": { ...RBF, shape: { cols: 6 } },
  "one working set": { ...RBF, shape: { cols: 6 }, isWhole: true },
  "sparse rows": { ...RBF, shape: { cols: 100, density: 0.04 }, isSparse: true },
  "low limits": { ...RBF, shape: { cols: 19, density: 0.4 }, limits: LOW_LIMITS },
  // At the default tolerance the device goes all the way, where float32 on the CPU could not.
  "unscaled rows": { ...RBF, shape: { cols: 4 }, distort: (v) => 100 + 2 * v, tolerance: 1e-3 },
  // LIBSVM's own distances cancel this far from the origin, so it gets the rows moved back.
  "rows beyond float32": { ...RBF, shape: { cols: 4 }, distort: (v) => 1e7 + 2 * v, farOff: 1e7 },
  "a polynomial kernel": {
    kernel: "polynomial:gamma=0.3,coef0=1",
    kernelFlags: ["-t", 1, "-g", 0.3, "-r", 1],
    shape: { cols: 6 },
  },
};

// Neither count is a multiple of a tile.
const TRAINING_ROWS = 203;
const TEST_ROWS = 501;

function dataFor({ task, shape, distort = (value) => value }) {
  const { x, y, targets } = noisyRows({ rows: TRAINING_ROWS + TEST_ROWS, ...shape });
  // Off the origin, so that the one-class problem in a dot-product kernel is not trivial.
  const rows = x.map((row) => [...row, 2 + Math.sin(3 * row[0] + row[1])].map(distort));
  return {
    x: rows.slice(0, TRAINING_ROWS),
    y: (task === "regress" ? targets : y).slice(0, TRAINING_ROWS),
    test: rows.slice(TRAINING_ROWS),
  };
}

export const PARITY = Object.entries(FORMULATIONS).flatMap(([formulation, problem]) =>
  Object.entries(SETTINGS).map(([setting, how]) => ({
    name: `${formulation} with ${setting}`,
    ...problem,
    ...how,
    ...dataFor({ ...problem, ...how }),
  })),
);
