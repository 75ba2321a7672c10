import { complete } from '../../completion/complete';
import { expandSnippet } from '../../completion/snippet';
import { applyChanges } from '../../documents/text-changes';

/** Splits a text at the `|` that marks the caret. */
export function caret(marked) {
  const offset = marked.indexOf('|');
  if (offset < 0) throw new Error(`No caret in ${marked}`);
  return { text: marked.slice(0, offset) + marked.slice(offset + 1), offset };
}

export function menu(marked, vocabulary, options?) {
  const { text, offset } = caret(marked);
  return complete(text, offset, vocabulary, options).items;
}

export function labels(marked, vocabulary, kind?) {
  return menu(marked, vocabulary)
    .filter((item) => !kind || item.kind === kind)
    .map((item) => item.label);
}

/** The text after a snippet edit, with `|` at the caret and `^` at the further stops. */
export function applied(text, { from, to, snippet }, base = '') {
  const expanded = expandSnippet(snippet, { base, unit: '  ' });
  const marks = expanded.stops.map((at, index) => ({ from: at, to: at, insert: index === 0 ? '|' : '^' }));
  return applyChanges(text, [{ from, to, insert: applyChanges(expanded.text, marks) }]);
}

/** Accepts the item given as `kind:label`. */
export function accept(marked, choice, vocabulary, options?) {
  const item = menu(marked, vocabulary, options).find(({ kind, label }) => `${kind}:${label}` === choice);
  if (!item) throw new Error(`${choice} is not offered at ${marked.slice(-300)}`);
  return applied(caret(marked).text, item);
}
