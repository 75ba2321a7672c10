import { type Encoding, MAX_CHARACTER_BYTES } from '../io/encoding';
import type { Input } from '../io/input';
import { checkTextLength } from '../run/limits';
import { type Delimiters, NO_MATCH } from './delimiters';

function endOfText(input: Input, start: number, { characterBits, scanStep }: Encoding): number {
  const widest = characterBits || (scanStep === 1 ? 8 : MAX_CHARACTER_BYTES * 8);
  while (input.reaches(input.loaded + 1)) checkTextLength(Math.floor((input.available - start) / widest));
  return input.end();
}

/**
 * The separators and terminators that can end a delimited element, innermost first. Scopes are made as the data is
 * walked and then reused, so a compiled type serves under any delimiters, computed ones too.
 */
export class Scope {
  static readonly EMPTY = new Scope([]);

  private readonly firstUnits = new Uint8Array(256);
  /** Whether all the delimiters are made of whole, aligned bytes. */
  private readonly isBytewise: boolean;
  /** Whether two levels have delimiters that start alike, so that the longer match must be looked for. */
  readonly isAmbiguous: boolean = false;
  private readonly inner = new WeakMap<Delimiters, Scope>();
  private lastEntered: Scope | undefined;

  private constructor(readonly levels: readonly Delimiters[]) {
    this.isBytewise = levels.every(({ encoding }) => encoding.alignment === 8);
    for (const { firstUnits } of levels) {
      for (let unit = 0; unit < firstUnits.length; unit++) {
        if (firstUnits[unit] & this.firstUnits[unit]) this.isAmbiguous = true;
        this.firstUnits[unit] |= firstUnits[unit];
      }
    }
  }

  enter(delimiters: Delimiters): Scope {
    if (this.lastEntered?.levels[0] !== delimiters) {
      this.lastEntered = this.inner.get(delimiters);
      if (!this.lastEntered) {
        this.lastEntered = new Scope([delimiters, ...this.levels]);
        this.inner.set(delimiters, this.lastEntered);
      }
    }
    return this.lastEntered;
  }

  /** Where the longest delimiter at `start` ends. An empty match does not count. */
  match(input: Input, start: number): number {
    const { levels } = this;
    let longest = start;
    for (let at = 0; at < levels.length; at++) {
      const end = levels[at].match(input, start);
      if (end > longest) longest = end;
    }
    return longest > start ? longest : NO_MATCH;
  }

  /**
   * The position of the first delimiter from `start` on, or else of the end of the data. Text is refused as soon as
   * it is too long for a string, since its data may have no end.
   */
  scan(input: Input, start: number, encoding: Encoding, isText = true): number {
    if (this.levels.length === 0) return isText ? endOfText(input, start, encoding) : input.end();
    const isBytewise = this.isBytewise && encoding.scanStep === 1 && encoding.unitBits === 8 && (start & 7) === 0;
    return isBytewise ? this.scanBytes(input, start, isText) : this.scanCharacters(input, start, encoding, isText);
  }

  private scanBytes(input: Input, start: number, isText: boolean): number {
    const { firstUnits } = this;
    let position = start;
    while (input.reaches(position + 8)) {
      const { bytes } = input;
      const end = input.indexOf(input.available);
      const from = input.indexOf(position);
      let at = from;
      while (at < end && firstUnits[bytes[at]] === 0) at++;
      position += (at - from) * 8;
      if (at < end) {
        if (this.match(input, position) !== NO_MATCH) break;
        position += 8;
      }
      if (isText) checkTextLength((position - start) / 8);
    }
    return position;
  }

  private scanCharacters(input: Input, start: number, encoding: Encoding, isText: boolean): number {
    let position = start;
    for (let length = 0; this.match(input, position) === NO_MATCH; length++) {
      if (isText) checkTextLength(length);
      const bits = input.characterBitsAt(position, encoding);
      if (bits === 0) return encoding.unitBits === 8 ? input.end() : position;
      position += bits;
    }
    return position;
  }

  /** Regular expression sources for the delimiters in decoded text. */
  get patterns(): string[] {
    return this.levels.flatMap((level) => level.patterns);
  }
}
