import type { Extension } from '@codemirror/state';
import { type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { markupState } from './state';

/** A slice takes a millisecond or two. A document no longer than this needs no help. */
const SLICE_LENGTH = 32_768;
const PAUSE_MS = 300;

class ScanAhead {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly view: EditorView) {
    this.schedule(0, PAUSE_MS);
  }

  update({ state, startState }: ViewUpdate): void {
    if (state.field(markupState) !== startState.field(markupState)) this.schedule(0, PAUSE_MS);
  }

  destroy(): void {
    clearTimeout(this.timer);
  }

  private schedule(reached: number, delay: number): void {
    clearTimeout(this.timer);
    const { document } = this.view.state.field(markupState);
    const next = Math.max(reached, document.scannedLength) + SLICE_LENGTH;
    if (next >= document.text.length) return;
    this.timer = setTimeout(() => {
      document.stepBefore(next);
      this.schedule(next, 0);
    }, delay);
  }
}

/** An edit drops the checkpoints after it. Making them again while the user pauses keeps a jump to the end quick. */
export const scanAhead: Extension = ViewPlugin.fromClass(ScanAhead);
