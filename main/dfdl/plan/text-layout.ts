import type { Encoding } from '../io/encoding';
import { escapeSchemeProperties, type Properties, type Property } from '../schema/properties';
import { encodeLiteral } from '../text/delimiters';
import { EscapeBlock, EscapeCharacter, type EscapeScheme } from '../text/escapes';
import { hasBytes, parseLiteral, plainText, singleCharacter, splitList } from '../text/literal';
import { type Justification, Padding } from '../text/padding';
import { isCalendarType } from '../values/primitives';
import { type PrimitiveType, SettingError } from '../values/types';
import { encodingOf } from './encoding';
import { textSetting } from './expressions';
import { Setting } from './setting';
import { SharedSettings } from './shared-settings';
import type { ElementTerm } from './term';

/** The word that names an element's type in properties such as `textNumberJustification`. */
function familyOf({ primitive }: ElementTerm): 'String' | 'Boolean' | 'Calendar' | 'Number' {
  if (primitive === 'string') return 'String';
  if (primitive === 'boolean') return 'Boolean';
  return isCalendarType(primitive as PrimitiveType) ? 'Calendar' : 'Number';
}

export function justificationOf(element: ElementTerm): Justification {
  return element.properties.choice(`text${familyOf(element)}Justification`, 'left', 'right', 'center');
}

/** The units of one character, or of a raw byte repeated to a character's width. */
export function repeatedUnits(source: string, encoding: Encoding): Uint8Array {
  const literal = parseLiteral(source, ['bytes']);
  if (!hasBytes(literal)) return encoding.encode(singleCharacter(source));
  if (literal.parts.length > 1) throw new SettingError(`"${source}" must be one character or one byte.`);
  return new Uint8Array(Math.ceil(encoding.characterBits / 8) || 1).fill(encodeLiteral(literal, encoding, '')[0]);
}

const paddings = new SharedSettings<Padding>();

/** The padding that parsing trims (`textTrimKind`) or that unparsing adds (`textPadKind`). */
export function paddingOf(element: ElementTerm, kind: 'textTrimKind' | 'textPadKind'): Setting<Padding> | undefined {
  if (element.properties.choice(kind, 'none', 'padChar') === 'none') return undefined;
  const family = familyOf(element);
  const property = element.properties.get(`text${family}PadCharacter`);
  const justification = justificationOf(element);
  const encoding = encodingOf(element);
  return paddings.get([property, encoding, justification], () =>
    Setting.combine({ location: property.node.location, property: property.name }, [encoding], (known) => {
      const units = repeatedUnits(property.value, known);
      const keepsLast = family === 'Number' && known.decode(units, 0, units.length) === '0';
      return new Padding(units, justification, known, keepsLast);
    }),
  );
}

/** Read once for each reference, so that the elements under a format share what is compiled from them. */
const schemeProperties = new WeakMap<Property, Properties>();
const escapeSchemes = new SharedSettings<EscapeScheme>();

function nonEmpty(source: string, name: string): string {
  const text = plainText(source);
  if (text === '') throw new SettingError(`${name} must not be empty.`);
  return text;
}

export function escapeSchemeOf(element: ElementTerm): Setting<EscapeScheme> | undefined {
  const reference = element.properties.find('escapeSchemeRef');
  if (!reference || reference.value.trim() === '') return undefined;
  const scheme = schemeProperties.get(reference) ?? escapeSchemeProperties(element.compilation.schemas, reference);
  schemeProperties.set(reference, scheme);
  const isBlock = scheme.choice('escapeKind', 'escapeCharacter', 'escapeBlock') === 'escapeBlock';
  const opening = textSetting(element, scheme.get(isBlock ? 'escapeBlockStart' : 'escapeCharacter'));
  const escapeEscape = textSetting(element, scheme.get('escapeEscapeCharacter'));
  const encoding = encodingOf(element);
  const { unparses } = element.compilation;
  const build = (openingSource: string, escapeEscapeSource: string, known: Encoding): EscapeScheme => {
    const common = {
      escapeEscape: escapeEscapeSource === '' ? '' : singleCharacter(escapeEscapeSource),
      extra: unparses ? splitList(scheme.get('extraEscapedCharacters').value).map(singleCharacter) : [],
    };
    if (!isBlock) {
      const delimitersOnly = scheme.find('escapeCharacterPolicy')?.value === 'delimiters';
      return new EscapeCharacter({ ...common, character: singleCharacter(openingSource), delimitersOnly }, known);
    }
    const start = nonEmpty(openingSource, 'escapeBlockStart');
    const end = nonEmpty(scheme.get('escapeBlockEnd').value, 'escapeBlockEnd');
    const always = unparses && scheme.choice('generateEscapeBlock', 'always', 'whenNeeded') === 'always';
    return new EscapeBlock({ ...common, start, end, always }, known);
  };
  return escapeSchemes.get([reference, opening, escapeEscape, encoding], () =>
    Setting.combine(scheme, [opening, escapeEscape, encoding], build),
  );
}
