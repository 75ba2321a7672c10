import { appendCheckpoint, type Checkpoint, FIRST_CHECKPOINT, latestCheckpoint } from './checkpoints';
import { advance, isInside, readToken, type ScanState, START_STATE, type Step, scan } from './scanner';
import type { Syntax } from './syntax';
import { TextReader, type TextSource, textSource } from './text';

/** A caret question scans about this many characters. */
const CHECKPOINT_SPACING = 256;

/** One version of a marked-up text. It is scanned only as far as it is asked about, and only once. */
export class MarkupDocument {
  readonly text: TextSource;
  private lastCheckpoint: Checkpoint = FIRST_CHECKPOINT;

  constructor(
    text: string | TextSource,
    readonly syntax: Syntax,
  ) {
    this.text = textSource(text);
  }

  /** How far the checkpoints go. */
  get scannedLength(): number {
    return this.lastCheckpoint.state.offset;
  }

  /** The next version, whose text is the same as this one's before the offset `firstChange`. */
  edited(text: string | TextSource, firstChange: number): MarkupDocument {
    const next = new MarkupDocument(text, this.syntax);
    next.lastCheckpoint = latestCheckpoint(this.lastCheckpoint, ({ reach }) => reach <= firstChange);
    return next;
  }

  /**
   * The same text, taken to be in ordinary content at an offset. It answers only for what follows that offset.
   * @internal
   */
  guessedFrom(offset: number): MarkupDocument {
    const guess = new MarkupDocument(this.text, this.syntax);
    guess.lastCheckpoint = { ...FIRST_CHECKPOINT, state: { ...START_STATE, offset } };
    return guess;
  }

  /**
   * The token that ends an element that is open in a state: its end tag, or a tag that implies one.
   * @internal
   */
  stepLeaving(start: ScanState, element: ScanState['parent'] = start.parent): Step | undefined {
    if (!element) return undefined;
    const isEarlier = ({ state }: Checkpoint): boolean => state.offset <= start.offset || isInside(state, element);
    const { state: latest } = latestCheckpoint(this.lastCheckpoint, isEarlier);
    for (const step of this.steps(latest.offset > start.offset ? latest : start)) {
      if ((step.after.parent?.depth ?? 0) <= element.depth && !isInside(step.after, element)) return step;
    }
    return undefined;
  }

  /** A range of the text, cut to fit. */
  slice(from: number, to: number): string {
    const { length } = this.text;
    return this.text.sliceString(Math.min(Math.max(from, 0), length), Math.max(Math.min(to, length), 0));
  }

  /** The token that holds the character before `offset`. There is none at the start of the text. */
  stepBefore(offset: number): Step | undefined {
    if (!Number.isInteger(offset) || offset < 0 || offset > this.text.length) {
      throw new RangeError(`The offset ${offset} is outside the text, which runs from 0 to ${this.text.length}.`);
    }
    if (offset === 0) return undefined;
    const reader = new TextReader(this.text);
    let before = latestCheckpoint(this.lastCheckpoint, ({ state }) => state.offset < offset).state;
    for (;;) {
      const token = readToken(reader, before, this.syntax);
      const after = advance(before, token, this.syntax);
      if (token.to >= offset) return { token, before, after };
      if (after.offset >= this.lastCheckpoint.state.offset + CHECKPOINT_SPACING) {
        this.lastCheckpoint = appendCheckpoint(this.lastCheckpoint, after, reader.reach);
      }
      before = after;
    }
  }

  /** The tokens from a state onwards that start before `limit`; by default all of them. */
  steps(start: ScanState = START_STATE, limit = Infinity): Generator<Step> {
    return scan(new TextReader(this.text), start, this.syntax, limit);
  }
}
