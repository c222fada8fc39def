import type { Allocator } from "../backend/workspace.ts";

/** Room for doubles, with unspecified contents. Unlike zeros, it costs nothing until it is written. */
export function reserveDoubles(allocator: Allocator, length: number): Float64Array {
  const { buffer, byteOffset } = allocator.kernelValues("float64", length);
  return new Float64Array(buffer, byteOffset, length);
}
