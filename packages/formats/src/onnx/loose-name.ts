/** What is the same for a column's name and for what skl2onnx makes of it, which has `_` for each sign. */
export function looseName(name: string): string {
  return name.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();
}
