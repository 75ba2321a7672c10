import type { ByteSink } from '../api';
import { CHUNK_BYTES } from '../io/source';
import { type Fragment, viewOf, WORD_BYTES } from './fragment';

const HEX_DIGITS = Buffer.from('0123456789ABCDEF');

/** Gathers UTF-8 into pieces for a sink. */
export class ByteWriter {
  private bytes = Buffer.allocUnsafe(CHUNK_BYTES);
  private view = viewOf(this.bytes);
  private length = 0;

  constructor(private readonly sink: ByteSink) {}

  fragment({ words, length }: Fragment): void {
    this.reserve(length + WORD_BYTES);
    const { view } = this;
    for (let at = 0, to = this.length; at < words.length; at++, to += WORD_BYTES) view.setInt32(to, words[at], true);
    this.length += length;
  }

  /** Writes text if all its characters are ASCII ones marked in `isPlain`, and says whether they are. */
  plain(text: string, isPlain: Uint8Array): boolean {
    this.reserve(text.length);
    const { bytes } = this;
    let to = this.length;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= isPlain.length || isPlain[code] === 0) return false;
      bytes[to++] = code;
    }
    this.length = to;
    return true;
  }

  /** Writes a whole number from 0 to 2^31 - 1. */
  digits(value: number): void {
    let count = 1;
    for (let power = 10; power <= value; power *= 10) count++;
    this.reserve(count);
    const { bytes, length } = this;
    for (let to = length + count - 1, rest = value; to >= length; to--) {
      const tenth = (rest / 10) | 0;
      bytes[to] = 48 + rest - tenth * 10;
      rest = tenth;
    }
    this.length += count;
  }

  hex(value: Uint8Array): void {
    this.reserve(value.length * 2);
    const { bytes } = this;
    let to = this.length;
    for (let at = 0; at < value.length; at++) {
      bytes[to++] = HEX_DIGITS[value[at] >> 4];
      bytes[to++] = HEX_DIGITS[value[at] & 15];
    }
    this.length = to;
  }

  text(text: string): void {
    this.reserve(text.length * 3);
    this.length += this.bytes.write(text, this.length, 'utf8');
  }

  flush(): void {
    if (this.length > 0) this.sink(this.bytes.subarray(0, this.length));
    this.length = 0;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    this.flush();
    if (count <= this.bytes.length) return;
    this.bytes = Buffer.allocUnsafe(count);
    this.view = viewOf(this.bytes);
  }
}

/** A table for `plain`: the printable ASCII characters, but for some. */
export function printableExcept(special: string): Uint8Array {
  return Uint8Array.from({ length: 0x7f }, (_, code) =>
    Number(code >= 0x20 && !special.includes(String.fromCharCode(code))),
  );
}
