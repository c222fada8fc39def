// The expansion as one would first write it: a thread for each row, which reads all from storage.

const USAGE = { mapRead: 1, copyFrom: 4, copyTo: 8, storage: 128 };
const THREADS = 64;
// Few enough that Mesa's software driver does not cut the loops short.
const COLUMNS_PER_DISPATCH = 64;

const shader = (width, gamma) => /* wgsl */ `
@group(0) @binding(0) var<storage, read> rows: array<f32>;
@group(0) @binding(1) var<storage, read> columns: array<f32>;
@group(0) @binding(2) var<storage, read> coefficients: array<f32>;
@group(0) @binding(3) var<storage, read_write> sums: array<f32>;

@compute @workgroup_size(${THREADS})
fn main(@builtin(global_invocation_id) id: vec3u) {
  var sum = sums[id.x];
  for (var c = 0u; c < ${COLUMNS_PER_DISPATCH}; c++) {
    var m = 0.0;
    for (var k = 0u; k < ${width}; k++) {
      let difference = rows[id.x * ${width} + k] - columns[c * ${width} + k];
      m += difference * difference;
    }
    sum += coefficients[c] * exp(-${gamma} * m);
  }
  sums[id.x] = sum;
}`;

/** Keeps the first `rows` of `data` on the device. The columns are its first rows too. */
export function naiveExpansion(device, { data, rows, width, gamma }) {
  const { queue } = device;
  const module = device.createShaderModule({ code: shader(width, gamma) });
  const pipeline = device.createComputePipeline({ layout: "auto", compute: { module } });
  const buffers = [rows * width, COLUMNS_PER_DISPATCH * width, COLUMNS_PER_DISPATCH, rows].map(
    (length) =>
      device.createBuffer({
        size: 4 * length,
        usage: USAGE.storage | USAGE.copyFrom | USAGE.copyTo,
      }),
  );
  const [kept, columns, factors, sums] = buffers;
  const staging = device.createBuffer({ size: 4 * rows, usage: USAGE.mapRead | USAGE.copyTo });
  const bindings = device.createBindGroup({
    layout: pipeline.getBindGroupLayout(0),
    entries: buffers.map((buffer, binding) => ({ binding, resource: { buffer } })),
  });
  queue.writeBuffer(kept, 0, data.subarray(0, rows * width));

  function submit(record) {
    const encoder = device.createCommandEncoder();
    record(encoder);
    queue.submit([encoder.finish()]);
  }

  async function expand(coefficients, out) {
    submit((encoder) => encoder.clearBuffer(sums));
    for (let start = 0; start < coefficients.length; start += COLUMNS_PER_DISPATCH) {
      const end = start + COLUMNS_PER_DISPATCH;
      queue.writeBuffer(columns, 0, data.subarray(start * width, end * width));
      queue.writeBuffer(factors, 0, new Float32Array(coefficients.subarray(start, end)));
      submit((encoder) => {
        const pass = encoder.beginComputePass();
        pass.setPipeline(pipeline);
        pass.setBindGroup(0, bindings);
        pass.dispatchWorkgroups(rows / THREADS);
        pass.end();
      });
    }
    submit((encoder) => encoder.copyBufferToBuffer(sums, 0, staging, 0, 4 * rows));
    await staging.mapAsync(USAGE.mapRead, 0, 4 * rows);
    out.set(new Float32Array(staging.getMappedRange()));
    staging.unmap();
  }

  function release() {
    for (const buffer of [...buffers, staging]) buffer.destroy();
  }

  return { expand, release };
}
