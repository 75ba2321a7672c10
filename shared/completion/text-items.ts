import { fragmentAt, WORD_CHARACTER } from '../markup/fragment';
import type { WordInfo } from '../vocabulary/vocabulary';
import type { CompletionRequest, PivotItem } from './pivot-item';
import { literal } from './snippet';

/** How much text around the caret is searched for a pivot and what belongs to it. */
const PIVOT_SEARCH_LENGTH = 128;

/** A word with no pivot waits for this many letters, so that the menu does not open on every word of prose. */
const LETTERS_BEFORE_WORD = 2;

/** The entities, after `&`. */
export function entityItems({ document, context, vocabulary, trigger }: CompletionRequest): PivotItem[] {
  const { offset } = context;
  const { from, typed } = fragmentAt(document, offset, { backward: /[a-z\d]/i });
  if (document.slice(from - 1, from) !== '&') return [];
  // `&Open` is a menu item's mnemonic and `AT&T` a name, which Enter must not turn into entities.
  if (trigger === 'typing' && /^[A-Z]/.test(typed)) return [];
  const rest = /^[a-z\d]*;/i.exec(document.slice(offset, offset + PIVOT_SEARCH_LENGTH))?.[0] ?? '';
  return vocabulary.entities.map(({ name, text }) => ({
    kind: 'entity',
    label: name,
    display: `&${name};`,
    detail: text,
    pivot: '&',
    typed,
    from,
    to: offset + rest.length,
    snippet: `${name};`,
  }));
}

/** The words whose pivot, and what must stand before it, are before the caret. */
export function wordItems({ document, context, vocabulary, trigger }: CompletionRequest): PivotItem[] {
  if (vocabulary.words.length === 0) return [];
  const { offset } = context;
  const before = document.slice(offset - PIVOT_SEARCH_LENGTH, offset);
  const fragment = fragmentAt(document, offset, { backward: WORD_CHARACTER, forward: WORD_CHARACTER });
  const pivoted: PivotItem[] = [];
  const plain: PivotItem[] = [];
  for (const info of vocabulary.words) {
    const typed = info.pivot ? typedAfterPivot(info, before) : fragment.typed;
    if (typed === undefined || !standsAfter(info, before.slice(0, before.length - typed.length - info.pivot.length))) {
      continue;
    }
    const intrudes = typed.length < LETTERS_BEFORE_WORD || !info.word.toLowerCase().startsWith(typed.toLowerCase());
    if (!info.pivot && trigger !== 'explicit' && intrudes) continue;
    (info.pivot ? pivoted : plain).push({
      kind: 'word',
      label: info.word,
      pivot: info.pivot,
      typed,
      from: offset - typed.length,
      to: typed === '' ? offset : fragment.to,
      snippet: info.snippet ?? literal(info.word),
      documentation: info.documentation,
    });
  }
  return pivoted.length > 0 ? pivoted : plain;
}

function typedAfterPivot({ pivot, word }: WordInfo, before: string): string | undefined {
  const index = before.lastIndexOf(pivot);
  if (index < 0) return undefined;
  const typed = before.slice(index + pivot.length);
  return /\s/.test(typed) && !word.toLowerCase().startsWith(typed.trimEnd().toLowerCase() || '\n') ? undefined : typed;
}

function standsAfter({ after }: WordInfo, text: string): boolean {
  return (
    after.length === 0 ||
    after.some((lead) => {
      if (!text.toLowerCase().endsWith(lead.toLowerCase())) return false;
      const outside = text.charAt(text.length - lead.length - 1);
      return !(WORD_CHARACTER.test(outside) && WORD_CHARACTER.test(lead.charAt(0)));
    })
  );
}
