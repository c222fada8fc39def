import { setTimeout as sleep } from "node:timers/promises";

const LIMITS = {
  maxBufferSize: 2 ** 31,
  maxStorageBufferBindingSize: 2 ** 31,
  maxComputeWorkgroupsPerDimension: 65_535,
};

/**
 * A `GPUDevice` that computes nothing and gives back zeros. It copies what it is sent, as a real one
 * must. It takes no time, but for `roundTripMs` at each read-back and `msPerValue` for a kernel value.
 */
export function instantDevice({ roundTripMs = 0, msPerValue = 0 } = {}) {
  const nothing = () => {};
  let owedMs = 0;
  const pass = {
    setPipeline({ isProduct }) {
      // The last thing sent was the dispatch's parameters.
      const [rows, , columns, , first] = new Uint32Array(sent.buffer, 0, 5);
      if (isProduct) owedMs += msPerValue * rows * (columns - first);
    },
    setBindGroup: nothing,
    dispatchWorkgroups: nothing,
    end: nothing,
  };
  let [sent, mapped] = [0, 0].map(() => new Uint8Array(0));
  const atLeast = (memory, bytes) =>
    memory.length < bytes ? new Uint8Array(bytes).fill(0) : memory;
  return {
    limits: LIMITS,
    lost: new Promise(nothing),
    queue: {
      submit: nothing,
      writeBuffer(_buffer, _offset, { buffer, byteOffset, byteLength }) {
        sent = atLeast(sent, byteLength);
        sent.set(new Uint8Array(buffer, byteOffset, byteLength));
      },
    },
    createBuffer: ({ size }) => ({
      size,
      async mapAsync(_mode, _offset, bytes) {
        mapped = atLeast(mapped, bytes);
        const ms = roundTripMs + owedMs;
        owedMs = 0;
        if (ms > 0) await sleep(ms);
      },
      getMappedRange: () => mapped.buffer,
      unmap: nothing,
      destroy: nothing,
    }),
    createShaderModule: ({ code }) => ({ isProduct: code.includes("fn kernel(") }),
    createComputePipelineAsync: async ({ compute }) => ({
      ...compute.module,
      getBindGroupLayout: () => ({}),
    }),
    createBindGroup: () => ({}),
    createCommandEncoder: () => ({
      beginComputePass: () => pass,
      clearBuffer: nothing,
      copyBufferToBuffer: nothing,
      finish: nothing,
    }),
    pushErrorScope: nothing,
    popErrorScope: async () => null,
    destroy: nothing,
  };
}
