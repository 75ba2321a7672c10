import { schemaError } from '../schema/errors';
import { literalPattern, outputText, parseLiteralList, plainText, singleCharacter, splitList } from '../text/literal';
import { basedNumberConverter } from '../values/based-number';
import { isCalendarType, isIntegerType, isSignedType } from '../values/primitives';
import { type CalendarSettings, textCalendarConverter } from '../values/text-calendar';
import { standardNumberConverter } from '../values/text-number';
import { type Converter, Invalid, type PrimitiveType, SettingError } from '../values/types';
import { zonedConverter } from '../values/zoned';
import { encodingOf, tolerated } from './encoding';
import { propertySetting, textSetting } from './expressions';
import { Setting } from './setting';
import type { ElementTerm } from './term';

type TextConverter = Setting<Converter<string>>;

export function isSigned(element: ElementTerm): boolean {
  const type = element.primitive as PrimitiveType;
  return type === 'decimal' ? element.properties.flag('decimalSigned') : isSignedType(type);
}

function roundingOf({ properties }: ElementTerm): { mode: string; increment: string } | undefined {
  if (properties.choice('textNumberRounding', 'pattern', 'explicit') === 'pattern') return undefined;
  return { mode: properties.text('textNumberRoundingMode'), increment: properties.text('textNumberRoundingIncrement') };
}

/** The text of a property that only some patterns need. Asking for it when it is missing is the error. */
function optionalText(element: ElementTerm, name: string): Setting<() => string> {
  const property = element.properties.find(name);
  if (!property) return Setting.of(() => element.properties.get(name).value);
  return Setting.combine(element, [textSetting(element, property)], (text) => () => text);
}

function standardNumber(element: ElementTerm, type: PrimitiveType): TextConverter {
  const { properties } = element;
  const ignoreCase = properties.flag('ignoreCase');
  const separators = optionalText(element, 'textStandardDecimalSeparator');
  const grouping = optionalText(element, 'textStandardGroupingSeparator');
  const exponent = propertySetting(element, 'textStandardExponentRep', plainText);
  return Setting.combine(element, [separators, grouping, exponent], (decimalText, groupingText, exponentRep) =>
    standardNumberConverter(type, {
      pattern: properties.get('textNumberPattern').value,
      checkPolicy: properties.choice('textNumberCheckPolicy', 'strict', 'lax'),
      decimalSeparators: () => splitList(decimalText()).map(singleCharacter),
      groupingSeparator: () => singleCharacter(groupingText()),
      exponentRep,
      infinityRep: () => plainText(properties.get('textStandardInfinityRep').value),
      nanRep: () => plainText(properties.get('textStandardNaNRep').value),
      zeroReps: parseLiteralList(properties.get('textStandardZeroRep').value, ['WSP', 'WSP*', 'WSP+', 'ES']).map(
        (literal) => ({
          pattern: new RegExp(`^(?:${literalPattern(literal, ignoreCase)})$`, 'u'),
          output: outputText(literal, ''),
        }),
      ),
      ignoreCase,
      rounding: roundingOf(element),
      keepsFractionDigits: element.compilation.schemas.tunables.flag('keepFractionDigits'),
      warn: (id, message) => element.compilation.schemas.warn(id, message, element.node),
    }),
  );
}

function zonedNumber(element: ElementTerm, type: PrimitiveType): TextConverter {
  const { properties } = element;
  return Setting.combine(element, [encodingOf(element)], (encoding) => {
    const isEbcdic = encoding.unitBits === 8 && encoding.encode('0')[0] === 0xf0;
    return zonedConverter(type, {
      pattern: properties.get('textNumberPattern').value,
      checkPolicy: properties.choice('textNumberCheckPolicy', 'strict', 'lax'),
      signStyle: isEbcdic ? 'ebcdic' : properties.text('textZonedSignStyle'),
      rounding: roundingOf(element),
      signed: isSigned(element),
    });
  });
}

