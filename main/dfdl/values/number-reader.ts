import type { Affixes, NumberPattern } from './number-pattern';
import { endOfDigits, isDigit, valueOfDigits } from './numerals';
import { isIntegerType } from './primitives';
import type { Invalid, PrimitiveType, Value } from './types';

export interface ReadSymbols {
  readonly decimalSeparators: readonly string[];
  readonly groupingSeparator: string;
  readonly exponentRep: string;
  /** Only floats and doubles have these two. */
  readonly infinityRep: string | undefined;
  readonly nanRep: string | undefined;
}

/** One way in which a number may be framed. */
interface Frame extends Affixes {
  readonly negative: boolean;
}

const NO_MATCH = -1;
const WHITE_SPACE = /[\s\u200e\u200f\u061c]/g;
/** Lax parsing takes these for a grouping separator too. */
const OTHER_GROUPING_SEPARATORS = " \u00a0\u202f'\u2019";

function isWhiteSpace(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code <= 0x20 || (code >= 0xa0 && text[index].search(WHITE_SPACE) === 0);
}

function strictFrames({ positive, negative }: NumberPattern): Frame[] {
  return [
    { ...positive, negative: false },
    { ...negative, negative: true },
  ];
}

/** Lax parsing ignores white space in affixes, lets either affix be missing, and always takes '-' for a sign. */
function laxFrames(pattern: NumberPattern): Frame[] {
  const whole = strictFrames(pattern).map(({ prefix, suffix, negative }) => ({
    prefix: prefix.replace(WHITE_SPACE, ''),
    suffix: suffix.replace(WHITE_SPACE, ''),
    negative: negative || prefix === '-',
  }));
  const halves = whole.flatMap((frame) => [
    { ...frame, suffix: '' },
    { ...frame, prefix: '' },
  ]);
  const bare = { prefix: '', suffix: '', negative: false };
  return [...whole, bare, ...halves.filter(({ prefix, suffix }) => prefix !== '' || suffix !== '')];
}

/** Reads text against a number pattern, following ICU's strict and lenient parsing. */
export class NumberReader {
  private readonly frames: readonly Frame[];
  private readonly pad: string | undefined;
  private readonly ignoreCase: boolean;

  // What the last call of `number` found.
  private digits = '';
  private exponent = 0;

  constructor(
    private readonly type: PrimitiveType,
    private readonly pattern: NumberPattern,
    private readonly symbols: ReadSymbols,
    private readonly lax: boolean,
    ignoreCase: boolean,
  ) {
    this.frames = lax ? laxFrames(pattern) : strictFrames(pattern);
    this.ignoreCase = ignoreCase || lax;
    const pad = pattern.padding?.character;
    this.pad = pad !== undefined && isDigit(pad.charCodeAt(0)) ? undefined : pad;
  }

