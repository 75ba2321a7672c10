import { type Encoding, MAX_CHARACTER_BYTES } from '../io/encoding';
import type { Input } from '../io/input';
import type { Pattern } from '../patterns/pattern';
import { NO_MATCH } from './delimiters';

const FIRST_WINDOW_UNITS = 32 * 1024;

/** Decoded text ahead of the parser, kept between matches so that the data is decoded about once. */
export class PatternWindow {
  private input: Input | undefined;
  private encoding: Encoding | undefined;
  private lsbFirst = false;
  private start = 0;
  private end = 0;
  private text = '';
  /** The unit at which each UTF-16 code unit of the text starts, unless characters are all one width. */
  private offsets: Uint32Array | undefined;
  private characterBits = 8;

  /** Where a match at the input's position ends. The pattern sees no more than `maxCharacters` for certain. */
  match(input: Input, encoding: Encoding, pattern: Pattern, maxCharacters: number): number {
    const isCurrent = input === this.input && encoding === this.encoding && input.lsbFirst === this.lsbFirst;
    if (!isCurrent || this.indexOf(input.position) < 0) this.decode(input, encoding, FIRST_WINDOW_UNITS);
    for (;;) {
      const index = this.indexOf(input.position);
      const text = input.limit < this.end ? this.text.slice(0, this.indexBefore(input.limit)) : this.text;
      const isAll = this.end >= input.available && input.isExhausted;
      if (isAll || text.length - index >= maxCharacters || !pattern.needsMore(text, index)) {
        const length = pattern.matchLength(text, index);
        return length < 0 ? NO_MATCH : this.positionOf(index + length);
      }
      if (input.available - this.end <= MAX_CHARACTER_BYTES * 8) input.reaches(Math.min(input.loaded + 8, input.limit));
      this.decode(input, encoding, Math.max(FIRST_WINDOW_UNITS, (4 * (this.end - input.position)) / encoding.unitBits));
    }
  }

  private decode(input: Input, encoding: Encoding, maxUnits: number): void {
    const { unitBits, characterBits } = encoding;
    const start = input.position;
    const end = Math.min(input.available, start + maxUnits * unitBits);
    const wholeEnd = end - ((end - start) % (characterBits || unitBits));
    const isLast = end === input.available && input.isExhausted;
    Object.assign(this, { input, encoding, start, lsbFirst: input.lsbFirst });
    this.text = input.text(start, wholeEnd, encoding);
    this.characterBits = characterBits || unitBits;
    const isRegular = this.text.length * this.characterBits === wholeEnd - start;
    this.offsets = isRegular ? undefined : this.measure(input.units(start, wholeEnd, unitBits), encoding);
    // The window's edge may have cut the last character in two.
    if (!isLast && characterBits === 0 && this.text.endsWith('\uFFFD')) this.text = this.text.slice(0, -1);
    this.end = isLast ? end : this.positionOf(this.text.length);
  }

  private measure(units: Uint8Array, encoding: Encoding): Uint32Array {
    const { text } = this;
    const offsets = new Uint32Array(text.length + 1);
    for (let index = 0, unit = 0; index < text.length; index++) {
      offsets[index] = unit;
      if ((text.codePointAt(index) as number) > 0xffff) offsets[++index] = unit;
      unit += encoding.unitsAt(units, unit, units.length);
    }
    offsets[text.length] = units.length;
    return offsets;
  }

  private positionOf(index: number): number {
    return this.start + (this.offsets ? this.offsets[index] * 8 : index * this.characterBits);
  }

  /** The index of the character that starts at a position, or -1. */
  private indexOf(position: number): number {
    if (position < this.start || position > this.end) return -1;
    const index = this.indexBefore(position);
    return this.positionOf(index) === position ? index : -1;
  }

  /** The index of the last character that starts at or before a position. */
  private indexBefore(position: number): number {
    const { offsets } = this;
    if (!offsets) return Math.floor((position - this.start) / this.characterBits);
    const unit = (position - this.start) / 8;
    let low = 0;
    for (let high = this.text.length; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (offsets[middle] <= unit) low = middle;
      else high = middle - 1;
    }
    return low > 0 && offsets[low - 1] === offsets[low] ? low - 1 : low;
  }
}
