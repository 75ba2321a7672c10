import type { Decimal as LibraryDecimal } from 'decimal.js';
import { Decimal } from './decimals';
import type { DigitLayout } from './number-pattern';
import { Invalid, SettingError } from './types';

/** dfdl:textNumberRoundingMode and dfdl:textNumberRoundingIncrement. */
export interface ExplicitRounding {
  readonly mode: string;
  readonly increment: string;
}

const MODES: ReadonlyMap<string, LibraryDecimal.Rounding> = new Map([
  ['roundCeiling', Decimal.ROUND_CEIL],
  ['roundFloor', Decimal.ROUND_FLOOR],
  ['roundDown', Decimal.ROUND_DOWN],
  ['roundUp', Decimal.ROUND_UP],
  ['roundHalfEven', Decimal.ROUND_HALF_EVEN],
  ['roundHalfDown', Decimal.ROUND_HALF_DOWN],
  ['roundHalfUp', Decimal.ROUND_HALF_UP],
  ['roundUnnecessary', Decimal.ROUND_DOWN],
]);

function explicitIncrement(text: string): Decimal {
  const increment = Number(text);
  if (text.trim() === '' || !Number.isFinite(increment) || increment < 0) {
    throw new SettingError(`dfdl:textNumberRoundingIncrement must be a number that is not negative, not '${text}'`);
  }
  return new Decimal(increment);
}

/** Rounds numbers that are being unparsed. */
export class Rounding {
  /** Absent where it is zero, or so fine that the pattern could not show it. */
  readonly increment: Decimal | undefined;
  private readonly mode: LibraryDecimal.Rounding;
  private readonly forbidden: boolean;

  constructor(layout: DigitLayout, explicit: ExplicitRounding | undefined) {
    const mode = MODES.get(explicit?.mode ?? 'roundHalfEven');
    if (mode === undefined) throw new SettingError(`'${explicit?.mode}' is not a dfdl:textNumberRoundingMode`);
    this.mode = mode;
    this.forbidden = explicit?.mode === 'roundUnnecessary';
    const increment = explicit ? explicitIncrement(explicit.increment) : new Decimal(layout.increment);
    const finestShown = layout.significantDigits ? 0 : `0.5e-${layout.maximumFractionDigits}`;
    this.increment = increment.greaterThan(finestShown) ? increment : undefined;
  }

  toFractionDigits(value: Decimal, digits: number): Decimal | Invalid {
    return this.checked(value, this.toIncrement(value).toDecimalPlaces(digits, this.mode));
  }

  toSignificantDigits(value: Decimal, digits: number): Decimal | Invalid {
    return this.checked(value, this.toIncrement(value).toSignificantDigits(digits, this.mode));
  }

  private toIncrement(value: Decimal): Decimal {
    return this.increment ? value.toNearest(this.increment, this.mode) : value;
  }

  private checked(value: Decimal, rounded: Decimal): Decimal | Invalid {
    if (!this.forbidden || rounded.equals(value)) return rounded;
    return new Invalid("the number needs rounding to fit its pattern, but the rounding mode is 'roundUnnecessary'");
  }
}
