import type { EncodedDelimiter } from '../plan/delimiters';
import type { Separation, suppressionOf } from '../plan/sequence';
import type { Filler } from './framing';
import type { Unparser, UnparseState } from './state';

export type Suppression = ReturnType<typeof suppressionOf>;

const NONE = -1;
const writeNothing: Unparser = () => {};

/** Writes the separators of one pass through a sequence. A suppressed one is written and then taken back. */
export class SeparatorWriter {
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

  /** Keeps the places of occurrences that the infoset does not have. */
  missing(state: UnparseState, count: number, suppression: Suppression): void {
    if (suppression === 'trailing') this.owed += count;
    else if (suppression === 'never')
      for (let done = 0; done < count; done++) this.member(state, writeNothing, 'never');
  }

  /** Whether all that has been written will stay. */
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
