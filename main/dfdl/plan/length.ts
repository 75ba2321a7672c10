import { compilePattern, type Pattern } from '../patterns/pattern';
import { schemaError } from '../schema/errors';
import { isIntegerType } from '../values/primitives';
import { detachedElement } from './build-terms';
import { encodingOf } from './encoding';
import { countSetting } from './expressions';
import { framingOf } from './framing';
import { representationOf } from './representation';
import { interpret, Setting } from './setting';
import { type ElementTerm, perTerm } from './term';
import { longestBooleanText } from './text-converters';

export type LengthUnits = 'bits' | 'bytes' | 'characters';

/** How an element's content ends. */
export type Length =
  | { readonly kind: 'specified'; readonly count: Setting<number>; readonly units: LengthUnits }
  | { readonly kind: 'prefixed'; readonly prefix: ElementTerm; readonly units: LengthUnits; readonly ownCount: number }
  | { readonly kind: 'pattern'; readonly pattern: Pattern }
  | { readonly kind: 'delimited' }
  | { readonly kind: 'endOfParent' }
  /** A complex element that is as long as its children. */
  | { readonly kind: 'children' };

export type SpecifiedLength = Extract<Length, { kind: 'specified' }>;
export type PrefixedLength = Extract<Length, { kind: 'prefixed' }>;

function refuse(element: ElementTerm, message: string): never {
  return schemaError('invalid-length', message, element.location, 'lengthKind');
}

function unitsOf(element: ElementTerm): LengthUnits {
  const units = element.properties.choice('lengthUnits', 'bits', 'bytes', 'characters');
  if (units === 'characters' && !element.group && representationOf(element).kind !== 'text') {
    refuse(element, 'Binary data is measured in bits or bytes, so lengthUnits cannot be "characters".');
  }
  return units;
}

function fixed(count: number, units: LengthUnits): Length {
  return { kind: 'specified', count: Setting.of(count), units };
}

function implicitLength(element: ElementTerm): Length {
  const { simpleType } = element;
  if (!simpleType) return { kind: 'children' };
  const { primitive, minLength, maxLength } = simpleType;
  if (primitive === 'string' || primitive === 'hexBinary') {
    if (maxLength === undefined || minLength !== maxLength)
      refuse(element, `An xs:${primitive} of implicit length needs a length facet, or equal minLength and maxLength.`);
    const units = primitive === 'string' ? unitsOf(element) : 'bytes';
    return fixed(maxLength, units === 'bits' ? 'bytes' : units);
  }
  const representation = representationOf(element);
  if (representation.kind === 'text' && primitive === 'boolean')
    return fixed(longestBooleanText(element), 'characters');
  const bits = representation.kind === 'binary' ? representation.codec.implicitBits : undefined;
  return bits
    ? fixed(bits, 'bits')
    : refuse(element, `An xs:${primitive} in this representation has no implicit length.`);
}

function prefixedLength(element: ElementTerm): Length {
  const prefix = detachedElement(element, element.properties.get('prefixLengthType'));
  const complain = (rule: string): never => refuse(element, `The prefixLengthType ${prefix.name} ${rule}.`);
  if (!prefix.primitive || !isIntegerType(prefix.primitive)) complain('must be an integer type');
  if (element.detached && prefix.properties.text('lengthKind') === 'prefixed') {
    complain('is a third length prefix, and two is the limit');
  }
  const own = lengthOf(prefix);
  const isFixed = own.kind === 'specified' && own.count.isConstant;
  if (!isFixed && own.kind !== 'prefixed') complain('must have a constant or prefixed length');
  const { initiator, terminator, leadingSkip, trailingSkip } = framingOf(prefix);
  if (initiator || terminator || leadingSkip || trailingSkip) complain('must have no initiator, terminator or skip');
  if (!['1', 'implicit'].includes(prefix.properties.text('alignment'))) complain('must have alignment 1');
  if (prefix.properties.findLocal('outputValueCalc')) complain('must not have outputValueCalc');
  const { asserts, discriminator, setVariables } = prefix.statements;
  if (asserts.length > 0 || discriminator || setVariables.length > 0) complain('must have no statement');
  const units = unitsOf(element);
  if (!element.properties.flag('prefixIncludesPrefixLength')) return { kind: 'prefixed', prefix, units, ownCount: 0 };
  if (own.kind !== 'specified') return complain('must have a constant length if the prefix counts itself');
  if (prefix.properties.text('lengthUnits') !== units) complain(`must have the element's lengthUnits, "${units}"`);
  const count = own.count.constant as number;
  return { kind: 'prefixed', prefix, units, ownCount: own.units === units ? count : count / 8 };
}

function scannedLength(element: ElementTerm, kind: 'delimited' | 'pattern' | 'endOfParent'): Length {
  if (!element.group) {
    const representation = representationOf(element);
    if (representation.kind !== 'text' && !(representation.kind === 'binary' && representation.codec.isScannable)) {
      refuse(element, `A binary xs:${element.primitive} of this representation cannot have lengthKind "${kind}".`);
    }
  }
  if (kind !== 'pattern') return { kind };
  const { value, node } = element.properties.get('lengthPattern');
  encodingOf(element);
  return {
    kind,
    pattern: interpret({ location: node.location, property: 'lengthPattern' }, () =>
      compilePattern(value, node.location),
    ),
  };
}

function checkedBinaryLength(element: ElementTerm, length: SpecifiedLength): Length {
  const bits = constantBits(element, length);
  if (element.group || bits === undefined) return length;
  const representation = representationOf(element);
  const complaint = representation.kind === 'binary' ? representation.codec.checkLength(bits) : undefined;
  if (!complaint) return length;
  // A decimal's bounds are the implementation's, not the type's, so an expression that breaks them is a processing error.
  if (element.primitive === 'decimal' && element.properties.get('length').isExpression)
    return { ...length, count: Setting.computed((run) => length.count.get(run)) };
  return schemaError('invalid-length', complaint, element.location, 'length');
}

/** The content's length in bits, where the schema alone decides it. */
export function constantBits(element: ElementTerm, length: Length = lengthOf(element)): number | undefined {
  if (length.kind !== 'specified' || length.count.constant === undefined) return undefined;
  if (length.units !== 'characters') return length.count.constant * (length.units === 'bytes' ? 8 : 1);
  const characterBits = encodingOf(element).constant?.characterBits;
  return characterBits ? length.count.constant * characterBits : undefined;
}

export const lengthOf: (element: ElementTerm) => Length = perTerm((element: ElementTerm): Length => {
  const kind = element.properties.choice(
    'lengthKind',
    'explicit',
    'implicit',
    'prefixed',
    'delimited',
    'pattern',
    'endOfParent',
  );
  if (kind === 'implicit') return implicitLength(element);
  if (kind === 'prefixed') return prefixedLength(element);
  if (kind !== 'explicit') return scannedLength(element, kind);
  const length: SpecifiedLength = {
    kind: 'specified',
    count: countSetting(element, 'length', 'both'),
    units: unitsOf(element),
  };
  return checkedBinaryLength(element, length);
});
