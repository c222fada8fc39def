const ALIGNMENT = 8;

interface ArrayType {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: SharedArrayBuffer, offset: number | undefined, length: number): ArrayBufferView;
}

const ARRAY_TYPES: readonly ArrayType[] = [Float64Array, Float32Array, Int32Array, Uint8Array];

/** Rebuilds plain data with each typed array replaced. */
function mapArrays<T>(value: T, replace: (array: ArrayBufferView) => ArrayBufferView): T;
function mapArrays(value: unknown, replace: (array: ArrayBufferView) => ArrayBufferView): unknown {
  if (ArrayBuffer.isView(value)) return replace(value);
  if (Array.isArray(value)) return value.map((item) => mapArrays(item, replace));
  const isRecord = typeof value === "object" && value !== null && value.constructor === Object;
  if (!isRecord) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapArrays(item, replace)]),
  );
}

/** A copy of plain data whose typed arrays lie in one shared buffer, so that sending it copies none. */
export function toShared<T>(value: T): T {
  const offsets = new Map<ArrayBufferView, number>();
  let bytes = 0;
  mapArrays(value, (array) => {
    if (!offsets.has(array)) {
      offsets.set(array, bytes);
      bytes += Math.ceil(array.byteLength / ALIGNMENT) * ALIGNMENT;
    }
    return array;
  });
  const buffer = new SharedArrayBuffer(bytes);
  return mapArrays(value, (array) => {
    const Type = ARRAY_TYPES.find((each) => array instanceof each);
    if (!Type) return array;
    const offset = offsets.get(array);
    new Uint8Array(buffer, offset).set(
      new Uint8Array(array.buffer, array.byteOffset, array.byteLength),
    );
    return new Type(buffer, offset, array.byteLength / Type.BYTES_PER_ELEMENT);
  });
}
