import { schemaError } from '../schema/errors';
import type { Delimiters } from '../text/delimiters';
import { delimitersOf } from './delimiters';
import { encodingOf, isLsbFirst } from './encoding';
import { representationOf } from './representation';
import type { Setting } from './setting';
import { type ElementTerm, perTerm, type Term } from './term';

/** What surrounds a term's content. Sizes are in bits. */
export interface Framing {
  readonly leadingSkip: number;
  readonly alignment: number;
  /** `dfdlx:alignmentKind="manual"`: not even text is aligned. */
  readonly isManual: boolean;
  readonly lsbFirst: boolean;
  readonly initiator: Setting<Delimiters> | undefined;
  readonly terminator: Setting<Delimiters> | undefined;
  readonly trailingSkip: number;
}

function alignmentUnitBits(term: Term): number {
  return term.properties.choice('alignmentUnits', 'bits', 'bytes') === 'bits' ? 1 : 8;
}

function skipBits(term: Term, name: 'leadingSkip' | 'trailingSkip'): number {
  const count = term.properties.integer(name);
  if (count === 0) return 0;
  const bits = count * alignmentUnitBits(term);
  const maxBytes = term.compilation.schemas.tunables.number('maxSkipLengthInBytes');
  if (bits < 0 || bits > maxBytes * 8) {
    schemaError(
      'skip-too-long',
      `${name} must be from 0 to ${maxBytes} bytes (maxSkipLengthInBytes).`,
      term.location,
      name,
    );
  }
  return bits;
}

function textAlignment(element: ElementTerm): number {
  return encodingOf(element).constant?.alignment ?? 1;
}

function implicitAlignment(term: Term): number {
  if (term.kind !== 'element') return 1;
  if (term.group) return framingOf(term.group).leadingSkip === 0 ? framingOf(term.group).alignment : 1;
  const representation = representationOf(term);
  if (representation.kind === 'text') return textAlignment(term);
  return representation.kind === 'binary' ? representation.codec.implicitAlignment : 8;
}

function alignmentBits(term: Term): number {
  if (term.properties.text('alignment') === 'implicit') return implicitAlignment(term);
  const bits = term.properties.integer('alignment') * alignmentUnitBits(term);
  if (bits <= 0) schemaError('invalid-alignment', 'The alignment must be at least 1.', term.location, 'alignment');
  if (term.kind !== 'element' || term.group) return bits;
  const representation = representationOf(term);
  const binaryAlignment = representation.kind === 'binary' ? representation.codec.mandatoryAlignment : 1;
  const mandatory = representation.kind === 'text' ? textAlignment(term) : binaryAlignment;
  if (bits % mandatory !== 0) {
    const message = `The alignment of ${bits} bits must be a multiple of the ${mandatory} that this representation needs.`;
    schemaError('invalid-alignment', message, term.location, 'alignment');
  }
  return bits;
}

/** A packed encoding brings its own bit order. */
function readsLsbFirst(term: Term): boolean {
  const isText = term.kind === 'element' && !term.group && representationOf(term).kind === 'text';
  const encodingOrder = isText ? encodingOf(term).constant?.bitOrder : undefined;
  return encodingOrder ? encodingOrder === 'leastSignificantBitFirst' : isLsbFirst(term);
}

export const framingOf: (term: Term) => Framing = perTerm((term: Term): Framing => {
  const isManual = term.properties.find('alignmentKind')?.value === 'manual';
  return {
    leadingSkip: skipBits(term, 'leadingSkip'),
    alignment: isManual ? 1 : alignmentBits(term),
    isManual,
    lsbFirst: readsLsbFirst(term),
    initiator: delimitersOf(term, 'initiator'),
    terminator: delimitersOf(term, 'terminator'),
    trailingSkip: skipBits(term, 'trailingSkip'),
  };
});
