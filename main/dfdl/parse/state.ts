import type { RunOptions } from '../api';
import type { SchemaLocation } from '../diagnostics';
import { ExpressionError } from '../expression/host';
import type { Extent, Instance } from '../infoset/instance';
import { alignmentGap } from '../io/bits';
import type { Input } from '../io/input';
import { littleEndianOf } from '../plan/byte-order';
import type { Compilation, ElementTerm, Term } from '../plan/term';
import type { Variable } from '../plan/variables';
import { ProcessingError } from '../run/errors';
import { Run } from '../run/run';
import type { VariableCell } from '../run/variable-cells';
import { NO_MATCH } from '../text/delimiters';
import { PatternWindow } from '../text/pattern-window';
import type { Scope } from '../text/scope';
import type { Failure, Reason } from './failure';

/**
 * Parses one term at the state's position. After a failure the state is left as it was then: the point of uncertainty
 * that backtracks restores it.
 */
export type Parser = (state: ParseState) => boolean;

/** A point of uncertainty: all that is needed to go back to it. */
export interface Mark {
  readonly term: Term;
  readonly outer: Mark | undefined;
  /** Whether a discriminator has ruled out going back. */
  isResolved: boolean;
  /** Nothing is left to try, here or further out, so a failure would end the parse. */
  readonly isLastResort: boolean;
  readonly input: Input;
  readonly position: number;
  readonly limit: number;
  readonly lsbFirst: boolean;
  readonly node: Instance;
  readonly scope: Scope;
  readonly variables: readonly VariableCell[];
  readonly undoCount: number;
  readonly diagnosticCount: number;
}

/** The finished part of the infoset is written out after this much data, so that its nodes die young. */
const FLUSH_INTERVAL_BITS = 4 * 1024 * 8;

export class ParseState extends Run {
  failure: Failure | undefined = undefined;
  /** The latest failure that ended an array or ruled out an optional element. It often explains left-over data. */
  abandoned: Failure | undefined = undefined;
  /** The innermost point of uncertainty that is not resolved. */
  uncertainty: Mark | undefined = undefined;
  /** How many enclosing sequences may still add elements before their last one. */
  reorderings = 0;
  /** Where the last separator of an absent, potentially trailing occurrence ended. */
  trailingSeparatorEnd = -1;
  root: Instance | undefined = undefined;
  readonly patterns = new PatternWindow();
  private readonly undo: (() => void)[] = [];
  private flushedAt = 0;

  constructor(
    compilation: Compilation,
    options: RunOptions,
    public input: Input,
    private readonly flush?: (root: Instance) => void,
  ) {
    super(compilation, options);
  }

  fail(location: SchemaLocation, id: string, reason: Reason, detail?: unknown, causes?: readonly Failure[]): false {
    const { node, input } = this;
    this.failure = { id, reason, location, node, input, position: input.position, detail, causes };
    return false;
  }

  /** Runs a parser whose failure may be backtracked from. Expressions fail by throwing, and that is caught here. */
  attempt(parser: Parser): boolean {
    try {
      return parser(this);
    } catch (error) {
      if (error instanceof ProcessingError) return this.fail(error.location, error.id, error.message);
      throw error;
    }
  }

  mark(term: Term, isLastAlternative = false): Mark {
    const { input } = this;
    this.uncertainty = {
      term,
      outer: this.uncertainty,
      isResolved: false,
      isLastResort: isLastAlternative && !this.mayGoBack,
      input,
      position: input.position,
      limit: input.limit,
      lsbFirst: input.lsbFirst,
      node: this.node,
      scope: this.scope,
      variables: this.variables,
      undoCount: this.undo.length,
      diagnosticCount: this.diagnostics.length,
    };
    return this.uncertainty;
  }

  private get mayGoBack(): boolean {
    return this.uncertainty !== undefined && !this.uncertainty.isLastResort;
  }

  /** Accepts what was parsed since a mark. */
  commit(mark: Mark): void {
    if (!mark.isResolved) this.uncertainty = mark.outer;
  }

  /** Goes back to a mark. The caller removes the elements that were added. */
  rewind(mark: Mark): void {
    const { input } = mark;
    this.commit(mark);
    this.input = input;
    input.position = mark.position;
    input.limit = mark.limit;
    input.lsbFirst = mark.lsbFirst;
    this.node = mark.node;
    this.scope = mark.scope;
    this.variables = mark.variables;
    while (this.undo.length > mark.undoCount) this.undo.pop()?.();
    if (this.diagnostics.length > mark.diagnosticCount) this.diagnostics.length = mark.diagnosticCount;
  }

