import type { Integer } from '../values/types';
import { bitsAt, MAX_NUMBER_BITS, POWERS_OF_TWO, putBits } from './bits';

const NO_BYTES = Buffer.alloc(0);
const MIN_CAPACITY = 64;
/** Below this, a loop beats the call into the runtime. */
const SHORT_COPY_BYTES = 32;

/** A growing run of output bits, all in one bit order. */
export class Segment {
  bytes: Buffer = NO_BYTES;
  /** In bits. */
  length = 0;

  constructor(public lsbFirst: boolean) {}

  /** Makes room for more bits, and returns the index of the byte that the next bit falls in. */
  reserve(bits: number): number {
    const index = Math.floor(this.length / 8);
    if ((this.bytes.length - index - 1) * 8 < bits) {
      const larger = Buffer.allocUnsafe(Math.max(MIN_CAPACITY, (index + Math.ceil(bits / 8) + 1) * 2));
      if (this.length > 0) this.bytes.copy(larger, 0, 0, index + 1);
      this.bytes = larger;
    }
    return index;
  }

  /** Writes up to 8 bits. */
  writeBits(value: number, count: number): void {
    const index = this.reserve(count);
    putBits(this.bytes, index, this.length & 7, value, count, this.lsbFirst);
    this.length += count;
  }

  writeUnits(units: Uint8Array, unitBits = 8, count = units.length): void {
    if (unitBits !== 8 || (this.length & 7) !== 0) {
      for (let at = 0; at < count; at++) this.writeBits(units[at], unitBits);
      return;
    }
    const index = this.reserve(count * 8);
    const { bytes } = this;
    if (count < SHORT_COPY_BYTES) for (let at = 0; at < count; at++) bytes[index + at] = units[at];
    else bytes.set(count === units.length ? units : units.subarray(0, count), index);
    this.length += count * 8;
  }

  repeatUnits(units: Uint8Array, unitBits: number, times: number): void {
    if (units.length === 1 && unitBits === 8) this.fill(units[0], times * 8);
    else for (let done = 0; done < times; done++) this.writeUnits(units, unitBits);
  }

  /** Writes the first `bits` bits of `bytes`. */
  writeBitString(bytes: Uint8Array, bits: number): void {
    const whole = Math.floor(bits / 8);
    const rest = bits & 7;
    this.writeUnits(bytes, 8, whole);
    if (rest > 0) this.writeBits(bitsAt(bytes, whole, 0, rest, this.lsbFirst), rest);
  }

  /** Writes text that is known to be ASCII. */
  writeAscii(text: string): void {
    if ((this.length & 7) !== 0) {
      this.writeUnits(Buffer.from(text, 'latin1'));
      return;
    }
    const index = this.reserve(text.length * 8);
    const { bytes } = this;
    for (let at = 0; at < text.length; at++) bytes[index + at] = text.charCodeAt(at);
    this.length += text.length * 8;
  }

  writeUnsigned(value: Integer, bits: number, littleEndian: boolean): void {
    if (typeof value === 'bigint' || bits > MAX_NUMBER_BITS) {
      this.writeWideUnsigned(BigInt(value), bits, littleEndian);
      return;
    }
    for (let done = 0; done < bits; done += 8) {
      const count = Math.min(8, bits - done);
      const shift = littleEndian ? done : bits - done - count;
      this.writeBits((value / POWERS_OF_TWO[shift]) & ((1 << count) - 1), count);
    }
  }

  private writeWideUnsigned(value: bigint, bits: number, littleEndian: boolean): void {
    for (let done = 0; done < bits; done += 8) {
      const count = Math.min(8, bits - done);
      const shift = littleEndian ? done : bits - done - count;
      this.writeBits(Number(BigInt.asUintN(count, value >> BigInt(shift))), count);
    }
  }

  /** Writes whole fill bytes, then as many of the fill byte's low bits as are left, as Daffodil does. */
  fill(fillByte: number, bits: number): void {
    const whole = Math.floor(bits / 8);
    if ((this.length & 7) === 0) {
      const index = this.reserve(bits);
      const { bytes } = this;
      if (whole < SHORT_COPY_BYTES) for (let at = 0; at < whole; at++) bytes[index + at] = fillByte;
      else bytes.fill(fillByte, index, index + whole);
      this.length += whole * 8;
    } else for (let count = 0; count < whole; count++) this.writeBits(fillByte, 8);
    const rest = bits & 7;
    if (rest > 0) this.writeBits(fillByte & ((1 << rest) - 1), rest);
  }
}
