import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  closeCompletion,
  completionStatus,
  moveCompletionSelection,
  pickedCompletion,
  startCompletion,
} from '@codemirror/autocomplete';
import { type EditorState, type Extension, Prec, StateEffect, StateField } from '@codemirror/state';
import { type Command, EditorView, type KeyBinding, keymap } from '@codemirror/view';
import { complete } from '../../../shared/completion/complete';
import type { PivotItem, Trigger } from '../../../shared/completion/pivot-item';
import { WORD_CHARACTER } from '../../../shared/markup/fragment';
import { documentationElement } from './documentation';
import { insertSnippet } from './insert-snippet';
import { isWithinReach, scanTo } from './scan-ahead';
import { inSlices, unlessAborted } from './slices';
import { markupOptions, markupState, translationSource } from './state';

const setTrigger = StateEffect.define<Trigger | undefined>();

/** Why the menu was last asked for. CodeMirror itself cannot tell Ctrl+Space from the menu's reopening. */
const triggerField = StateField.define<Trigger | undefined>({
  create: () => undefined,
  update(trigger, transaction) {
    const effect = transaction.effects.find((each) => each.is(setTrigger));
    if (effect) return effect.value;
    if (!transaction.docChanged) return transaction.selection ? undefined : trigger;
    if (!transaction.isUserEvent('input.type') && !transaction.isUserEvent('delete')) return undefined;
    const { head } = transaction.newSelection.main;
    const sameWord = WORD_CHARACTER.test(transaction.newDoc.sliceString(Math.max(head - 1, 0), head));
    return trigger === 'explicit' && sameWord ? trigger : 'typing';
  },
});

/** Opens the menu as the next step of what was just inserted. */
export function reopenMenu(view: EditorView): void {
  view.dispatch({ effects: setTrigger.of('reopen') });
  startCompletion(view);
}

/** Opens the menu with everything that is legal at the caret, as Ctrl+Space does. */
export const openMenu: Command = (view) => {
  view.dispatch({ effects: setTrigger.of('explicit') });
  return startCompletion(view);
};

function itemsAt(state: EditorState): readonly PivotItem[] {
  if (state.readOnly || !isWithinReach(state)) return [];
  const { document, vocabulary } = state.field(markupState);
  const { singleLine, requiredAttributes } = state.facet(markupOptions);
  const trigger = state.field(triggerField);
  const source = state.facet(translationSource)[0]?.();
  return complete(document, state.selection.main.head, vocabulary, { trigger, singleLine, requiredAttributes, source })
    .items;
}

interface MenuOption extends Completion {
  readonly item: PivotItem;
}

function accept(view: EditorView, option: Completion): void {
  // The item is looked up afresh, because a change from elsewhere may have moved its range.
  const chosen = (option as MenuOption).item;
  const item = itemsAt(view.state).find(
    ({ kind, label, display }) => kind === chosen.kind && label === chosen.label && display === chosen.display,
  );
  if (!item) return;
  view.dispatch(insertSnippet(view.state, item), {
    annotations: pickedCompletion.of(option),
    userEvent: 'input.complete',
  });
  if (item.reopen) reopenMenu(view);
}

/** A menu that is about to open takes the key too, so that what a key does never depends on typing speed. */
const acceptSelected: Command = (view) => {
  if (completionStatus(view.state) !== 'pending') return acceptCompletion(view);
  const [first] = itemsAt(view.state);
  if (first) accept(view, toOption(first));
  return first !== undefined;
};

function documentationOf(option: Completion): HTMLElement | null {
  const { documentation } = (option as MenuOption).item;
  return documentation ? documentationElement({ documentation }) : null;
}

function toOption(item: PivotItem): MenuOption {
  return {
    item,
    label: item.display ?? item.label,
    detail: item.detail,
    type: item.kind,
    commitCharacters: item.commitCharacters,
    info: item.documentation ? documentationOf : undefined,
    apply: accept,
  };
}

function matchedRange(option: Completion): number[] {
  const { typed } = (option as MenuOption).item;
  const start = typed ? option.label.toLowerCase().indexOf(typed.toLowerCase()) : -1;
  return start < 0 ? [] : [start, start + typed.length];
}

function resultAt({ state, pos }: CompletionContext): CompletionResult | null {
  const items = itemsAt(state);
  if (items.length === 0) return null;
  return {
    from: pos - items[0].typed.length,
    options: items.map(toOption),
    filter: false,
    getMatch: matchedRange,
    // An open menu follows within the keystroke's own transaction, and so never flickers.
    update: (_current, _from, _to, next) => resultAt(next),
  };
}

/** Far ahead of the scanner, the menu opens once that has caught up. */
function source(context: CompletionContext): CompletionResult | null | Promise<CompletionResult | null> {
  if (isWithinReach(context.state)) return resultAt(context);
  const overtaken = new AbortController();
  const { signal } = overtaken;
  context.addEventListener('abort', () => overtaken.abort(), { onDocChange: true });
  return inSlices(scanTo(context.state), { signal })
    .catch(unlessAborted(signal))
    .then(() => (signal.aborted ? null : resultAt(context)));
}

/** A schema or a library arrives a moment after the text that names it, by when the user may be typing on. */
const followVocabulary = EditorView.updateListener.of(({ view, state, startState }) => {
  if (state.field(markupState).vocabulary === startState.field(markupState).vocabulary) return;
  if (view.hasFocus && state.field(triggerField) !== undefined) startCompletion(view);
});

/** A pending request that will find nothing leaves Escape to others. */
const closeMenu: Command = (view) => {
  const shown = completionStatus(view.state) !== null && itemsAt(view.state).length > 0;
  if (view.state.field(triggerField) !== undefined) view.dispatch({ effects: setTrigger.of(undefined) });
  return closeCompletion(view) && shown;
};

const MENU_KEYS: readonly KeyBinding[] = [
  { key: 'Ctrl-Space', run: openMenu },
  { key: 'Enter', run: acceptSelected },
  { key: 'Tab', run: acceptSelected },
  { key: 'Escape', run: closeMenu },
  { key: 'ArrowDown', run: moveCompletionSelection(true) },
  { key: 'ArrowUp', run: moveCompletionSelection(false) },
  { key: 'PageDown', run: moveCompletionSelection(true, 'page') },
  { key: 'PageUp', run: moveCompletionSelection(false, 'page') },
];

/** The completion menu. The keys that it takes do not reach a grid around the editor. */
export const menu: Extension = [
  triggerField,
  followVocabulary,
  autocompletion({
    override: [source],
    defaultKeymap: false,
    activateOnTypingDelay: 0,
    interactionDelay: 0,
    maxRenderedOptions: 50,
  }),
  Prec.highest(keymap.of(MENU_KEYS.map((binding) => ({ ...binding, stopPropagation: true })))),
];
