const BITS_PER_BYTE = 8;

/** For a text that the engine reads as UTF-8: turns its bit positions into offsets in the text. */
export function offsetsByBit(text: string, utf8: Uint8Array): (bit: number) => number {
  if (utf8.length === text.length) return (bit) => Math.min(Math.floor(bit / BITS_PER_BYTE), text.length);
  const offsets = new Uint32Array(utf8.length + 1);
  let units = 0;
  for (let index = 0; index < utf8.length; index++) {
    offsets[index] = units;
    const byte = utf8[index];
    // The first byte of a sequence counts for its character, which past U+FFFF is two units.
    if (byte < 0x80 || byte >= 0xc0) units += byte >= 0xf0 ? 2 : 1;
  }
  offsets[utf8.length] = units;
  return (bit) => offsets[Math.min(Math.floor(bit / BITS_PER_BYTE), utf8.length)];
}