  /** Undefined where the text does not follow the pattern. */
  read(text: string): Value | Invalid | undefined {
    if (this.symbols.nanRep !== undefined && this.endsWith(text, 0, this.symbols.nanRep)) return Number.NaN;
    for (const frame of this.frames) {
      const value = this.readFramed(text, frame);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  private readFramed(text: string, frame: Frame): Value | Invalid | undefined {
    let index = this.affix(text, 0, frame.prefix);
    if (index === NO_MATCH) return undefined;
    index = this.skipFiller(text, index);
    let { negative } = frame;
    if (this.lax && !negative && (text[index] === '-' || text[index] === '+')) {
      negative = text[index] === '-';
      index = this.skipFiller(text, index + 1);
    }
    const { infinityRep } = this.symbols;
    if (infinityRep !== undefined && this.has(text, index, infinityRep)) {
      if (this.endsWith(text, index + infinityRep.length, frame.suffix)) return negative ? -Infinity : Infinity;
    }
    index = this.number(text, index);
    if (index === NO_MATCH || !this.endsWith(text, index, frame.suffix)) return undefined;
    return valueOfDigits(this.type, negative, this.digits, this.exponent - (this.pattern.virtualPoint ?? 0));
  }

  private has(text: string, index: number, symbol: string): boolean {
    if (text.startsWith(symbol, index)) return true;
    return this.ignoreCase && text.slice(index, index + symbol.length).toLowerCase() === symbol.toLowerCase();
  }

  /** The length of the pad character or ignorable white space at `index`. */
  private fillerAt(text: string, index: number): number {
    if (this.pad !== undefined && text.startsWith(this.pad, index)) return this.pad.length;
    return this.lax && index < text.length && isWhiteSpace(text, index) ? 1 : 0;
  }

  private skipFiller(text: string, start: number): number {
    let index = start;
    for (let length = this.fillerAt(text, index); length > 0; length = this.fillerAt(text, index)) index += length;
    return index;
  }

  /** The index after an affix and any filler before it. The affix may itself start with the pad character. */
  private affix(text: string, start: number, affix: string): number {
    let index = start;
    while (!this.has(text, index, affix)) {
      const length = this.fillerAt(text, index);
      if (length === 0) return this.lax ? this.spacedAffix(text, index, affix) : NO_MATCH;
      index += length;
    }
    return index + affix.length;
  }

  private spacedAffix(text: string, start: number, affix: string): number {
    let index = start;
    for (const character of affix) {
      while (index < text.length && isWhiteSpace(text, index)) index++;
      if (!this.has(text, index, character)) return NO_MATCH;
      index += character.length;
    }
    return index;
  }

  private endsWith(text: string, start: number, affix: string): boolean {
    const index = this.affix(text, start, affix);
    return index !== NO_MATCH && this.skipFiller(text, index) === text.length;
  }

  private number(text: string, start: number): number {
    let index = endOfDigits(text, start);
    this.digits = text.slice(start, index);
    this.exponent = 0;
    if (this.pattern.grouping) index = this.groups(text, index, this.pattern.grouping);
    if (index === NO_MATCH) return NO_MATCH;
    const point = this.decimalSeparatorAt(text, index);
    if (point !== undefined) {
      if (!this.lax && !this.pattern.hasPoint && isIntegerType(this.type)) return NO_MATCH;
      const fractionStart = index + point.length;
      index = endOfDigits(text, fractionStart);
      this.digits += text.slice(fractionStart, index);
      this.exponent = fractionStart - index;
    }
    return this.digits === '' ? NO_MATCH : this.exponentPart(text, index);
  }

  private decimalSeparatorAt(text: string, index: number): string | undefined {
    return this.symbols.decimalSeparators.find((separator) => text.startsWith(separator, index));
  }

  private groupingSeparatorAt(text: string, index: number): string | undefined {
    const { groupingSeparator } = this.symbols;
    if (text.startsWith(groupingSeparator, index)) return groupingSeparator;
    const isOther = this.lax && index < text.length && OTHER_GROUPING_SEPARATORS.includes(text[index]);
    return isOther && this.decimalSeparatorAt(text, index) === undefined ? text[index] : undefined;
  }

  /** Reads the groups after the first. Separators may be left out, but those that are there must be well placed. */
  private groups(text: string, start: number, { primary, secondary }: { primary: number; secondary: number }): number {
    const separator = this.groupingSeparatorAt(text, start);
    if (separator === undefined) return start;
    let index = start;
    let size = this.digits.length;
    while (text.startsWith(separator, index) && isDigit(text.charCodeAt(index + separator.length))) {
      const fits = index === start ? size > 0 && size <= secondary : size === secondary;
      if (!this.lax && !fits) return NO_MATCH;
      const groupStart = index + separator.length;
      index = endOfDigits(text, groupStart);
      size = index - groupStart;
      // Even lax parsing refuses a lone digit, as in "1,5": that is more likely a decimal comma.
      if (size === 1 && primary > 1 && secondary > 1) return NO_MATCH;
      this.digits += text.slice(groupStart, index);
    }
    return this.lax || index === start || size === primary ? index : NO_MATCH;
  }

  private exponentPart(text: string, start: number): number {
    const { exponentRep } = this.symbols;
    if (start === text.length || !this.has(text, start, exponentRep)) return start;
    const signStart = start + exponentRep.length;
    const digitsStart = text[signStart] === '-' || text[signStart] === '+' ? signStart + 1 : signStart;
    const end = endOfDigits(text, digitsStart);
    if (end === digitsStart) return start;
    this.exponent += Number(text.slice(signStart, end));
    return end;
  }
}
