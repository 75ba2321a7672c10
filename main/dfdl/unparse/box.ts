import { distance, Output, type OutputMark } from '../io/output';
import { encodingOf } from '../plan/encoding';
import { constantBits, type LengthUnits, lengthOf, type PrefixedLength, type SpecifiedLength } from '../plan/length';
import type { ElementTerm, Term } from '../plan/term';
import { NotYet } from '../run/errors';
import { Scope } from '../text/scope';
import { fillerOf } from './framing';
import { prefixWriter } from './prefix';
import { holeSizeOf } from './simple-content';
import { type Unparser, type UnparseState, unparseError } from './state';

function bitsBetween(from: OutputMark, to: OutputMark): number {
  const bits = distance(from, to);
  if (bits === undefined) throw new NotYet('the length of its content');
  return bits;
}

/** Unparses content to an output of its own. */
export function unparseApart(state: UnparseState, content: Unparser): Output {
  const { output } = state;
  const inner = new Output();
  state.output = inner;
  content(state);
  state.output = output;
  return inner;
}

export function completedBytes(output: Output): Uint8Array {
  if (!output.isComplete) throw new NotYet('the calculations in its content');
  return output.finish();
}

function fillUnused(
  state: UnparseState,
  term: Term,
  used: number,
  length: number,
  unit: string,
  unitBits: number,
): void {
  if (used > length) {
    unparseError(
      term.location,
      'content-too-long',
      `The content takes ${used} ${unit}, but there is room for only ${length}.`,
    );
  }
  fillerOf(term).fill(state, (length - used) * unitBits);
}

/** Content followed by enough fill bytes to make up a length. */
export function boxUnparser(
  term: Term,
  content: Unparser,
  bitsOf: (state: UnparseState) => number,
  fixedBits?: number,
): Unparser {
  return (state) => {
    const { output, box } = state;
    const start = output.mark();
    state.box = fixedBits === undefined ? undefined : { start, bits: fixedBits };
    content(state);
    state.box = box;
    const end = output.mark();
    const fill = (): void => fillUnused(state, term, bitsBetween(start, end), bitsOf(state), 'bits', 1);
    if (distance(start, end) === undefined) state.writeLater(fill, 'bits', term.location);
    else state.writeWhenPossible(fill, 'bits', term.location);
  };
}

function unitBitsOf(element: ElementTerm, units: LengthUnits): (state: UnparseState) => number {
  if (units !== 'characters') return () => (units === 'bits' ? 1 : 8);
  const encoding = encodingOf(element);
  return (state) => encoding.get(state).characterBits;
}

function prefixedUnparser(element: ElementTerm, length: PrefixedLength, content: Unparser): Unparser {
  const writePrefix = prefixWriter(length);
  const unitBits = unitBitsOf(element, length.units);
  const prefixSize = holeSizeOf(length.prefix);
  const filler = fillerOf(element);
  return (state) => {
    const { output } = state;
    const scale = unitBits(state);
    filler.prepare(state, 1);
    const hole = output.leaveHole(prefixSize);
    const start = output.mark();
    content(state);
    const end = output.mark();
    const write = (): void => writePrefix(state, Math.ceil(bitsBetween(start, end) / scale));
    state.whenPossible(() => output.fillHole(hole, write), element.location);
    if (scale === 1) return;
    const completeUnit = (): void => filler.fill(state, (scale - (bitsBetween(start, end) % scale)) % scale);
    state.writeWhenPossible(completeUnit, 'bits', element.location);
  };
}

/** Where characters vary in width, the content has to be decoded again to count them. */
function countedUnparser(element: ElementTerm, length: SpecifiedLength | PrefixedLength, content: Unparser): Unparser {
  const encoding = encodingOf(element);
  const writePrefix = length.kind === 'prefixed' ? prefixWriter(length) : undefined;
  return (state) => {
    const inner = unparseApart(state, content);
    const write = (): void => {
      const known = encoding.get(state);
      const bytes = completedBytes(inner);
      const characters = known.split(known.decode(bytes, 0, bytes.length)).length;
      if (element.measured) state.node.measure().value.characters = characters;
      writePrefix?.(state, characters);
      state.output.current.writeUnits(bytes);
      const count = length.kind === 'specified' ? length.count.get(state) : characters;
      fillUnused(state, element, characters, count, 'characters', Math.max(1, known.scanStep) * 8);
      if (element.measured) state.node.measure().content.characters = count;
    };
    state.writeWhenPossible(write, 'bytes', element.location);
  };
}

function measured(element: ElementTerm, region: 'content' | 'value', content: Unparser): Unparser {
  return (state) => {
    const extent = element.measured ? state.node.measure()[region] : undefined;
    if (extent) extent.from = state.output.mark();
    content(state);
    if (extent) extent.to = state.output.mark();
  };
}

/** Writes a complex element's children within its length. */
export function complexContentUnparser(element: ElementTerm, children: Unparser): Unparser {
  const length = lengthOf(element);
  const isBox = length.kind !== 'children' && length.kind !== 'delimited';
  const unscoped: Unparser = (state) => {
    const { scope } = state;
    state.scope = Scope.EMPTY;
    children(state);
    state.scope = scope;
  };
  const value = measured(element, 'value', isBox ? unscoped : children);
  if (length.kind !== 'specified' && length.kind !== 'prefixed') return measured(element, 'content', value);
  const unitBits = unitBitsOf(element, length.units);
  const bitwise =
    length.kind === 'prefixed'
      ? prefixedUnparser(element, length, measured(element, 'content', value))
      : measured(
          element,
          'content',
          boxUnparser(element, value, (state) => length.count.get(state) * unitBits(state), constantBits(element)),
        );
  if (length.units !== 'characters') return bitwise;
  const counted = countedUnparser(
    element,
    length,
    length.kind === 'prefixed' ? measured(element, 'content', value) : value,
  );
  const measuredCounted = length.kind === 'prefixed' ? counted : measured(element, 'content', counted);
  return (state) => (unitBits(state) === 0 ? measuredCounted : bitwise)(state);
}
