import { foldAll, foldable, foldCode, foldEffect, foldedRanges, foldGutter, foldKeymap } from '@codemirror/language';
import type { EditorState, Extension } from '@codemirror/state';
import { type BlockInfo, type EditorView, type KeyBinding, keymap } from '@codemirror/view';
import { lineage } from '../../../shared/markup/element';
import type { Range } from '../../../shared/markup/text';
import type { Work } from '../../../shared/markup/work';
import { endsAtOnce, scanPast, scanTo } from '../markup/scan-ahead';
import { markupState } from '../markup/state';
import { runLongCommand } from '../text/long-command';

/** Brings within reach the end of the outermost element that a line starts and leaves open. */
function* scanPastLine(state: EditorState, line: Range): Work<void> {
  const markup = state.field(markupState);
  yield* scanTo(state, line.to);
  const element = lineage(markup.document.stepBefore(line.to)?.after.parent).find(({ from }) => from >= line.from);
  if (element) yield* scanPast(markup, element);
}

/** Takes over a fold whose end is far ahead of the scanner, and leaves any other to CodeMirror. */
function foldIfFar(view: EditorView, scan: Work<void>, fold: (view: EditorView) => void): boolean {
  if (endsAtOnce(scan)) return false;
  void runLongCommand(
    view,
    'Folding',
    () => scan,
    () => fold(view),
  );
  return true;
}

function click(view: EditorView, line: BlockInfo): boolean {
  const nextFold = foldedRanges(view.state).iter(line.from);
  if (nextFold.value && nextFold.from <= line.to) return false;
  return foldIfFar(view, scanPastLine(view.state, line), () => {
    const range = foldable(view.state, line.from, line.to);
    if (range) view.dispatch({ effects: foldEffect.of(range) });
  });
}

function beforeKey(binding: KeyBinding): KeyBinding[] {
  const { run } = binding;
  if (run !== foldCode && run !== foldAll) return [];
  const scan = ({ state }: EditorView): Work<void> =>
    run === foldAll
      ? scanTo(state, state.doc.length)
      : scanPastLine(state, state.doc.lineAt(state.selection.main.head));
  return [{ ...binding, run: (view) => foldIfFar(view, scan(view), run) }];
}

function markerDOM(isOpen: boolean): HTMLElement {
  const marker = document.createElement('i');
  marker.className = `codicon codicon-chevron-${isOpen ? 'down' : 'right'}`;
  return marker;
}

export const folding: Extension = [
  foldGutter({ markerDOM, domEventHandlers: { click } }),
  keymap.of([...foldKeymap.flatMap(beforeKey), ...foldKeymap]),
];
