import { isolateHistory } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import type { EditorState, TransactionSpec } from '@codemirror/state';
import { expandSnippet } from '../../../shared/completion/snippet';
import type { Range } from '../../../shared/markup/text';
import { contextAt, markupOptions } from './state';
import { addTabStops } from './tab-stops';

/** Nobody indents further, and a line may be megabytes long. */
const INDENT_LIMIT = 512;

export interface SnippetEdit extends Range {
  readonly snippet: string;
}

/** Replaces a range with a snippet, as one step of the undo history. */
export function insertSnippet(state: EditorState, { from, to, snippet }: SnippetEdit): TransactionSpec {
  const { singleLine } = state.facet(markupOptions);
  const { text, stops } = expandSnippet(singleLine ? snippet.replace(/\n\t*/g, ' ') : snippet, {
    base: snippet.includes('\n') ? indentationAt(state, from) : '',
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

/** The indentation of the line on which the tag at an offset starts, or else of the offset's own line. */
function indentationAt(state: EditorState, offset: number): string {
  const line = state.doc.lineAt(contextAt(state, offset).tag?.from ?? offset);
  return /^[ \t]*/.exec(line.text.slice(0, INDENT_LIMIT))?.[0] ?? '';
}
