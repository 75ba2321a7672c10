import { Decimal } from './decimals';
import { floorMod } from './gregorian';
import type { DigitLayout, NumberPattern } from './number-pattern';
import type { Rounding } from './number-rounding';
import { Invalid } from './types';

export interface WrittenSymbols {
  readonly decimalSeparator: string;
  readonly groupingSeparator: string;
  readonly exponentRep: string;
}

/** ICU reads more integer places than this as a plain mantissa, not as the step of the exponent. */
const MAX_EXPONENT_STEP = 8;

/** Writes the number part of a pattern: digits, separators and exponent. */
export class NumberWriter {
  private readonly minimumIntegerDigits: number;
  private readonly minimumFractionDigits: number;
  /** Whether a number whose fraction fits is written with the digits it has. */
  private readonly keepsDigits: boolean;
  private readonly unroundedFractionDigits: number;

  constructor(
    private readonly layout: DigitLayout,
    private readonly symbols: WrittenSymbols,
    private readonly rounding: Rounding,
    /** Writes a fraction that is longer than the pattern's in full, where the pattern lets its length vary. */
    keepsFractionDigits = false,
  ) {
    const { minimumIntegerDigits, minimumFractionDigits, maximumFractionDigits, integerPlaces } = layout;
    // A pattern that demands no digit still shows one: "#.#" writes 0.5 and ".#" writes 1.0.
    const demandsNoDigit = minimumIntegerDigits + minimumFractionDigits === 0;
    this.minimumIntegerDigits = demandsNoDigit && integerPlaces > 0 ? 1 : minimumIntegerDigits;
    this.minimumFractionDigits = demandsNoDigit && integerPlaces === 0 ? 1 : minimumFractionDigits;
    const mayGrow = keepsFractionDigits && maximumFractionDigits > minimumFractionDigits;
    this.unroundedFractionDigits = mayGrow ? Number.POSITIVE_INFINITY : maximumFractionDigits;
    const { increment } = rounding;
    const roundsToLastPlace = !increment || increment.equals(`1e-${maximumFractionDigits}`);
    this.keepsDigits = roundsToLastPlace && !layout.exponent && !layout.significantDigits && !layout.virtualPoint;
  }

  /** `magnitude` has no sign and no exponent. The sign is not written, but it steers rounding. */
  write(magnitude: string, negative: boolean): string | Invalid {
    const { layout } = this;
    if (this.keepsDigits) {
      const point = magnitude.indexOf('.');
      if (point < 0 || magnitude.length - point - 1 <= this.unroundedFractionDigits) {
        return this.positional(magnitude, this.minimumIntegerDigits, this.minimumFractionDigits);
      }
    }
    const value = new Decimal(`${negative ? '-' : ''}${magnitude}e${layout.virtualPoint ?? 0}`);
    if (layout.exponent) return this.scientific(value, layout.exponent);
    const significant = layout.significantDigits;
    const rounded = significant
      ? this.rounding.toSignificantDigits(value, significant.maximum)
      : this.rounding.toFractionDigits(value, layout.maximumFractionDigits);
    if (rounded instanceof Invalid) return rounded;
    const fractionDigits = significant ? significant.minimum - rounded.e - 1 : this.minimumFractionDigits;
    return this.positional(rounded.abs().toFixed(), this.minimumIntegerDigits, fractionDigits);
  }

  private positional(magnitude: string, integerDigits: number, fractionDigits: number): string {
    const point = magnitude.indexOf('.');
    const whole = point < 0 ? magnitude : magnitude.slice(0, point);
    const fraction = (point < 0 ? '' : magnitude.slice(point + 1)).padEnd(fractionDigits, '0');
    const omitsZero = integerDigits === 0 && whole === '0' && fraction !== '';
    const integerPart = omitsZero ? '' : this.grouped(whole.padStart(integerDigits, '0'));
    const showsPoint = fraction !== '' || (this.layout.hasPoint && this.layout.maximumFractionDigits === 0);
    return showsPoint ? integerPart + this.symbols.decimalSeparator + fraction : integerPart;
  }

