import { EditorState, type Extension, StateEffect, StateField, type Transaction } from '@codemirror/state';
import { caretContext } from '../../../shared/markup/caret-context';
import { isName } from '../../../shared/markup/characters';
import { tagPairAt } from '../../../shared/markup/partner';
import type { Range } from '../../../shared/markup/text';
import { documentNear } from './scan-ahead';

/** The names of an element's two tags while one of them is edited. It outlasts a name that is emptied. */
interface Link {
  readonly own: Range;
  readonly partner: Range;
}

/** Offsets count in the changed document. */
export const setLink = StateEffect.define<Link>();

const link = StateField.define<Link | undefined>({
  create: () => undefined,
  update(value, transaction) {
    const effect = transaction.effects.find((each) => each.is(setLink));
    return effect ? effect.value : transaction.docChanged ? undefined : value;
  },
});

function contains(outer: Range, inner: Range): boolean {
  return outer.from <= inner.from && inner.to <= outer.to;
}

/** The link whose own name holds the transaction's only change. */
function editedLink({ startState, changes }: Transaction): Link | undefined {
  const changed: Range[] = [];
  changes.iterChangedRanges((from, to) => changed.push({ from, to }));
  if (changed.length !== 1) return undefined;
  const current = startState.field(link);
  if (current && contains(current.own, changed[0])) return current;
  const document = documentNear(startState, changed[0].from);
  const { place } = caretContext(document, changed[0].from);
  if (place !== 'tag-name' && place !== 'end-tag-name') return undefined;
  const pair = tagPairAt(document, changed[0].from);
  return pair?.certain && contains(pair.own, changed[0]) ? pair : undefined;
}

const renamePartner = EditorState.transactionFilter.of((transaction) => {
  const byUser = transaction.isUserEvent('input') || transaction.isUserEvent('delete');
  const edited = byUser ? editedLink(transaction) : undefined;
  if (!edited) return transaction;
  const { changes, newDoc } = transaction;
  const ownFrom = changes.mapPos(edited.own.from, -1);
  const written = newDoc.sliceString(ownFrom, changes.mapPos(edited.own.to, 1));
  const [name] = written.split(/\s/);
  if (written !== '' && !isName(name)) return transaction;
  if (name === transaction.startState.sliceDoc(edited.own.from, edited.own.to)) return transaction;
  const from = changes.mapPos(edited.partner.from);
  const to = changes.mapPos(edited.partner.to);
  const shiftedFrom = from < ownFrom ? ownFrom + name.length - (to - from) : ownFrom;
  const effects = setLink.of({
    own: { from: shiftedFrom, to: shiftedFrom + name.length },
    partner: { from, to: from + name.length },
  });
  return [transaction, { changes: { from, to, insert: name }, effects, sequential: true }];
});

/** Editing a tag's name renames its partner, in the same step of the undo history. */
export const linkedNames: Extension = [link, renamePartner];
