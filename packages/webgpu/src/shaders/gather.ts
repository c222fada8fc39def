// Shaders that copy points out of a page. `picks` gives the row of each of `parameters.columns` points.
// The page holds `parameters.rows` rows from `parameters.first` on; other points are left to other pages.

import { TILE } from "./prelude.ts";

/** How many lines of a panel one thread copies. They share a line of the device's cache. */
export const LINES_PER_THREAD = 16;

const PICKS = /* wgsl */ `
const THREADS = ${TILE}u;

@group(0) @binding(1) var<storage, read> page: array<u32>;
@group(0) @binding(2) var<storage, read> picks: array<u32>;
@group(0) @binding(3) var<storage, read_write> gathered: array<u32>;

fn isOnPage(point: u32) -> bool {
  return point < parameters.columns && placeOnPage(point) < parameters.rows;
}

// A row before the page wraps round to a large number.
fn placeOnPage(point: u32) -> u32 {
  return picks[point] - parameters.first;
}
`;

/** From dense records to panels. A workgroup fills some lines of one panel. */
export const GATHER_PANELS = /* wgsl */ `${PICKS}
const LINES = ${LINES_PER_THREAD}u;

@compute @workgroup_size(THREADS)
fn main(@builtin(global_invocation_id) id: vec3u, @builtin(num_workgroups) groups: vec3u) {
  if (!isOnPage(id.x)) {
    return;
  }
  let lines = parameters.width + 2u;
  let record = placeOnPage(id.x) * lines;
  let lane = id.x % THREADS;
  let first = (id.x - lane) * lines + lane;
  for (var start = id.y * LINES; start < lines; start += groups.y * LINES) {
    for (var line = start; line < min(lines, start + LINES); line++) {
      gathered[first + line * THREADS] = page[record + line];
    }
  }
}
`;

/** From lists to lists. A workgroup copies one. After the rows, `picks` says where each starts. */
export const GATHER_LISTS = /* wgsl */ `${PICKS}
@compute @workgroup_size(THREADS)
fn main(@builtin(workgroup_id) point: vec3u, @builtin(local_invocation_index) thread: u32) {
  if (!isOnPage(point.x)) {
    return;
  }
  let head = 4u * placeOnPage(point.x);
  let start = picks[parameters.columns + point.x];
  let words = page[head + 1u] - page[head];
  if (thread == 0u) {
    gathered[4u * point.x] = start;
    gathered[4u * point.x + 1u] = start + words;
    gathered[4u * point.x + 2u] = page[head + 2u];
    gathered[4u * point.x + 3u] = page[head + 3u];
  }
  for (var word = thread; word < words; word += THREADS) {
    gathered[start + word] = page[page[head] + word];
  }
}
`;

/** From lists to panels of `lanes` points, which begin as zeros. A workgroup writes one point. */
export function scatterShader(lanes: number): string {
  return /* wgsl */ `${PICKS}
const LANES = ${lanes}u;

@compute @workgroup_size(THREADS)
fn main(@builtin(workgroup_id) point: vec3u, @builtin(local_invocation_index) thread: u32) {
  if (!isOnPage(point.x)) {
    return;
  }
  let head = 4u * placeOnPage(point.x);
  let lane = point.x % LANES;
  let first = (point.x - lane) * (parameters.width + 2u) + lane;
  if (thread < 2u) {
    gathered[first + (parameters.width + thread) * LANES] = page[head + 2u + thread];
  }
  for (var entry = page[head] + 2u * thread; entry < page[head + 1u]; entry += 2u * THREADS) {
    gathered[first + page[entry] * LANES] = page[entry + 1u];
  }
}
`;
}
