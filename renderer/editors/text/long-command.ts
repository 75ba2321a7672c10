import type { EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Work } from '../../../shared/markup/work';
import { announce } from '../../shell/activity';
import { withProgress } from '../../shell/progress';
import { inSlices, unlessAborted } from '../markup/slices';

const running = new WeakMap<EditorView, AbortController>();

/**
 * Runs a command that may have to go through the whole text, with progress and a Cancel button if it takes a while.
 * `finish` is called only if the text and the selection are still those that the work began with.
 */
export async function runLongCommand<Result>(
  view: EditorView,
  activity: string,
  work: (state: EditorState) => Work<Result>,
  finish: (result: Result) => void,
): Promise<void> {
  running.get(view)?.abort();
  const overtaken = new AbortController();
  running.set(view, overtaken);
  const { state } = view;
  const outcome = await withProgress(
    activity,
    ({ signal, onProgress }) =>
      inSlices(whileCurrent(view, work(state)), {
        signal,
        onProgress: (share) => onProgress(`${Math.floor(share * 100)}%`),
      }).catch(unlessAborted(signal)),
    overtaken.signal,
  );
  if (outcome) finish(outcome.result);
}

function* whileCurrent<Result>(view: EditorView, work: Work<Result>): Work<{ result: Result } | undefined> {
  const { doc, selection } = view.state;
  while (view.state.doc === doc && view.state.selection.eq(selection)) {
    const { done, value } = work.next();
    if (done) return { result: value };
    yield value;
  }
  announce(`Stopped, because ${view.state.doc === doc ? 'the caret moved' : 'the text changed'}`);
  return undefined;
}
