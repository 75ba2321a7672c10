// Writing computed values into the markup, so that they are undone and redone with the edit that caused them.
import { history, invertedEffects, isolateHistory, redo, undo, undoDepth } from '@codemirror/commands';
import {
  Annotation,
  type Extension,
  Prec,
  StateEffect,
  type Transaction,
  type TransactionSpec,
} from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';

const isFilling = Annotation.define<true>();

/** Marks a step of the history that has only computed values: they came too late to join the step of their edit. */
const lateStep = StateEffect.define<null>();

const isLateStep = ({ effects }: Transaction): boolean => effects.some((effect) => effect.is(lateStep));

/** Makes the changes of an edit from `editOf`, and leaves the caret and the lines in sight where they are. */
export function writeComputedValues(view: EditorView, edit: TransactionSpec, effects: StateEffect<unknown>): void {
  const { state } = view;
  const { changes, selection } = edit;
  const spec = { changes, effects, annotations: isFilling.of(true), filter: false };
  // A selection is given where the changes have become one, through which neither caret nor scrolling can be mapped.
  const kept = selection ? { selection, effects: sameLinesInSight(view, edit), sequential: true } : {};
  const joined = state.update(spec, kept);
  if (undoDepth(joined.state) === undoDepth(state)) view.dispatch(joined);
  else view.dispatch(spec, kept, { effects: lateStep.of(null), annotations: isolateHistory.of('after') });
}

function sameLinesInSight(view: EditorView, { changes }: TransactionSpec): StateEffect<unknown> {
  const { state, scrollDOM, documentTop } = view;
  const { number } = state.doc.lineAt(view.lineBlockAtHeight(scrollDOM.getBoundingClientRect().top - documentTop).from);
  const doc = state.changes(changes).apply(state.doc);
  return EditorView.scrollIntoView(doc.line(Math.min(number, doc.lines)).from, { y: 'start', yMargin: 0 });
}

function passLateStep({ view, transactions }: ViewUpdate): void {
  if (transactions.some((each) => each.isUserEvent('undo') && isLateStep(each))) undo(view);
  if (transactions.some((each) => each.isUserEvent('redo'))) {
    redo({ state: view.state, dispatch: (next) => isLateStep(next) && view.dispatch(next) });
  }
}

export const computedValues: Extension = [
  history({ joinToEvent: (transaction, isAdjacent) => isAdjacent || transaction.annotation(isFilling) === true }),
  invertedEffects.of((transaction) => (isLateStep(transaction) ? [lateStep.of(null)] : [])),
  // Last, so that other listeners hear of the two steps in order.
  Prec.lowest(EditorView.updateListener.of(passLateStep)),
];
