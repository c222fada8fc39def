import { PRELUDE, TILE } from "./prelude.ts";

/** Adds the `parameters.columns` shares of each row's sum into the first. A share is `paddedRows` long. */
export const JOIN_SHADER = /* wgsl */ `${PRELUDE}
@group(0) @binding(1) var<storage, read_write> sums: array<Sum>;

@compute @workgroup_size(${TILE})
fn main(@builtin(global_invocation_id) id: vec3u) {
  var sum = sums[id.x];
  for (var share = 1u; share < parameters.columns; share++) {
    sum = joined(sum, sums[share * parameters.paddedRows + id.x]);
  }
  sums[id.x] = sum;
}
`;
