import { SettingError } from './types';

export type PadPosition = 'beforePrefix' | 'afterPrefix' | 'beforeSuffix' | 'afterSuffix';

export interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

/** What the number part of a pattern says about digits. */
export interface DigitLayout {
  readonly minimumIntegerDigits: number;
  /** All digit places before the point. In scientific notation the exponent is a multiple of it. */
  readonly integerPlaces: number;
  readonly minimumFractionDigits: number;
  readonly maximumFractionDigits: number;
  readonly significantDigits: { readonly minimum: number; readonly maximum: number } | undefined;
  readonly grouping: { readonly primary: number; readonly secondary: number } | undefined;
  readonly hasPoint: boolean;
  readonly exponent: { readonly minimumDigits: number; readonly showsPlus: boolean } | undefined;
  /** From V or P: the data is the value times ten to this power. */
  readonly virtualPoint: number | undefined;
  /** What the digits 1 to 9 ask to round to, or zero. */
  readonly increment: string;
}

/** A dfdl:textNumberPattern, taken apart. */
export interface NumberPattern extends DigitLayout {
  readonly positive: Affixes;
  readonly negative: Affixes;
  readonly padding: { readonly character: string; readonly position: PadPosition; readonly width: number } | undefined;
  /** The part of the negative subpattern that has no effect, where it is more than one digit place. */
  readonly ignoredNegativePart: string | undefined;
}

interface Subpattern extends Affixes {
  readonly number: string;
  readonly exponent: string;
  readonly pad: { readonly character: string; readonly position: PadPosition } | undefined;
}

