// Arrow describes its data in FlatBuffers, whose lists begin with their lengths. The library trusts
// those, so one damaged byte could make it build a list of a billion items. They are checked first.
//
// A table begins with the way back to the list of its fields' offsets, where 0 means absent. The
// fields' numbers below are those of Arrow's Message.fbs, Schema.fbs and File.fbs.

const MESSAGE = { kind: 1, header: 2, bodyLength: 3, metadata: 4 };
const KINDS = { schema: 1, dictionary: 2, batch: 3 };
const FIELD = { kind: 2, type: 3, children: 5, metadata: 6 };
const UNION = { kind: 14, typeIds: 1 };
const SCHEMA = { fields: 1, metadata: 2 };
const BATCH = { rows: 0, nodes: 1, buffers: 2, compression: 3, bufferCounts: 4 };
const NODE_BYTES = 16;
// A value takes at least a bit, and Zstandard packs 128 KiB of equal bytes into 4.
const VALUES_PER_BYTE = { plain: 8, compressed: 2 ** 18 };
const MAX_VALUES = 2 ** 29;
const DICTIONARY_BATCH = 1;
const FOOTER = { schema: 1, blockLists: [2, 3], metadata: 4 };
const BLOCK_BYTES = 24;
// The footer's length and the word ARROW1 end a file.
const TRAILER_BYTES = 10;
const CONTINUATION = -1;

/** Throws if the lists of a file or a stream claim more items than it has bytes. */
export function checkLists(bytes: Uint8Array, isStream: boolean): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const int = (at: number): number => view.getInt32(at, true);
  const follow = (at: number): number => at + int(at);
  let room = bytes.length;

  function fieldAt(table: number, field: number): number | undefined {
    const offsets = table - int(table);
    const entry = 4 + 2 * field;
    const offset = entry < view.getInt16(offsets, true) ? view.getInt16(offsets + entry, true) : 0;
    return offset === 0 ? undefined : table + offset;
  }

  function tableAt(table: number, field: number): number[] {
    const at = fieldAt(table, field);
    return at === undefined ? [] : [follow(at)];
  }

  function kindAt(table: number, field: number): number | undefined {
    const at = fieldAt(table, field);
    return at === undefined ? undefined : view.getUint8(at);
  }

  function spend(items: number): void {
    room -= 1 + Math.abs(items);
    if (room < 0) throw new Error("a list is longer than the file");
  }

  /** Where the items of a list are. */
  function itemsAt(table: number, field: number, itemBytes = 4): number[] {
    return tableAt(table, field).flatMap((list) => {
      const length = int(list);
      spend(length);
      return Array.from({ length }, (_, item) => list + 4 + item * itemBytes);
    });
  }

  function checkField(field: number): void {
    itemsAt(field, FIELD.metadata);
    if (kindAt(field, FIELD.kind) === UNION.kind)
      for (const type of tableAt(field, FIELD.type)) itemsAt(type, UNION.typeIds);
    itemsAt(field, FIELD.children).map(follow).forEach(checkField);
  }

  function checkSchema(schema: number): void {
    itemsAt(schema, SCHEMA.metadata);
    itemsAt(schema, SCHEMA.fields).map(follow).forEach(checkField);
  }

  function longAt(table: number, field: number): number {
    const at = fieldAt(table, field);
    return at === undefined ? 0 : Number(view.getBigInt64(at, true));
  }

  /** A column of nothing but missing values takes no room, so it may be as long as its batch of rows. */
  function checkBatch(batch: number, bodyLength: number, isDictionary: boolean): void {
    itemsAt(batch, BATCH.buffers);
    for (const count of itemsAt(batch, BATCH.bufferCounts, 8)) spend(int(count));
    const packing = fieldAt(batch, BATCH.compression) === undefined ? "plain" : "compressed";
    const rows = longAt(batch, BATCH.rows);
    const most = Math.max(bodyLength * VALUES_PER_BYTE[packing], isDictionary ? 0 : rows);
    const lengths = itemsAt(batch, BATCH.nodes, NODE_BYTES).map((node) =>
      view.getBigInt64(node, true),
    );
    if (
      lengths.some((length) => length > Math.min(most, MAX_VALUES)) ||
      Number(lengths[0] ?? rows) !== rows
    )
      throw new Error("a column is longer than its data");
  }

  /** Returns where the next message begins, if one may. */
  function checkMessage(start: number): number | undefined {
    const at = int(start) === CONTINUATION ? start + 4 : start;
    const length = int(at);
    if (length === 0) return undefined;
    const message = follow(at + 4);
    const kind = kindAt(message, MESSAGE.kind);
    const bodyLength = longAt(message, MESSAGE.bodyLength);
    itemsAt(message, MESSAGE.metadata);
    for (const header of tableAt(message, MESSAGE.header)) {
      if (kind === KINDS.schema) checkSchema(header);
      const inner = kind === KINDS.dictionary ? tableAt(header, DICTIONARY_BATCH) : [];
      for (const batch of kind === KINDS.batch ? [header] : inner)
        checkBatch(batch, bodyLength, kind === KINDS.dictionary);
    }
    if (length < 0 || bodyLength < 0) throw new Error("a message has a negative length");
    return at + 4 + length + bodyLength;
  }

  if (isStream) {
    let next: number | undefined = 0;
    while (next !== undefined && next < bytes.length) next = checkMessage(next);
    return;
  }
  const end = bytes.length - TRAILER_BYTES;
  const footer = follow(end - int(end));
  itemsAt(footer, FOOTER.metadata);
  tableAt(footer, FOOTER.schema).forEach(checkSchema);
  for (const list of FOOTER.blockLists) {
    for (const block of itemsAt(footer, list, BLOCK_BYTES))
      checkMessage(Number(view.getBigInt64(block, true)));
  }
}
