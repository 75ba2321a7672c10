import { noteGrowth } from '../run/heap';
import { toInteger } from '../values/integers';
import type { Integer } from '../values/types';
import { AsciiPage } from './ascii-page';
import { bitsAt, MAX_NUMBER_BITS } from './bits';
import { type Encoding, MAX_CHARACTER_BYTES } from './encoding';
import { type ByteSource, CHUNK_BYTES } from './source';

/** Below this, a loop beats making a view and calling into the runtime. */
const SHORT_COPY_BYTES = 64;

/** A window over the data being parsed. Positions are bits from the start of the data. */
export class Input {
  position = 0;
  /** Where the enclosing box of known length ends. */
  limit = Number.POSITIVE_INFINITY;
  lsbFirst = false;
  bytes: Buffer;
  /** The position of `bytes[0]`. */
  base = 0;
  /** The position after the last bit loaded. */
  loaded: number;
  /** Absent once all of the data is loaded. */
  private source: ByteSource | undefined;
  /** Nothing from here on is let go, even if it is released. */
  pinned = Number.POSITIVE_INFINITY;
  /** Where a position lies in the stored data. It differs only for what a layer has decoded. */
  storedPosition = (position: number): number => position;
  private releasedTo = 0;
  private readonly page = new AsciiPage();

  constructor(
    data: Uint8Array | ByteSource,
    private readonly bitLength = Number.POSITIVE_INFINITY,
  ) {
    if (data instanceof Uint8Array) {
      this.bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
      this.loaded = data.length * 8;
    } else {
      this.bytes = Buffer.allocUnsafe(4 * CHUNK_BYTES);
      this.loaded = 0;
      this.source = data;
    }
    this.limit = bitLength;
  }

  /** Whether the data reaches to `end`, within the limit. Loading may move `bytes` and `base`. */
  reaches(end: number): boolean {
    return end <= this.limit && (end <= this.loaded || this.load(end));
  }

  /** Whether the data itself ends before `end`, whatever box the position is in. */
  endsBefore(end: number): boolean {
    return end > this.bitLength || !this.load(end);
  }

  /** How far the data can be read without loading more. */
  get available(): number {
    return Math.min(this.limit, this.loaded);
  }

  /** Whether nothing follows what is available. */
  get isExhausted(): boolean {
    return this.source === undefined || this.limit <= this.loaded;
  }

  /** Loads everything up to the limit, and returns where it ends. */
  end(): number {
    this.load(this.limit);
    return this.available;
  }

  /** Promises that nothing before the current position will be read again. */
  release(): void {
    this.releasedTo = this.position;
  }

  indexOf(position: number): number {
    return Math.floor((position - this.base) / 8);
  }

  /** The code unit of up to 8 bits at a position, or -1 past the end. */
  unitAt(position: number, bits: number): number {
    if (!this.reaches(position + bits)) return -1;
    const offset = position & 7;
    const index = this.indexOf(position);
    return bits === 8 && offset === 0 ? this.bytes[index] : bitsAt(this.bytes, index, offset, bits, this.lsbFirst);
  }

  /** The loaded units between two positions, one to a byte. The result may share the window's memory. */
  units(start: number, end: number, unitBits = 8): Uint8Array {
    if (unitBits === 8 && ((start | end) & 7) === 0) return this.bytes.subarray(this.indexOf(start), this.indexOf(end));
    const units = new Uint8Array(Math.ceil((end - start) / unitBits));
    for (let index = 0, at = start; at < end; at += unitBits) {
      const bits = Math.min(unitBits, end - at);
      const unit = bitsAt(this.bytes, this.indexOf(at), at & 7, bits, this.lsbFirst);
      units[index++] = this.lsbFirst ? unit : unit << (unitBits - bits);
    }
    return units;
  }

  /** The loaded bytes between two positions, in memory of their own. */
  copy(start: number, end: number): Uint8Array {
    const count = (end - start) / 8;
    if (((start | end) & 7) !== 0 || count > SHORT_COPY_BYTES) return Buffer.from(this.units(start, end));
    const copy = new Uint8Array(count);
    for (let index = 0, at = this.indexOf(start); index < count; ) copy[index++] = this.bytes[at++];
    return copy;
  }

