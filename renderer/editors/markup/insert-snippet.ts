import { isolateHistory } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import type { EditorState, TransactionSpec } from '@codemirror/state';
import { expandSnippet, type SnippetEdit } from '../../../shared/completion/snippet';
import { caretContext } from '../../../shared/markup/caret-context';
import { indentationAt } from '../../../shared/markup/indentation';
import { documentNear } from './scan-ahead';
import { markupOptions } from './state';
import { addTabStops } from './tab-stops';

/** Replaces a range with a snippet, as one step of the undo history. */
export function insertSnippet(state: EditorState, { from, to, snippet }: SnippetEdit): TransactionSpec {
  const { singleLine } = state.facet(markupOptions);
  const document = documentNear(state, from);
  const { text, stops } = expandSnippet(singleLine ? snippet.replace(/\n\t*/g, ' ') : snippet, {
    // A tag over several lines is indented from its first.
    base: indentationAt(document, caretContext(document, from).tag?.from ?? from),
    unit: state.facet(indentUnit),
  });
  const [caret, ...later] = stops.map((stop) => from + stop);
  return {
    // The line breaks are split here because the state may have another line separator.
    changes: { from, to, insert: state.toText(text.replaceAll('\n', state.lineBreak)) },
    selection: { anchor: caret },
    effects: later.length > 0 ? addTabStops.of({ from, stops: later }) : [],
    annotations: isolateHistory.of('full'),
    scrollIntoView: true,
  };
}
