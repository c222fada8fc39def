import { PRELUDE } from "./prelude.ts";

/**
 * Adds a stored block of kernel values to the outputs of a model, which share it. A thread sums one
 * output of one row. `terms` begins with the word at which each output's terms start, and then the
 * end; a term is a column and the bits of its coefficient. `parameters.columns` counts outputs.
 */
export const OUTPUTS_SHADER = /* wgsl */ `${PRELUDE}
@group(0) @binding(1) var<storage, read> values: array<f32>;
@group(0) @binding(2) var<storage, read> terms: array<u32>;
@group(0) @binding(3) var<storage, read_write> sums: array<Sum>;

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u, @builtin(num_workgroups) groups: vec3u) {
  if (id.x >= parameters.rows) {
    return;
  }
  for (var output = id.y; output < parameters.columns; output += groups.y) {
    addTerms(id.x, output);
  }
}

fn addTerms(row: u32, output: u32) {
  let place = output * parameters.rows + row;
  var sum = select(sums[place], Sum(), parameters.isFirst == 1u);
  for (var term = terms[output]; term < terms[output + 1u]; term += 2u) {
    let value = values[terms[term] * parameters.paddedRows + row];
    sum = plus(sum, bitcast<f32>(terms[term + 1u]) * value);
  }
  sums[place] = sum;
}
`;
