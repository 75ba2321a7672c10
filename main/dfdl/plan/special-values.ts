import { schemaError } from '../schema/errors';
import { Delimiters } from '../text/delimiters';
import { ALL_FEATURES, hasBytes, literalPattern, parseLiteralList, plainText, splitList } from '../text/literal';
import { valuesEqual } from '../values/compare';
import type { PrimitiveType, Value } from '../values/types';
import { type DelimiterUse, delimitersUnder, normalDelimiters } from './delimiters';
import { encodingOf } from './encoding';
import { logicalValue, textSetting } from './expressions';
import { constantBits, lengthOf } from './length';
import { representationOf } from './representation';
import { interpret, Setting } from './setting';
import { type ElementTerm, perTerm } from './term';
import { repeatedUnits } from './text-layout';

/** Logical values that mean something else: nil, or the end of an array. The first is the one that is written. */
export interface Sentinels {
  readonly first: Value;
  includes(value: Value): boolean;
}

export type Nil =
  | { readonly kind: 'logicalValue'; readonly values: Sentinels }
  | {
      readonly kind: 'literalCharacter';
      readonly units: Setting<Uint8Array>;
      readonly character: Setting<Delimiters>;
      readonly delimiters: DelimiterUse;
    }
  | {
      readonly kind: 'literalValue';
      readonly literals: Setting<Delimiters>;
      /** Matches the trimmed text. Absent where the literals are compared with the bytes. */
      readonly pattern: RegExp | undefined;
      readonly delimiters: DelimiterUse;
    };

function refuseNil(element: ElementTerm, message: string): never {
  return schemaError('invalid-nil', message, element.location, 'nilValue');
}

export function sentinelsOf(element: ElementTerm, name: 'nilValue' | 'occursStopValue'): Sentinels {
  const { value: list, node } = element.properties.get(name);
  const type = element.primitive as PrimitiveType;
  const read = (item: string): Value =>
    type === 'string'
      ? interpret(element, () => plainText(item.replace(/^%ES;$/, '')))
      : logicalValue(item, type, node);
  const values = splitList(list).map(read);
  if (values.length === 0) schemaError('invalid-property', `${name} must not be empty.`, node.location, name);
  const ignoresCase = name === 'nilValue' && type === 'string' && element.properties.flag('ignoreCase');
  const fold = (value: Value): Value => (ignoresCase ? (value as string).toLowerCase() : value);
  return { first: values[0], includes: (value) => values.some((one) => valuesEqual(type, fold(one), fold(value))) };
}

function literalNil(element: ElementTerm, source: string, delimiters: DelimiterUse): Nil {
  const isText = element.group !== undefined || representationOf(element).kind === 'text';
  const origin = { location: element.location, property: 'nilValue' };
  const literals = interpret(origin, () => parseLiteralList(source, isText ? ALL_FEATURES : ['ES', 'bytes']));
  if (literals.length === 0) refuseNil(element, 'nilValue must not be empty. Write %ES; for the empty string.');
  const ignoreCase = element.properties.flag('ignoreCase');
  const alternatives = literals.map((literal) => literalPattern(literal, ignoreCase));
  return {
    kind: 'literalValue',
    literals: Setting.combine(
      origin,
      [encodingOf(element)],
      (encoding) => new Delimiters(literals, encoding, ignoreCase),
    ),
    pattern: isText && !literals.some(hasBytes) ? new RegExp(`^(?:${alternatives.join('|')})$`, 'u') : undefined,
    delimiters,
  };
}

/** How a nillable element writes nil. */
export const nilOf = perTerm((element: ElementTerm): Nil => {
  const { properties } = element;
  const kind = properties.choice('nilKind', 'literalValue', 'literalCharacter', 'logicalValue');
  const source =
    textSetting(element, properties.get('nilValue')).constant ?? refuseNil(element, 'nilValue cannot be computed.');
  if (element.group && (kind !== 'literalValue' || source.trim() !== '%ES;')) {
    refuseNil(element, 'A nillable complex element must have nilKind "literalValue" and nilValue "%ES;".');
  }
  if (kind === 'logicalValue') return { kind, values: sentinelsOf(element, 'nilValue') };
  const delimiters = delimitersUnder(element, 'nilValueDelimiterPolicy');
  if (kind === 'literalValue') return literalNil(element, source, delimiters);
  if (lengthOf(element).kind !== 'specified') refuseNil(element, 'nilKind "literalCharacter" needs a fixed length.');
  const origin = { location: element.location, property: 'nilValue' };
  const encoding = encodingOf(element);
  const ignoreCase = properties.flag('ignoreCase');
  return {
    kind,
    delimiters,
    units: Setting.combine(origin, [encoding], (known) => repeatedUnits(source, known)),
    character: Setting.combine(
      origin,
      [encoding],
      (known) => new Delimiters(parseLiteralList(source, ['bytes']), known, ignoreCase),
    ),
  };
});

/** The delimiters of an element's empty representation, where it has one and they are not the usual ones. */
export function emptyDelimitersOf(element: ElementTerm): DelimiterUse | undefined {
  if (constantBits(element) || lengthOf(element).kind === 'children') return undefined;
  const usual = normalDelimiters(element);
  const use = delimitersUnder(element, 'emptyValueDelimiterPolicy');
  return use.initiator === usual.initiator && use.terminator === usual.terminator ? undefined : use;
}

/** What a required occurrence gets when it is empty in the data or missing from the infoset. */
export type Default = { readonly nil: true } | { readonly nil: false; readonly value: Value };

export function defaultOf(element: ElementTerm): Default | undefined {
  const { declaration, primitive, nillable, properties } = element;
  if (!primitive || element.detached) return undefined;
  if (nillable && properties.find('useNilForDefault')?.value === 'yes') return { nil: true };
  const text = declaration.attributes.get('default') ?? declaration.attributes.get('fixed');
  return text === undefined ? undefined : { nil: false, value: logicalValue(text, primitive, declaration) };
}

/** `emptyElementParsePolicy="treatAsAbsent"`, which earlier schemas spell `treatAsMissing`. */
export function treatsEmptyAsAbsent({ properties, compilation }: ElementTerm): boolean {
  const { tunables } = compilation.schemas;
  const name = 'emptyElementParsePolicy';
  const property = tunables.flag('requireEmptyElementParsePolicyProperty')
    ? properties.get(name)
    : properties.find(name);
  return (property?.value ?? tunables.text('defaultEmptyElementParsePolicy')) !== 'treatAsEmpty';
}