  /** The unsigned integer in `bits` loaded bits. */
  unsigned(start: number, bits: number, littleEndian: boolean): Integer {
    if (bits > MAX_NUMBER_BITS) return this.wideUnsigned(start, bits, littleEndian);
    const { bytes, lsbFirst } = this;
    const offset = start & 7;
    let index = this.indexOf(start);
    let value = 0;
    let weight = 1;
    for (let left = bits; left > 0; left -= 8, index++) {
      const count = Math.min(left, 8);
      const unit = count === 8 && offset === 0 ? bytes[index] : bitsAt(bytes, index, offset, count, lsbFirst);
      if (littleEndian) {
        value += unit * weight;
        weight *= 256;
      } else value = value * (1 << count) + unit;
    }
    return value;
  }

  private wideUnsigned(start: number, bits: number, littleEndian: boolean): Integer {
    const firstBits = Math.ceil(bits / 16) * 8;
    const first = BigInt(this.unsigned(start, firstBits, littleEndian));
    const second = BigInt(this.unsigned(start + firstBits, bits - firstBits, littleEndian));
    return toInteger(
      littleEndian ? (second << BigInt(firstBits)) | first : (first << BigInt(bits - firstBits)) | second,
    );
  }

  /** The width in bits of the character at a position, or 0 if the data ends before it does. */
  characterBitsAt(position: number, encoding: Encoding): number {
    if (!this.reaches(position + encoding.unitBits)) return 0;
    let bits = encoding.characterBits;
    if (bits === 0) {
      if (encoding.extendsAscii && this.unitAt(position, 8) < 0x80) return 8;
      bits = this.varyingCharacterBytes(position, encoding) * 8;
    }
    return this.reaches(position + bits) ? bits : 0;
  }

  /** Loads no more than the character needs, because a live stream may have nothing after it yet. */
  private varyingCharacterBytes(position: number, encoding: Encoding): number {
    const longest = position + MAX_CHARACTER_BYTES * 8;
    for (;;) {
      const units = this.units(position, Math.min(longest, this.available));
      const count = encoding.unitsAt(units, 0, units.length);
      if (longest <= this.available || this.isExhausted) return count;
      if (count <= units.length && encoding.isValid(units.subarray(0, count))) return count;
      this.load(this.loaded + 8);
    }
  }

  /** Decodes loaded data. */
  text(start: number, end: number, encoding: Encoding): string {
    if (encoding.extendsAscii && ((start | end) & 7) === 0) {
      const { bytes } = this;
      const from = this.indexOf(start);
      const to = this.indexOf(end);
      let seen = 0;
      for (let at = from; at < to; at++) seen |= bytes[at];
      if (seen < 0x80) return this.page.text(bytes, from, to, this.indexOf(this.loaded));
      noteGrowth(to - from);
      return encoding.decode(bytes, from, to);
    }
    const units = this.units(start, end, encoding.unitBits);
    noteGrowth(units.length);
    return encoding.decode(units, 0, units.length);
  }

  private load(end: number): boolean {
    while (this.source && this.loaded < end) {
      if (this.bytes.length - this.indexOf(this.loaded) < CHUNK_BYTES) this.makeRoom();
      const count = this.source.read(this.bytes, this.indexOf(this.loaded));
      if (count === 0) this.source = undefined;
      this.loaded += count * 8;
    }
    return end <= this.loaded;
  }

  private makeRoom(): void {
    const from = this.indexOf(Math.min(this.releasedTo, this.pinned));
    const to = this.indexOf(this.loaded);
    const target = (to - from) * 2 > this.bytes.length ? Buffer.allocUnsafe(this.bytes.length * 2) : this.bytes;
    this.bytes.copy(target, 0, from, to);
    this.bytes = target;
    this.base += from * 8;
    this.page.forget();
  }
}