  private grouped(digits: string): string {
    const { grouping } = this.layout;
    if (!grouping || digits.length <= grouping.primary) return digits;
    let end = digits.length - grouping.primary;
    let text = digits.slice(end);
    for (; end > 0; end -= grouping.secondary) {
      text = digits.slice(Math.max(0, end - grouping.secondary), end) + this.symbols.groupingSeparator + text;
    }
    return text;
  }

  /** The step of the exponent in engineering notation, where the pattern asks for that. */
  private exponentStep(): number | undefined {
    const { integerPlaces, minimumIntegerDigits, significantDigits, virtualPoint } = this.layout;
    if (significantDigits || virtualPoint !== undefined || integerPlaces > MAX_EXPONENT_STEP) return undefined;
    return integerPlaces > minimumIntegerDigits ? integerPlaces : undefined;
  }

  private mantissaIntegerDigits(): number {
    const { integerPlaces, minimumIntegerDigits } = this.layout;
    if (integerPlaces === 0) return 0;
    return this.exponentStep() === undefined ? Math.max(1, minimumIntegerDigits) : 1;
  }

  private exponentFor(value: Decimal): number {
    if (value.isZero()) return 0;
    const step = this.exponentStep();
    return step === undefined ? value.e + 1 - this.mantissaIntegerDigits() : value.e - floorMod(value.e, step);
  }

  private mantissaDigits(value: Decimal): number {
    const { significantDigits, minimumIntegerDigits, minimumFractionDigits, maximumFractionDigits } = this.layout;
    if (significantDigits) return significantDigits.maximum;
    if (minimumIntegerDigits + minimumFractionDigits > 0) return minimumIntegerDigits + maximumFractionDigits;
    return maximumFractionDigits === 0 ? value.sd() : maximumFractionDigits + 1;
  }

  private scientific(value: Decimal, style: NonNullable<DigitLayout['exponent']>): string | Invalid {
    const unrounded = this.exponentFor(value);
    const rounded = this.rounding.toSignificantDigits(value.times(`1e${-unrounded}`), this.mantissaDigits(value));
    if (rounded instanceof Invalid) return rounded;
    // Rounding up may have carried into another digit.
    const exponent = this.exponentFor(rounded.times(`1e${unrounded}`));
    const mantissa = rounded.abs().times(`1e${unrounded - exponent}`);
    const integerDigits = this.mantissaIntegerDigits();
    const shown = this.layout.significantDigits?.minimum ?? integerDigits + this.layout.minimumFractionDigits;
    const fractionDigits = shown - (mantissa.isZero() ? integerDigits : mantissa.e + 1);
    const { exponentRep } = this.symbols;
    // With no exponent character, only the sign shows where the exponent starts.
    const sign = exponent < 0 ? '-' : style.showsPlus || exponentRep === '' ? '+' : '';
    const power = `${Math.abs(exponent)}`.padStart(style.minimumDigits, '0');
    return this.positional(mantissa.toFixed(), integerDigits, fractionDigits) + exponentRep + sign + power;
  }
}

/** Puts the prefix, the suffix and the pattern's own padding around a written number. */
export function withAffixes(pattern: NumberPattern, number: string, negative: boolean): string {
  const { prefix, suffix } = negative ? pattern.negative : pattern.positive;
  const { padding } = pattern;
  if (!padding) return prefix + number + suffix;
  const pad = padding.character.repeat(Math.max(0, padding.width - prefix.length - number.length - suffix.length));
  switch (padding.position) {
    case 'beforePrefix':
      return pad + prefix + number + suffix;
    case 'afterPrefix':
      return prefix + pad + number + suffix;
    case 'beforeSuffix':
      return prefix + number + pad + suffix;
    case 'afterSuffix':
      return prefix + number + suffix + pad;
  }
}