/** V and P are special only beside a digit place, so that words in a prefix need no quotes. */
const NUMBER = /(?:V|P+)?[#@\d,.][#@\d,.VP]*/y;
const EXPONENT = /(?:E\+?|\+)0+/y;
const AFFIX_END = /[;*#@\d,.]|(?:V|P+)[#@\d]/y;

class PatternScanner {
  private index = 0;
  private pad: Subpattern['pad'];

  constructor(private readonly pattern: string) {}

  subpatterns(): [Subpattern, Subpattern | undefined] {
    const positive = this.subpattern();
    const negative = this.take(/;/y) && this.index < this.pattern.length ? this.subpattern() : undefined;
    if (this.index < this.pattern.length) {
      throw invalidPattern(
        this.pattern,
        `the '${this.pattern[this.index]}' at position ${this.index + 1} needs quotes`,
      );
    }
    return [positive, negative];
  }

  private subpattern(): Subpattern {
    this.pad = undefined;
    this.padSpecifier('beforePrefix');
    const prefix = this.affix();
    this.padSpecifier('afterPrefix');
    const number = this.take(NUMBER);
    const exponent = this.take(EXPONENT);
    this.padSpecifier('beforeSuffix');
    const suffix = this.affix();
    this.padSpecifier('afterSuffix');
    return { prefix, number, exponent, suffix, pad: this.pad };
  }

  private peek(token: RegExp): string {
    token.lastIndex = this.index;
    return token.exec(this.pattern)?.[0] ?? '';
  }

  private take(token: RegExp): string {
    const text = this.peek(token);
    this.index += text.length;
    return text;
  }

  private padSpecifier(position: PadPosition): void {
    if (!this.take(/\*/y)) return;
    if (this.pad) throw invalidPattern(this.pattern, 'it has more than one pad specifier');
    const character = this.literal();
    if ([...character].length !== 1) throw invalidPattern(this.pattern, "one pad character must follow '*'");
    this.pad = { character, position };
  }

  private affix(): string {
    let text = '';
    while (this.index < this.pattern.length && !this.peek(AFFIX_END)) text += this.literal();
    return text;
  }

  private literal(): string {
    if (this.take(/''/y)) return "'";
    if (this.pattern[this.index] !== "'") return this.take(/./suy);
    const quoted = this.take(/'(?:[^']|'')*'/y);
    if (!quoted) throw invalidPattern(this.pattern, 'a quote is not closed');
    return quoted.slice(1, -1).replaceAll("''", "'");
  }
}

export function invalidPattern(pattern: string, reason: string): SettingError {
  return new SettingError(`dfdl:textNumberPattern "${pattern}" is not valid: ${reason}`);
}

function count(text: string, symbols: RegExp): number {
  return text.match(symbols)?.length ?? 0;
}

function virtualPointOf(pattern: string, { number, exponent, pad }: Subpattern): number | undefined {
  if (!/[VP]/.test(number)) return undefined;
  if (pad) throw invalidPattern(pattern, "V and P cannot be used with '*'");
  if (number.includes('V')) {
    if (/^#*\d*V\d*$/.test(number) && /\d/.test(number)) return number.length - number.indexOf('V') - 1;
    throw invalidPattern(pattern, "a number with V is any '#', then digits, then one V, then digits");
  }
  if (exponent) throw invalidPattern(pattern, 'P cannot be used with an exponent');
  if (/^P+\d+$/.test(number)) return number.length;
  if (/^#*\d+P+$/.test(number)) return -count(number, /P/g);
  throw invalidPattern(pattern, "a number with P is either P and then digits, or any '#', then digits, then P");
}

function groupingOf(pattern: string, integerPart: string): DigitLayout['grouping'] {
  const sizes = integerPart.split(',').map((group) => group.length);
  if (sizes.length === 1) return undefined;
  if (sizes.includes(0, 1)) throw invalidPattern(pattern, "a digit place must follow each ','");
  const primary = sizes[sizes.length - 1];
  return { primary, secondary: sizes.length > 2 ? sizes[sizes.length - 2] : primary };
}

function digitLayoutOf(pattern: string, positive: Subpattern): DigitLayout {
  const virtualPoint = virtualPointOf(pattern, positive);
  const number = positive.number.replace(/[VP]/g, '');
  const grouping = groupingOf(pattern, number.split('.')[0]);
  if (grouping && positive.exponent) throw invalidPattern(pattern, 'scientific notation cannot have grouping');
  const places = number.replaceAll(',', '');
  const significant = /^#*(@+)(#*)$/.exec(places);
  if (!significant && places.includes('@')) {
    throw invalidPattern(pattern, "the '@' must be together, with only '#' around them");
  }
  if (!significant && (!/^#*\d*(?:\.\d*#*)?$/.test(places) || /\..*,/.test(number))) {
    throw invalidPattern(pattern, "a number is any '#', then digits, and after one '.' digits, then any '#'");
  }
  const [integerPart, fractionPart = ''] = places.split('.');
  return {
    minimumIntegerDigits: count(integerPart, /\d/g),
    integerPlaces: integerPart.length,
    minimumFractionDigits: count(fractionPart, /\d/g),
    maximumFractionDigits: fractionPart.length,
    significantDigits: significant
      ? { minimum: significant[1].length, maximum: significant[1].length + significant[2].length }
      : undefined,
    grouping,
    hasPoint: places.includes('.'),
    exponent: positive.exponent
      ? { minimumDigits: count(positive.exponent, /0/g), showsPlus: positive.exponent.includes('+') }
      : undefined,
    virtualPoint,
    increment: `0${places.replace(/[#@]/g, '')}`,
  };
}

/** Where the positive subpattern has no affix beside its pad specifier, the negative one says on which side it is. */
function padPositionOf(position: PadPosition, positive: Affixes, negative: Subpattern | undefined): PadPosition {
  const other = negative?.pad?.position;
  if (position === 'beforePrefix' && other === 'afterPrefix' && positive.prefix === '') return other;
  if (position === 'beforeSuffix' && other === 'afterSuffix' && positive.suffix === '') return other;
  return position;
}

export function parseNumberPattern(pattern: string): NumberPattern {
  const [positive, negative] = new PatternScanner(pattern).subpatterns();
  if (!/[#@\d]/.test(positive.number)) throw invalidPattern(pattern, 'its positive part has no digit places');
  const { prefix, number, exponent, suffix, pad } = positive;
  const padding = pad && {
    character: pad.character,
    position: padPositionOf(pad.position, positive, negative),
    width: prefix.length + number.length + exponent.length + suffix.length,
  };
  const idlePad = negative?.pad && padding?.position === pad?.position ? `*${negative.pad.character}` : '';
  const ignored = negative ? idlePad + negative.number + negative.exponent : '';
  return {
    ...digitLayoutOf(pattern, positive),
    positive: { prefix, suffix },
    negative: negative ? { prefix: negative.prefix, suffix: negative.suffix } : { prefix: `-${prefix}`, suffix },
    padding,
    ignoredNegativePart: /^[#0]?$/.test(ignored) ? undefined : ignored,
  };
}
