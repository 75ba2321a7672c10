import type { EditorState, Extension } from '@codemirror/state';
import { type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { MarkupDocument } from '../../../shared/markup/document';
import { isInside, type ScannedElement, type ScanState, START_STATE } from '../../../shared/markup/scanner';
import { namesakesOf } from '../../../shared/markup/syntax';
import { SLICE_LENGTH, type Work } from '../../../shared/markup/work';
import { inSlices, unlessAborted } from './slices';
import { type MarkupState, markupState } from './state';

/** A question may wait for this many characters to be scanned, which takes some 40 ms. */
const CATCH_UP_LENGTH = 2 ** 20;
const PAUSE_MS = 300;

/** Whether a question about an offset, by default the caret's, is answered without a noticeable wait. */
export function isWithinReach(state: EditorState, offset: number = state.selection.main.head): boolean {
  return offset <= state.field(markupState).document.scannedLength + CATCH_UP_LENGTH;
}

/**
 * The document for what a key must decide at once. Out of reach it is a guess from the text just before the offset, and
 * knows only the elements that begin there.
 */
export function documentNear(state: EditorState, offset: number): MarkupDocument {
  const { document } = state.field(markupState);
  return isWithinReach(state, offset) ? document : document.guessedFrom(offset - SLICE_LENGTH);
}

/** Brings an offset, by default the caret's, within reach. */
export function scanTo(state: EditorState, offset: number = state.selection.main.head): Work<void> {
  return scanWhile(state.field(markupState), (reached) => reached.offset + SLICE_LENGTH < offset);
}

/** Brings the end of an element within reach. */
export function scanPast(markup: MarkupState, element: ScannedElement): Work<void> {
  return scanWhile(markup, (reached) => reached.offset <= element.from || isInside(reached, element));
}

/** Brings within reach all that `tagPairAt` reads for an element's start tag. */
export function scanForPartner(markup: MarkupState, element: ScannedElement): Work<void> {
  return scanPast(markup, namesakesOf(markup.document.syntax, element)[0]);
}

/** Runs a scan for as long as a key may wait, and says whether it came to its end. */
export function endsAtOnce(scan: Work<void>): boolean {
  for (let scanned = 0; scanned <= CATCH_UP_LENGTH; scanned += SLICE_LENGTH) {
    if (scan.next().done) return true;
  }
  return false;
}

/** Scans on by slices while a test holds of the state that has been reached. */
function* scanWhile(
  { document, vocabulary }: MarkupState,
  goesOn: (reached: ScanState) => boolean,
  start: number = document.scannedLength,
): Work<void> {
  const { length } = document.text;
  for (let offset = start; offset < length; offset += SLICE_LENGTH) {
    const reached = document.stepBefore(offset)?.before ?? START_STATE;
    // A schema works an element out from all the siblings before it, and remembers them.
    const last = reached.previous ?? reached.parent;
    if (last) vocabulary.tag(last);
    if (!goesOn(reached)) return;
    if (offset > start) yield offset / length;
  }
}

class ScanAhead {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private running = new AbortController();

  constructor({ state }: EditorView) {
    this.schedule(state.field(markupState));
  }

  update({ state, startState }: ViewUpdate): void {
    if (state.field(markupState) !== startState.field(markupState)) this.schedule(state.field(markupState));
  }

  destroy(): void {
    clearTimeout(this.timer);
    this.running.abort();
  }

  private schedule(markup: MarkupState): void {
    this.destroy();
    if (markup.document.text.length <= SLICE_LENGTH) return;
    this.running = new AbortController();
    const { signal } = this.running;
    // From the start, where the checkpoints make it quick, because the vocabulary may be a new one.
    const work = scanWhile(markup, () => true, 0);
    this.timer = setTimeout(() => inSlices(work, { signal }).catch(unlessAborted(signal)), PAUSE_MS);
  }
}

/** An edit drops the checkpoints after it. Making them again while the user pauses keeps a jump to the end quick. */
export const scanAhead: Extension = ViewPlugin.fromClass(ScanAhead);
