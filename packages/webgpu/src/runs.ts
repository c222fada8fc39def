import type { Points } from "@maxmargin/core";
import { slicePoints } from "@maxmargin/core/internal";

/** A run of consecutive points that fits one buffer. */
export interface Run {
  /** The position of the first among all points. */
  readonly start: number;
  readonly count: number;
  readonly points: Points;
}

/** A run whose words are on the device. */
export interface Uploaded extends Run {
  readonly buffer: GPUBuffer;
}

/** How large a run may be. */
export interface RunLimits {
  /** Runs are made of whole tiles of this many points. One tile is a run even if it is too large. */
  readonly tile: number;
  readonly points: number;
  readonly bytes: number;
}

/** Cuts points into runs. `bytesOf` says what a tile of them takes. */
export function splitPoints(
  all: Points,
  { tile, points: most, bytes: mostBytes }: RunLimits,
  bytesOf: (tile: Points) => number,
): Run[] {
  const { length } = all.indices;
  const tileBytes = (at: number): number => bytesOf(slicePoints(all, at, at + tile));
  const runs: Run[] = [];
  for (let start = 0, end = tile; start < length; start = end, end += tile) {
    let bytes = tileBytes(start);
    for (; end < length && end + tile - start <= most; end += tile) {
      bytes += tileBytes(end);
      if (bytes > mostBytes) break;
    }
    const points = slicePoints(all, start, end);
    runs.push({ start, count: points.indices.length, points });
  }
  return runs;
}
