import { escapeXml } from '../markup/escaping';
import type { ValueInfo } from '../vocabulary/vocabulary';
import { finishSnippet } from './finish-tag';
import type { CompletionRequest, PivotItem } from './pivot-item';
import { literal } from './snippet';

/** An element whose text is longer is not holding an enumerated value. */
const TEXT_VALUE_LIMIT = 1024;

type Placement = Pick<PivotItem, 'pivot' | 'typed' | 'from' | 'to' | 'snippet' | 'reopen'>;

function valueItem({ value, detail, documentation }: ValueInfo, placement: Placement): PivotItem {
  return { kind: 'value', label: value, display: value === '' ? '""' : undefined, detail, documentation, ...placement };
}

/** The values of the attribute at the caret. */
export function attributeValueItems(request: CompletionRequest): PivotItem[] {
  const { document, context, vocabulary } = request;
  const { element, attribute, fragment, offset } = context;
  const set = element && attribute?.valueRange && vocabulary.values(element, attribute.name);
  if (!set) return [];
  const quote = attribute.quote || '"';
  const closed = attribute.quote !== '' && !attribute.openQuote;
  if (set.list && attribute.quote && fragment.from === attribute.valueRange.from) {
    const after = document.slice(offset, fragment.to);
    if (/\s/.test(fragment.typed + after)) return listItems(set.values, fragment.typed, after, offset, quote);
  }
  // The item brings its own quotes, so it replaces those that are there.
  const from = Math.min(offset, attribute.valueRange.from - attribute.quote.length);
  const to = closed ? attribute.to : fragment.to;
  return set.values.map((info) => {
    const bare = set.unquoted && attribute.quote === '' && /^[\w.:-]+$/.test(info.value);
    const finish = info.finish && finishSnippet(request, info.finish);
    const text = bare ? info.value : quote + escapeXml(info.value, quote) + quote;
    const snippet = literal(text) + (finish ?? '');
    return valueItem(info, { pivot: '=', typed: fragment.typed, from, to, snippet, reopen: !finish });
  });
}

/** The values of the element whose text the caret is in. */
export function textValueItems({ document, context, vocabulary }: CompletionRequest): PivotItem[] {
  const { parent, previous, offset } = context;
  const set = parent && !previous && offset - parent.to <= TEXT_VALUE_LIMIT && vocabulary.values(parent);
  if (!set) return [];
  const before = document.slice(parent.to, offset).trimStart();
  if (before.includes('<')) return [];
  const ahead = document.slice(offset, offset + TEXT_VALUE_LIMIT);
  const after = /^[^<]*(?=<\/)/.exec(ahead)?.[0].trimEnd() ?? '';
  if (set.list) return listItems(set.values, before, after, offset, '');
  const range = { from: offset - before.length, to: offset + after.length };
  return set.values.map((info) =>
    valueItem(info, { pivot: '>', typed: before, ...range, snippet: literal(escapeXml(info.value)) }),
  );
}

/** Completes the one entry of a list that the caret is in. */
function listItems(
  values: readonly ValueInfo[],
  before: string,
  after: string,
  offset: number,
  quote: string,
): PivotItem[] {
  const earlier = before.split(/\s/);
  const later = after.split(/\s/);
  const typed = earlier.pop() ?? '';
  const range = { from: offset - typed.length, to: offset + (later.shift() ?? '').length };
  const used = new Set([...earlier, ...later]);
  return values
    .filter(({ value }) => !used.has(value))
    .map((info) => valueItem(info, { pivot: ' ', typed, ...range, snippet: literal(escapeXml(info.value, quote)) }));
}