function numberConverter(element: ElementTerm, type: PrimitiveType): TextConverter {
  if (element.properties.choice('textNumberRep', 'standard', 'zoned') === 'zoned') return zonedNumber(element, type);
  const base = Number(tolerated(element, 'textStandardBase', 'requireTextStandardBaseProperty', '10'));
  if (base === 10) return standardNumber(element, type);
  if (!isIntegerType(type) || (base !== 2 && base !== 8 && base !== 16)) {
    schemaError('invalid-property', `An xs:${type} cannot be in base ${base}.`, element.location, 'textStandardBase');
  }
  return Setting.of(basedNumberConverter(type, base));
}

export function validYearsOf({ compilation: { schemas } }: ElementTerm): { minimum: number; maximum: number } {
  return { minimum: schemas.tunables.number('minValidYear'), maximum: schemas.tunables.number('maxValidYear') };
}

export function calendarSettingsOf(element: ElementTerm): Setting<CalendarSettings> {
  const { properties } = element;
  const isExplicit = properties.choice('calendarPatternKind', 'explicit', 'implicit') === 'explicit';
  const pattern = isExplicit ? properties.get('calendarPattern').value : undefined;
  return propertySetting(element, 'calendarLanguage', (language) => ({
    pattern,
    language,
    validYears: validYearsOf(element),
    checkPolicy: properties.choice('calendarCheckPolicy', 'strict', 'lax'),
    timeZone: properties.text('calendarTimeZone'),
    observeDst: properties.find('calendarObserveDST')?.value !== 'no',
    firstDayOfWeek: properties.text('calendarFirstDayOfWeek'),
    daysInFirstWeek: properties.integer('calendarDaysInFirstWeek'),
    centuryStart: Number(properties.find('calendarCenturyStart')?.value ?? DEFAULT_CENTURY_START),
  }));
}

/** Schemas written for Daffodil may leave the property out. This is the value in its general format. */
const DEFAULT_CENTURY_START = 53;

function booleanTexts(element: ElementTerm, name: string): Setting<string[]> {
  return propertySetting(element, name, (list) => {
    const texts = splitList(list).map(plainText);
    if (texts.length === 0) throw new SettingError('It must not be empty.');
    return texts;
  });
}

export function longestBooleanText(element: ElementTerm): number {
  const lists = ['textBooleanTrueRep', 'textBooleanFalseRep'].map((name) => booleanTexts(element, name).constant);
  if (lists.includes(undefined)) {
    schemaError('invalid-length', 'A boolean of implicit length needs constant representations.', element.location);
  }
  return Math.max(...lists.flatMap((texts = []) => texts.map((text) => [...text].length)));
}

function booleanConverter(element: ElementTerm): TextConverter {
  const { properties } = element;
  const fold = properties.flag('ignoreCase') ? (text: string) => text.toLowerCase() : (text: string) => text;
  const needsEqualLengths =
    ['explicit', 'implicit'].includes(properties.text('lengthKind')) &&
    (properties.text('textPadKind') === 'none' || properties.text('textTrimKind') === 'none');
  const lists: [Setting<string[]>, Setting<string[]>] = [
    booleanTexts(element, 'textBooleanTrueRep'),
    booleanTexts(element, 'textBooleanFalseRep'),
  ];
  return Setting.combine(element, lists, (trues, falses): Converter<string> => {
    if (needsEqualLengths && new Set([...trues, ...falses].map((text) => [...text].length)).size > 1) {
      throw new SettingError('Without padding, textBooleanTrueRep and textBooleanFalseRep must have the same length.');
    }
    const values = new Map<string, boolean>();
    for (const text of falses) values.set(fold(text), false);
    for (const text of trues) values.set(fold(text), true);
    const expected = [...trues, ...falses].map((text) => `"${text}"`).join(' or ');
    return {
      parse: (text) =>
        values.get(fold(text)) ?? new Invalid(`Expected ${expected} for a boolean, but found "${text}".`),
      format: (value) => (value ? trues[0] : falses[0]),
    };
  });
}

export function textConverterOf(element: ElementTerm): TextConverter {
  const type = element.primitive as PrimitiveType;
  if (type === 'boolean') return booleanConverter(element);
  if (!isCalendarType(type)) return numberConverter(element, type);
  return Setting.combine(element, [calendarSettingsOf(element)], (settings) => textCalendarConverter(type, settings));
}
