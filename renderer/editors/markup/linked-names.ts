import {
  type ChangeDesc,
  EditorState,
  type Extension,
  MapMode,
  StateEffect,
  StateField,
  type Text,
  type Transaction,
  type TransactionSpec,
} from '@codemirror/state';
import { type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { caretContext } from '../../../shared/markup/caret-context';
import { isName } from '../../../shared/markup/characters';
import type { MarkupDocument } from '../../../shared/markup/document';
import { tagPairAt } from '../../../shared/markup/partner';
import type { ScannedElement } from '../../../shared/markup/scanner';
import type { Range } from '../../../shared/markup/text';
import type { Work } from '../../../shared/markup/work';
import { documentNear, endsAtOnce, scanForPartner, scanTo } from './scan-ahead';
import { inSlices, unlessAborted } from './slices';
import { markupState } from './state';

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

/** The start tag of an element that was edited before the scanner had come to its end. */
const seekPartner = StateEffect.define<ScannedElement>();

/** The link whose own name holds the transaction's only change, or the element whose end must be sought first. */
function editedLink({ startState, changes }: Transaction): Link | ScannedElement | undefined {
  const changed: Range[] = [];
  changes.iterChangedRanges((from, to) => changed.push({ from, to }));
  if (changed.length !== 1) return undefined;
  const [edit] = changed;
  const current = startState.field(link);
  if (current && contains(current.own, edit)) return current;
  const document = documentNear(startState, edit.from);
  const { place } = caretContext(document, edit.from);
  if (place !== 'tag-name' && place !== 'end-tag-name') return undefined;
  const element = elementNamedAt(document, edit);
  const markup = { ...startState.field(markupState), document };
  if (element && !endsAtOnce(scanForPartner(markup, element))) return element;
  const pair = tagPairAt(document, edit.from);
  return pair?.certain && contains(pair.own, edit) ? pair : undefined;
}

/** The element whose finished start tag has a range in its name. */
function elementNamedAt(document: MarkupDocument, range: Range): ScannedElement | undefined {
  const { token, after } = document.stepBefore(range.from) ?? {};
  if (token?.kind !== 'start-tag' || token.ending !== '>' || after?.parent?.from !== token.from) return undefined;
  return range.to <= token.nameFrom + token.name.length ? after.parent : undefined;
}

/** What gives the partner the name that some changes have given its tag. The link counts in `doc`. */
function renaming(edited: Link, doc: Text, changes: ChangeDesc, newDoc: Text): TransactionSpec | undefined {
  const ownFrom = changes.mapPos(edited.own.from, -1);
  const written = newDoc.sliceString(ownFrom, changes.mapPos(edited.own.to, 1));
  const [name] = written.split(/\s/);
  if (written !== '' && !isName(name)) return undefined;
  if (name === doc.sliceString(edited.own.from, edited.own.to)) return undefined;
  const from = changes.mapPos(edited.partner.from);
  const to = changes.mapPos(edited.partner.to);
  const shiftedFrom = from < ownFrom ? ownFrom + name.length - (to - from) : ownFrom;
  const effects = setLink.of({
    own: { from: shiftedFrom, to: shiftedFrom + name.length },
    partner: { from, to: from + name.length },
  });
  return { changes: { from, to, insert: name }, effects, sequential: true };
}

const renamePartner = EditorState.transactionFilter.of((transaction) => {
  const byUser = transaction.isUserEvent('input') || transaction.isUserEvent('delete');
  const edited = byUser ? editedLink(transaction) : undefined;
  if (!edited) return transaction;
  if (!('partner' in edited)) return [transaction, { effects: seekPartner.of(edited) }];
  const renamed = renaming(edited, transaction.startState.doc, transaction.changes, transaction.newDoc);
  return renamed ? [transaction, renamed] : transaction;
});

/** Finds a far end tag by slices, in the text as it was before the edit, and then renames it. */
class FarPartners {
  /** For each element that is being followed to its end, the changes since that began. */
  private readonly sought = new Map<ScannedElement, ChangeDesc>();
  private readonly running = new AbortController();

  constructor(private readonly view: EditorView) {}

  update({ transactions }: ViewUpdate): void {
    for (const { startState, changes, effects } of transactions) {
      const element: ScannedElement | undefined = effects.find((each) => each.is(seekPartner))?.value;
      const isSought = [...this.sought].some(([{ from }, since]) => since.mapPos(from, 1) === element?.from);
      for (const [each, since] of this.sought) this.sought.set(each, since.composeDesc(changes.desc));
      if (!element || isSought) continue;
      this.sought.set(element, changes.desc);
      const { signal } = this.running;
      inSlices(findLink(startState, element), { signal }).then(
        (found) => this.rename(element, found, startState.doc),
        unlessAborted(signal),
      );
    }
  }

  destroy(): void {
    this.running.abort();
  }

  private rename(element: ScannedElement, found: Link | undefined, doc: Text): void {
    const changes = this.sought.get(element) as ChangeDesc;
    this.sought.delete(element);
    if (!found || changes.touchesRange(found.partner.from, found.partner.to)) return;
    // With its `<` gone, the start tag has been deleted or replaced, and not renamed.
    if (changes.mapPos(element.from, 1, MapMode.TrackAfter) === null) return;
    const renamed = renaming(found, doc, changes, this.view.state.doc);
    if (renamed) this.view.dispatch(renamed);
  }
}

function* findLink(state: EditorState, { from }: ScannedElement): Work<Link | undefined> {
  const markup = state.field(markupState);
  const nameFrom = from + '<'.length;
  // The element may be a guess, which does not know its ancestors.
  yield* scanTo(state, nameFrom);
  const element = elementNamedAt(markup.document, { from: nameFrom, to: nameFrom });
  if (!element) return undefined;
  yield* scanForPartner(markup, element);
  const pair = tagPairAt(markup.document, nameFrom);
  return pair?.certain ? pair : undefined;
}

/**
 * Editing a tag's name renames its partner, in the same step of the undo history. An end tag that is megabytes ahead of
 * the scanner follows a moment later, in a step of its own.
 */
export const linkedNames: Extension = [link, renamePartner, ViewPlugin.fromClass(FarPartners)];
