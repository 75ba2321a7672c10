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
import { type Command, type EditorView, type KeyBinding, keymap } from '@codemirror/view';
import { complete } from '../../../shared/completion/complete';
import type { PivotItem, Trigger } from '../../../shared/completion/pivot-item';
import { documentationElement } from './documentation';
import { insertSnippet } from './insert-snippet';
import { markupOptions, markupState } from './state';

const setReopened = StateEffect.define<boolean>();

/** CodeMirror takes any request that is not typing for Ctrl+Space; this tells the menu's own requests apart. */
const reopened = StateField.define<boolean>({
  create: () => false,
  update(value, transaction) {
    const effect = transaction.effects.find((each) => each.is(setReopened));
    return effect ? effect.value : value && !transaction.docChanged && !transaction.selection;
  },
});

/** Opens the menu as the next step of what was just inserted. */
export function reopenMenu(view: EditorView): void {
  view.dispatch({ effects: setReopened.of(true) });
  startCompletion(view);
}

/** Opens the menu with everything that is legal at the caret, as Ctrl+Space does. */
export const openMenu: Command = (view) => {
  view.dispatch({ effects: setReopened.of(false) });
  return startCompletion(view);
};

interface MenuOption extends Completion {
  readonly item: PivotItem;
}

function accept(view: EditorView, option: Completion): void {
  const { item } = option as MenuOption;
  view.dispatch(insertSnippet(view.state, item), {
    annotations: pickedCompletion.of(option),
    userEvent: 'input.complete',
  });
  if (item.reopen) reopenMenu(view);
}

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

function menuAt(state: EditorState, offset: number, trigger: Trigger): CompletionResult | null {
  if (state.readOnly) return null;
  const { document, vocabulary } = state.field(markupState);
  const { singleLine, requiredAttributes } = state.facet(markupOptions);
  const { items } = complete(document, offset, vocabulary, { trigger, singleLine, requiredAttributes });
  if (items.length === 0) return null;
  return {
    from: offset - items[0].typed.length,
    to: offset,
    options: items.map(toOption),
    filter: false,
    getMatch: matchedRange,
    // Answering within the keystroke's own transaction means that Enter never meets a stale menu.
    update: (_current, _from, _to, next) => menuAt(next.state, next.pos, trigger === 'reopen' ? 'typing' : trigger),
    // The items hold offsets, which a change from elsewhere would make wrong.
    map: (current, changes) => (changes.empty || changes.touchesRange(offset) ? current : null),
  };
}

function source({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  return menuAt(state, pos, state.field(reopened) ? 'reopen' : explicit ? 'explicit' : 'typing');
}

/** A request that is still pending shows nothing, so Escape is then not the menu's. */
const closeMenu: Command = (view) => {
  const shown = completionStatus(view.state) === 'active';
  return closeCompletion(view) && shown;
};

const MENU_KEYS: readonly KeyBinding[] = [
  { key: 'Ctrl-Space', run: openMenu },
  { key: 'Enter', run: acceptCompletion },
  { key: 'Tab', run: acceptCompletion },
  { key: 'Escape', run: closeMenu },
  { key: 'ArrowDown', run: moveCompletionSelection(true) },
  { key: 'ArrowUp', run: moveCompletionSelection(false) },
  { key: 'PageDown', run: moveCompletionSelection(true, 'page') },
  { key: 'PageUp', run: moveCompletionSelection(false, 'page') },
];

/** The completion menu. The keys that it takes do not reach a grid around the editor. */
export const menu: Extension = [
  reopened,
  autocompletion({
    override: [source],
    defaultKeymap: false,
    activateOnTypingDelay: 0,
    interactionDelay: 0,
    maxRenderedOptions: 50,
  }),
  Prec.highest(keymap.of(MENU_KEYS.map((binding) => ({ ...binding, stopPropagation: true })))),
];