  discriminate(): void {
    if (this.uncertainty === undefined) return;
    this.uncertainty.isResolved = true;
    this.uncertainty = this.uncertainty.outer;
  }

  onBacktrack(undo: () => void): void {
    if (this.uncertainty !== undefined) this.undo.push(undo);
  }

  /** Lets go of the data behind the position, if nothing can go back to it. */
  releaseInput(): void {
    if (!this.mayGoBack) this.input.release();
  }

  afterOccurrence(element: ElementTerm, start: number): void {
    if (this.input.position === start) this.noteIdle(element);
    else this.checkpoint();
  }

  /** Called after an occurrence that took data: a chance to write out and release what is final. */
  checkpoint(): void {
    const { input } = this;
    this.idleOccurrences = 0;
    if (this.mayGoBack || Math.abs(input.position - this.flushedAt) < FLUSH_INTERVAL_BITS) return;
    this.flushedAt = input.position;
    this.undo.length = 0;
    input.release();
    if (this.reorderings === 0) this.flush?.(this.root as Instance);
  }

  skip(bits: number, location: SchemaLocation): boolean {
    if (!this.input.reaches(this.input.position + bits)) return this.tooShort(bits, location);
    this.input.position += bits;
    return true;
  }

  align(alignment: number, location: SchemaLocation): boolean {
    const { position } = this.input;
    if (alignment === 1 || (alignment === 8 && (position & 7) === 0)) return true;
    return this.skip(alignmentGap(position, alignment), location);
  }

  /** The bit order changes only between bytes, so the rest of a started byte is skipped. */
  useBitOrder(lsbFirst: boolean, location: SchemaLocation): boolean {
    if (this.input.lsbFirst === lsbFirst) return true;
    this.input.lsbFirst = lsbFirst;
    return this.align(8, location);
  }

  /** Whether a delimited element that started here would be empty. */
  isAtDelimiter(): boolean {
    const { input } = this;
    return !input.reaches(input.position + 1) || this.scope.match(input, input.position) !== NO_MATCH;
  }

  /** Gets ready for text of a mandatory alignment. */
  prepare(alignment: number, lsbFirst: boolean, location: SchemaLocation): boolean {
    return this.align(alignment, location) && this.useBitOrder(lsbFirst, location);
  }

  tooShort(bits: number, location: SchemaLocation): false {
    return this.fail(location, 'not-enough-data', describeShortage, [bits, this.input.available - this.input.position]);
  }

  lookAhead(offset: number, bits: number): number | bigint {
    const { input } = this;
    const start = input.position + offset;
    if (!input.reaches(start + bits))
      throw new ExpressionError('processing', 'lookAhead reaches past the end of the data.');
    const { declaration } = this.node;
    const littleEndian =
      input.lsbFirst || (declaration.properties.find('byteOrder') && littleEndianOf(declaration).get(this));
    return input.unsigned(start, bits, littleEndian ?? false);
  }

  /** The position for a diagnostic. */
  storedPosition(position = this.input.position): number {
    return this.input.storedPosition(position);
  }

  bitPosition(): number {
    return this.input.position;
  }

  protected bitsOf(extent: Extent | undefined, node: Instance): number {
    if (extent?.bits !== undefined) return extent.bits;
    throw new ExpressionError('schema', `The length of ${node.path} is not known until it has been parsed.`);
  }

  protected beforeChange(cell: VariableCell): void {
    const { value, wasRead, wasSet } = cell;
    this.onBacktrack(() => {
      Object.assign(cell, { value, wasRead, wasSet });
      this.noteVariableChange();
    });
  }

  protected valueless({ name }: Variable): never {
    throw new ExpressionError('schema', `Variable ${name} has not been set and has no default.`);
  }
}

function describeShortage({ detail }: Failure): string {
  const [needed, left] = detail as [number, number];
  const inBytes = needed % 8 === 0 && left % 8 === 0;
  const amount = (bits: number): number => (inBytes ? bits / 8 : bits);
  return `Expected ${amount(needed)} more ${inBytes ? 'byte' : 'bit'}${amount(needed) === 1 ? '' : 's'}, but found ${amount(left)}.`;
}

/** Runs parsers one after another, leaving out the absent ones. */
export function inOrder(...parsers: (Parser | undefined)[]): Parser | undefined {
  const present = parsers.filter((parser) => parser !== undefined);
  if (present.length <= 1) return present[0];
  return (state) => {
    for (let at = 0; at < present.length; at++) if (!present[at](state)) return false;
    return true;
  };
}
