import { EditorView } from '@codemirror/view';
import type { SchemaLine } from '../../shared/debug/steps';
import { afterRender } from '../controls/after-render';
import { activate, documentAt } from '../workspace/documents';
import { openFile } from '../workspace/opening';

/** A line nearer than this many pixels to the editor's edge is moved to the middle, to show what is around it. */
const MARGIN = 60;

/** Puts the caret in a line's first tag. The focus follows only if it is asked to, or is in a document already. */
export async function showLine({ file, line }: SchemaLine, { focus = false } = {}): Promise<void> {
  if (file.startsWith('builtin:')) return;
  const focused = window.document.activeElement as HTMLElement | null;
  const staysInPane = !focus && Boolean(focused?.closest('.pane'));
  const document = documentAt(file) ?? (await openFile({ path: file }));
  if (!document) return;
  activate(document, { focus: !staysInPane });
  afterRender(() => {
    const view = document.surface.value?.view;
    if (view) moveTo(view, line);
    if (staysInPane) focused?.focus();
  });
}

function moveTo(view: EditorView, line: number): void {
  const { doc } = view.state;
  const { from, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  const anchor = from + text.indexOf('<') + 1;
  const { top, bottom } = view.lineBlockAt(anchor);
  const { scrollTop, clientHeight } = view.scrollDOM;
  const isInSight = top >= scrollTop + MARGIN && bottom <= scrollTop + clientHeight - MARGIN;
  const effects = EditorView.scrollIntoView(anchor, { y: isInSight ? 'nearest' : 'center' });
  view.dispatch({ selection: { anchor }, effects });
}
