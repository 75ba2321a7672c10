import type { Encoding } from '../io/encoding';
import type { HoleSize } from '../io/output';
import type { BinaryCodec } from '../plan/binary-codecs';
import { outputOf } from '../plan/delimiters';
import { encodingOf } from '../plan/encoding';
import { constantBits, lengthOf } from '../plan/length';
import { representationOf, type TextRepresentation } from '../plan/representation';
import type { Setting } from '../plan/setting';
import type { Nil } from '../plan/special-values';
import type { ElementTerm } from '../plan/term';
import { escapeSchemeOf } from '../plan/text-layout';
import { NotYet } from '../run/errors';
import { Padding } from '../text/padding';
import { Invalid, type Value } from '../values/types';
import { blobUnparser } from './blob';
import { fillerOf } from './framing';
import { prefixWriter } from './prefix';
import { type Unparser, type UnparseState, unparseError } from './state';
import { TextWriter } from './text-content';

/** Writes a value as an element's content, all at once. It throws `NotYet` if the length is not known. */
export type ValueWriter = (state: UnparseState, value: Value) => void;

function textWriter(element: ElementTerm, { converter }: TextRepresentation): ValueWriter {
  const writer = new TextWriter(element);
  const escapes = lengthOf(element).kind === 'delimited' ? escapeSchemeOf(element) : undefined;
  return (state, value) => {
    const text = converter ? converter.get(state).format(value) : (value as string);
    const escaped = escapes && !(text instanceof Invalid) ? escapes.get(state).escape(text, state.scope) : text;
    if (escaped instanceof Invalid) unparseError(element.location, 'invalid-value', escaped.reason);
    writer.write(state, escaped);
  };
}

function binaryWriter(element: ElementTerm, codec: BinaryCodec): ValueWriter {
  const { location, primitive, simpleType } = element;
  const length = lengthOf(element);
  const fixedBits = constantBits(element);
  const unitBits = 'units' in length && length.units === 'bits' ? 1 : 8;
  const writePrefix = length.kind === 'prefixed' ? prefixWriter(length) : undefined;
  const minBits = (simpleType?.minLength ?? 0) * 8;
  // Fill bytes after a packed number would be read as more of its digits.
  const fillsBox = length.kind === 'endOfParent' && primitive !== 'hexBinary';
  const filler = fillerOf(element);
  const variableBits = (state: UnparseState, value: Value): number => {
    const natural = codec.naturalBits(value, state);
    // The length may be computed from the value's own length, so that is recorded before it is asked for.
    if (element.measured && primitive === 'hexBinary') state.node.measure().value.bits = natural;
    const bits =
      length.kind === 'specified'
        ? length.count.get(state) * unitBits
        : Math.max(natural, minBits, (fillsBox && state.restOfBox()) || 0);
    const complaint = codec.checkLength(bits);
    if (complaint) unparseError(location, 'invalid-length', complaint);
    writePrefix?.(state, bits / unitBits);
    return bits;
  };
  return (state, value) => {
    const bits = fixedBits ?? variableBits(state, value);
    const segment = state.output.current;
    const start = segment.length;
    const fault = codec.write(segment, value, bits, state);
    if (fault) unparseError(location, 'invalid-value', fault.reason);
    if (element.measured) {
      const lengths = state.node.measure();
      lengths.value.bits = segment.length - start;
      lengths.content.bits = bits;
    }
    filler.fill(state, start + bits - segment.length);
  };
}

export function valueWriter(element: ElementTerm): ValueWriter {
  const representation = representationOf(element);
  if (representation.kind === 'blob') return blobUnparser(element);
  return representation.kind === 'text'
    ? textWriter(element, representation)
    : binaryWriter(element, representation.codec);
}

export function holeSizeOf(element: ElementTerm): HoleSize {
  const length = lengthOf(element);
  const isText = !element.group && representationOf(element).kind === 'text';
  const countsBytes = 'units' in length ? length.units === 'bytes' : !isText;
  const isWholeBytes =
    countsBytes ||
    (isText && encodingOf(element).constant?.unitBits === 8 && !('units' in length && length.units === 'bits'));
  const hasOddPrefix = length.kind === 'prefixed' && (constantBits(length.prefix) ?? 1) % 8 !== 0;
  return constantBits(element) ?? (isWholeBytes && !hasOddPrefix ? 'bytes' : 'bits');
}

/** An encoding that is still being calculated is taken to be one of whole bytes. */
function alignmentOf(encoding: Setting<Encoding>, state: UnparseState): number {
  try {
    return encoding.get(state).alignment;
  } catch (error) {
    if (error instanceof NotYet) return 8;
    throw error;
  }
}

/** Aligns for an element's content and writes it, now or once its value and length are known. */
function placed(element: ElementTerm, write: Unparser): Unparser {
  const { location } = element;
  const representation = representationOf(element);
  const encoding = representation.kind === 'text' ? representation.encoding : undefined;
  const filler = fillerOf(element);
  const size = holeSizeOf(element);
  const mayWait = representation.kind !== 'blob';
  return (state) => {
    filler.prepare(state, encoding === undefined ? 1 : alignmentOf(encoding, state));
    if (!mayWait) write(state);
    else if (state.node.value === undefined && state.waiters.has(location)) state.writeLater(write, size, location);
    else if (!state.writeWhenPossible(write, size, location)) state.waiters.add(location);
    if (element.measured && typeof size === 'number') state.node.measure().content.bits = size;
  };
}

/** Writes the content of the current element, which is simple and not nil. */
export function simpleContentUnparser(element: ElementTerm): Unparser {
  const write = valueWriter(element);
  return placed(element, (state) => write(state, state.node.value ?? state.valueOf(state.node)));
}

export function nilContentUnparser(element: ElementTerm, nil: Nil): Unparser {
  if (nil.kind === 'logicalValue') {
    const write = valueWriter(element);
    return placed(element, (state) => write(state, nil.values.first));
  }
  const writer = new TextWriter(element, representationOf(element).kind === 'text');
  if (nil.kind === 'literalValue') {
    const literal = outputOf(element, nil.literals);
    return placed(element, (state) => writer.writeUnits(state, literal.get(state).units));
  }
  const encoding = encodingOf(element);
  return placed(element, (state) =>
    writer.writeUnits(state, new Uint8Array(), new Padding(nil.units.get(state), 'left', encoding.get(state), false)),
  );
}
