// The least time that a fit on any GPU can take: what is left to the CPU when the device takes none.
//
// The real backend drives a device that computes nothing. After each of its calls, WASM makes the
// values that the device would have made, while the clock stands still.

import { registry } from "maxmargin";
import { watchTraffic } from "../../testing/gpu-traffic.js";
import { instantDevice } from "../../testing/instant-gpu.js";

/** Computes each column of the whole kernel matrix once, and answers from those. */
async function storedKernel(kernel, matrix) {
  const wasm = await registry.get("backend", "wasm");
  const backend = await wasm.open({ threads: 1, warn() {} }, wasm.settings);
  const evaluator = await backend.evaluator(kernel, matrix, "float32");
  const all = evaluator.pack({
    matrix,
    indices: Int32Array.from({ length: matrix.rows }, (_, i) => i),
  });
  const stored = new Map();
  return {
    async block(rows, columns, out) {
      const packed = evaluator.pack(rows);
      await packed.block(columns, out);
      packed.release();
    },
    async expand(rows, columns, factors, out) {
      const indices = columns.indices.filter((column) => !stored.has(column));
      for (const column of indices) stored.set(column, new Float32Array(matrix.rows));
      await all.block(
        { matrix, indices },
        Array.from(indices, (column) => stored.get(column)),
      );
      for (const [c, column] of columns.indices.entries())
        addRow(factors[c], stored.get(column), rows.indices, out);
    },
  };
}

function addRow(factor, values, rows, out) {
  for (let r = 0; r < rows.length; r++) out[r] += factor * values[rows[r]];
}

/** A backend on a device that takes no time, and its `counts`. Take `stoppedSeconds` off the fit's time. */
export async function instantBackend() {
  const plugin = await registry.get("backend", "webgpu");
  const device = instantDevice();
  const counts = Object.assign(watchTraffic(device), { deviceValues: 0, stoppedSeconds: 0 });

  async function offTheClock(work) {
    const start = performance.now();
    const result = await work();
    counts.stoppedSeconds += (performance.now() - start) / 1000;
    return result;
  }

  function answering(packed, rows, truth) {
    const answer =
      (method) =>
      async (columns, ...rest) => {
        await packed[method](columns, ...rest);
        counts.deviceValues += rows.indices.length * columns.indices.length;
        await offTheClock(() => truth[method](rows, columns, ...rest));
      };
    return { ...packed, block: answer("block"), expand: answer("expand") };
  }

  async function open(...args) {
    const backend = await plugin.open(...args);
    const { evaluator } = backend;
    return Object.assign(backend, {
      async evaluator(kernel, matrix, precision) {
        const real = await evaluator(kernel, matrix, precision);
        const truth = await offTheClock(() => storedKernel(kernel, matrix));
        return { ...real, pack: (rows) => answering(real.pack(rows), rows, truth) };
      },
    });
  }
  return { backend: { ...plugin, open, settings: { device } }, counts };
}
