import type { EncodedDelimiter } from '../plan/delimiters';
import type { Separation, suppressionOf } from '../plan/sequence';
import type { Filler } from './framing';
import type { Unparser, UnparseState } from './state';

export type Suppression = ReturnType<typeof suppressionOf>;

const NONE = -1;
const writeNothing: Unparser = () => {};

/** Writes the separators of one pass through a sequence. */
export interface SeparatorWriter {
  /** Whether all that has been written will stay. */
  readonly isSettled: boolean;
  member(state: UnparseState, unparser: Unparser, suppression: Suppression): void;
  /** Keeps the places of occurrences that the infoset does not have. */
  missing(state: UnparseState, count: number, suppression: Suppression): void;
  finish(state: UnparseState): void;
}

/** Writes each separator at once, and takes back those that turn out to be suppressed. */
export class EagerSeparatorWriter implements SeparatorWriter {
  private hasStarted = false;
  /** Where the run of empty members that may turn out to be trailing began. */
  private trailingFrom = NONE;
  /** Places of missing occurrences, whose separators are needed only if something follows. */
  private owed = 0;

  constructor(
    private readonly filler: Filler,
    private readonly position: Separation['position'],
    private readonly separator: EncodedDelimiter,
  ) {}

  member(state: UnparseState, unparser: Unparser, suppression: Suppression): void {
    if (this.owed > 0) this.payOwed(state);
    const { output } = state;
    const { written, holes } = output;
    if (this.position === 'prefix' || (this.position === 'infix' && this.hasStarted))
      this.filler.writeDelimiter(state, this.separator);
    const start = output.written;
    unparser(state);
    const isSuppressible = suppression !== 'never' && output.written === start && output.holes === holes;
    if (isSuppressible && suppression === 'always') {
      output.retract(written);
      return;
    }
    if (this.position === 'postfix') this.filler.writeDelimiter(state, this.separator);
    if (!isSuppressible) this.trailingFrom = NONE;
    else if (this.trailingFrom === NONE) this.trailingFrom = written;
    this.hasStarted = true;
  }

  missing(state: UnparseState, count: number, suppression: Suppression): void {
    if (suppression === 'trailing') this.owed += count;
    else if (suppression === 'never')
      for (let done = 0; done < count; done++) this.member(state, writeNothing, 'never');
  }

  get isSettled(): boolean {
    return this.trailingFrom === NONE;
  }

  finish({ output }: UnparseState): void {
    if (this.trailingFrom !== NONE) output.retract(this.trailingFrom);
  }

  private payOwed(state: UnparseState): void {
    const { owed } = this;
    this.owed = 0;
    for (let done = 0; done < owed; done++) this.member(state, writeNothing, 'trailing');
  }
}
