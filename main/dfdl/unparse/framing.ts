import { alignmentGap } from '../io/bits';
import { type DelimiterUse, type EncodedDelimiter, outputOf } from '../plan/delimiters';
import { fillByteOf, occasionalFillByteOf } from '../plan/encoding';
import { framingOf } from '../plan/framing';
import type { Setting } from '../plan/setting';
import { perTerm, type Term } from '../plan/term';
import { NotYet } from '../run/errors';
import type { Delimiters } from '../text/delimiters';
import { inOrder, type Unparser, type UnparseState, unparseError } from './state';

const MAX_FILL_MEGABYTES = 256;

/** Writes a term's fill byte wherever the grammar leaves bits unspecified. */
export class Filler {
  private readonly lsbFirst: boolean;
  private readonly isManual: boolean;
  private fillByte: Setting<number> | undefined;

  constructor(private readonly term: Term) {
    ({ lsbFirst: this.lsbFirst, isManual: this.isManual } = framingOf(term));
  }

  /** Refuses at compile time a term that is certain to need a fill byte and has none. */
  require(): this {
    this.fillByte = fillByteOf(this.term);
    return this;
  }

  /** A length in a small infoset could otherwise ask for any amount of memory. */
  refuseExcess(bits: number): void {
    if (bits <= MAX_FILL_MEGABYTES * 2 ** 23) return;
    unparseError(this.term.location, 'limit-exceeded', `More than ${MAX_FILL_MEGABYTES} MB would be padding or fill.`);
  }

  fill(state: UnparseState, bits: number): void {
    if (bits === 0) return;
    this.refuseExcess(bits);
    this.fillByte ??= occasionalFillByteOf(this.term);
    state.output.current.fill(this.fillByte.get(state), bits);
  }

  /** Aligns where the position is known, as it must be inside a hole. */
  alignNow(state: UnparseState, alignment: number): void {
    const excess = alignment === 1 ? 0 : state.output.excess(alignment);
    if (excess === undefined) throw new NotYet('its position, to align it');
    this.fill(state, alignmentGap(excess, alignment));
  }

  align(state: UnparseState, alignment: number): void {
    const excess = alignment === 1 ? 0 : state.output.excess(alignment);
    if (excess === undefined) this.alignLater(state, alignment);
    else if (excess !== 0) this.fill(state, alignment - excess);
  }

  private alignLater(state: UnparseState, alignment: number): void {
    state.writeLater(() => this.alignNow(state, alignment), 'bits', this.term.location);
    if (alignment % 8 === 0) state.output.current.assumeAligned(alignment);
  }

  /** Gets ready for text of a mandatory alignment, or for binary content with 1. */
  prepare(state: UnparseState, alignment: number): void {
    const { output } = state;
    const { phase, length, lsbFirst } = output.current;
    if (phase !== 0 || (length & 7) !== 0) this.align(state, this.isManual ? 1 : alignment);
    if (lsbFirst === this.lsbFirst) return;
    this.align(state, 8);
    output.setBitOrder(this.lsbFirst);
  }

  writeDelimiter(state: UnparseState, { units, unitBits, alignment }: EncodedDelimiter): void {
    this.prepare(state, alignment);
    state.output.current.writeUnits(units, unitBits);
  }

  /** Writes a delimiter if a test holds, which may have to wait for a calculation. */
  writeDelimiterIf(state: UnparseState, { units, unitBits, alignment }: EncodedDelimiter, test: () => boolean): void {
    this.prepare(state, alignment);
    const write: Unparser = ({ output }) => {
      if (test()) output.current.writeUnits(units, unitBits);
    };
    state.writeWhenPossible(write, unitBits === 8 ? 'bytes' : 'bits', this.term.location);
  }
}

export const fillerOf = perTerm((term: Term) => new Filler(term));

function skipUnparser(term: Term, bits: number): Unparser | undefined {
  if (bits === 0) return undefined;
  const filler = fillerOf(term).require();
  return (state) => {
    if (state.output.excess(8) === 0) filler.prepare(state, 1);
    filler.fill(state, bits);
  };
}

export function leadingUnparser(term: Term): Unparser | undefined {
  const { leadingSkip, alignment } = framingOf(term);
  const filler = fillerOf(term);
  if (8 % alignment !== 0) filler.require();
  return inOrder(
    skipUnparser(term, leadingSkip),
    alignment === 1 ? undefined : (state) => filler.align(state, alignment),
  );
}

export function trailingUnparser(term: Term): Unparser | undefined {
  return skipUnparser(term, framingOf(term).trailingSkip);
}

function delimiterUnparser(term: Term, delimiters: Setting<Delimiters>): Unparser {
  const encoded = outputOf(term, delimiters);
  const filler = fillerOf(term);
  return (state) => filler.writeDelimiter(state, encoded.get(state));
}

const BOTH: DelimiterUse = { initiator: true, terminator: true };

/** Content between a term's initiator and terminator. */
export function delimitedUnparser(term: Term, content: Unparser, use = BOTH): Unparser {
  const { initiator, terminator } = framingOf(term);
  const writeInitiator = initiator && use.initiator ? delimiterUnparser(term, initiator) : undefined;
  if (!terminator || !use.terminator) return inOrder(writeInitiator, content) as Unparser;
  const writeTerminator = delimiterUnparser(term, terminator);
  return (state) => {
    const { scope } = state;
    writeInitiator?.(state);
    state.scope = scope.enter(terminator.get(state));
    content(state);
    state.scope = scope;
    writeTerminator(state);
  };
}
