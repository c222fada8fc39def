/** Whether `auto` would give a device a fit of so many rows like those of the matrix. */
export async function takesDevice({ rbf, registry }, device, matrix, rows) {
  const auto = await registry.get("backend", "auto");
  const workload = { solver: "block-smo", rows, nonZeros: matrix.data.length / matrix.rows };
  const backend = await auto.open(
    { threads: 1, workload, warn() {} },
    { ...auto.settings, device },
  );
  try {
    const kernel = rbf().create({ gamma: 1 / matrix.cols });
    return (await backend.evaluator(kernel, matrix, "float32")).isRemote;
  } finally {
    await backend.close();
  }
}
