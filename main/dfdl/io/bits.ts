/** Reads up to 8 bits that start `offset` bits into `bytes[index]`. */
export function bitsAt(bytes: Uint8Array, index: number, offset: number, count: number, lsbFirst: boolean): number {
  const next = offset + count > 8 ? bytes[index + 1] : 0;
  const shifted = lsbFirst
    ? (bytes[index] | (next << 8)) >> offset
    : ((bytes[index] << 8) | next) >> (16 - offset - count);
  return shifted & ((1 << count) - 1);
}

/** Writes up to 8 bits, `offset` bits into `bytes[index]`, and clears the bits after them in their last byte. */
export function putBits(
  bytes: Uint8Array,
  index: number,
  offset: number,
  value: number,
  count: number,
  lsbFirst: boolean,
): void {
  if (lsbFirst) {
    const pair = (bytes[index] & ((1 << offset) - 1)) | (value << offset);
    bytes[index] = pair;
    if (offset + count > 8) bytes[index + 1] = pair >> 8;
  } else {
    const pair = ((bytes[index] & (0xff00 >> offset)) << 8) | (value << (16 - offset - count));
    bytes[index] = pair >> 8;
    if (offset + count > 8) bytes[index + 1] = pair;
  }
}

/** The bits to add to a position to reach a multiple of `alignment`. */
export function alignmentGap(position: number, alignment: number): number {
  const excess = position % alignment;
  return excess === 0 ? 0 : alignment - excess;
}

/** Integers up to this wide are computed as numbers, wider ones as bigints. */
export const MAX_NUMBER_BITS = 52;

export const POWERS_OF_TWO: readonly number[] = Array.from({ length: MAX_NUMBER_BITS + 2 }, (_, bits) => 2 ** bits);
