import { distance, type OutputMark } from '../io/output';
import type { EncodedDelimiter } from '../plan/delimiters';
import type { Separation } from '../plan/sequence';
import { NotYet } from '../run/errors';
import type { Filler } from './framing';
import type { SeparatorWriter, Suppression } from './separators';
import type { Unparser, UnparseState } from './state';

/** A member's place in its sequence. */
interface Place {
  readonly suppression: Suppression;
  /** Absent until the member has been unparsed. */
  extent?: { readonly from: OutputMark; readonly to: OutputMark; readonly hasData: boolean };
}

function isNeeded({ suppression, extent }: Place): boolean {
  if (suppression === 'never' || extent?.hasData) return true;
  const bits = extent && distance(extent.from, extent.to);
  if (bits === undefined) throw new NotYet('the length of a member, to know whether it needs a separator');
  return bits > 0;
}

/** For a sequence in which only a calculation tells whether a member is empty: each separator is decided afterwards. */
export class LateSeparatorWriter implements SeparatorWriter {
  readonly isSettled = true;
  private readonly places: Place[] = [];
  private isFinished = false;

  constructor(
    private readonly filler: Filler,
    private readonly position: Separation['position'],
    private readonly separator: EncodedDelimiter,
  ) {}

  member(state: UnparseState, unparser: Unparser, suppression: Suppression): void {
    const { filler, position, separator, places } = this;
    const { output } = state;
    const index = places.push({ suppression }) - 1;
    const isWanted = (): boolean => this.isKept(index) && (position !== 'infix' || this.hasKeptBefore(index));
    if (position !== 'postfix') filler.writeDelimiterIf(state, separator, isWanted);
    const { written } = output;
    const from = output.mark();
    unparser(state);
    places[index].extent = { from, to: output.mark(), hasData: output.written !== written };
    if (position === 'postfix') filler.writeDelimiterIf(state, separator, isWanted);
  }

  missing(state: UnparseState, count: number, suppression: Suppression): void {
    if (suppression !== 'always') for (let done = 0; done < count; done++) this.member(state, () => {}, suppression);
  }

  finish(): void {
    this.isFinished = true;
  }

  private isKept(index: number): boolean {
    const { places } = this;
    if (places[index].suppression !== 'trailing') return isNeeded(places[index]);
    for (let later = index; later < places.length; later++) if (isNeeded(places[later])) return true;
    if (!this.isFinished) throw new NotYet('the end of its sequence');
    return false;
  }

  private hasKeptBefore(index: number): boolean {
    for (let earlier = index - 1; earlier >= 0; earlier--) if (this.isKept(earlier)) return true;
    return false;
  }
}
