const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);
const distance = (a, b, power) =>
  a.reduce((sum, value, k) => sum + Math.abs(value - b[k]) ** power, 0);

/** A kernel by its textbook formula, written apart from the product's. */
export function textbookKernel({ name, gamma, coef0, degree }) {
  return {
    linear: dot,
    polynomial: (a, b) => (gamma * dot(a, b) + coef0) ** degree,
    rbf: (a, b) => Math.exp(-gamma * distance(a, b, 2)),
    sigmoid: (a, b) => Math.tanh(gamma * dot(a, b) + coef0),
    laplacian: (a, b) => Math.exp(-gamma * distance(a, b, 1)),
  }[name];
}

/** The signed coefficient of each training row in a model with one output. */
export function coefficientsOf(model, rows) {
  const { sourceRows, terms, coefficients } = model.data.function;
  const all = new Float64Array(rows);
  for (const [term, vector] of terms.entries()) all[sourceRows[vector]] = coefficients[term];
  return all;
}

/** A model's decision values on its training rows, in float64 from its coefficients alone. */
export function exactDecisions(model, x) {
  const kernel = textbookKernel(model.data.kernel);
  const coefficients = coefficientsOf(model, x.length);
  const [bias] = model.data.function.biases;
  return x.map((row) =>
    coefficients.reduce((sum, a, j) => (a === 0 ? sum : sum + a * kernel(x[j], row)), bias),
  );
}

/**
 * The largest breach of the optimality conditions by a C-SVC (targets of +-1), an epsilon-SVR or a
 * one-class model (targets of 0), in units of the decision value.
 */
export function largestViolation(model, x, targets, weights) {
  const { formulation, C, epsilon, loss } = model.report;
  const tube = formulation === "epsilon-svr" ? epsilon : 0;
  const coefficients = coefficientsOf(model, x.length);
  const violations = exactDecisions(model, x).map((decision, i) => {
    const a = coefficients[i];
    const price = (formulation === "one-class" ? 1 : C) * (weights?.[i] ?? 1);
    if (price === 0) return a === 0 ? 0 : Infinity;
    const bound = loss === "hinge" ? price : Infinity;
    const upper = formulation === "c-svc" && targets[i] < 0 ? 0 : bound;
    const lower = formulation === "epsilon-svr" || targets[i] < 0 ? -bound : 0;
    if (a > upper || a < lower) return Infinity;
    const residual = targets[i] - decision - (loss === "hinge" ? 0 : a / (2 * price));
    const gainByRising = a < upper ? residual - (a >= 0 ? tube : -tube) : 0;
    const gainByFalling = a > lower ? -residual - (a <= 0 ? tube : -tube) : 0;
    return Math.max(gainByRising, gainByFalling, 0);
  });
  return Math.max(...violations);
}
