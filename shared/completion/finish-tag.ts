import type { CaretContext } from '../markup/caret-context';
import { hasEndTagAhead, MENU_LOOKAHEAD } from '../markup/lookahead';
import { isVoid } from '../markup/syntax';
import type { CompletionRequest, PivotItem } from './pivot-item';

/** Ends a start tag and writes its end tag, with a stop inside the element and one after it. */
export function closingSnippet(name: string, layout: 'inline' | 'block'): string {
  return layout === 'block' ? `>\n\t^\n</${name}>^` : `>^</${name}>^`;
}

/** No attribute follows the caret. Bare words may: in an unfinished tag they are the text that comes after it. */
export function isAtEndOfTag({ tag, offset }: CaretContext): boolean {
  return !tag?.attributes.some(({ from, quote }) => from >= offset && quote !== '');
}

/** What finishes the start tag at the caret; nothing if it is finished already. */
export function finishSnippet(request: CompletionRequest, style?: 'close' | 'self-close'): string | undefined {
  const { document, context, vocabulary, singleLine } = request;
  const { tag, element, offset } = context;
  if (!element?.name || tag?.ending !== 'unfinished' || !isAtEndOfTag(context)) return undefined;
  if (style === 'self-close') return '/>';
  if (isVoid(document.syntax, element.name) || hasEndTagAhead(document, element, offset, MENU_LOOKAHEAD)) return '>';
  const content = vocabulary.tag(element)?.content;
  if (content === 'empty' && style !== 'close') return '/>';
  return closingSnippet(element.name, content === 'elements' && !singleLine ? 'block' : 'inline');
}

export function finishTagItems(request: CompletionRequest): PivotItem[] {
  const { document, context, vocabulary } = request;
  const { tag, element, offset } = context;
  const snippet = finishSnippet(request);
  if (!snippet || !tag || !element) return [];
  const written = document.slice(tag.from, offset);
  if (written.endsWith('/')) return [];
  const hasContent = snippet.includes('^');
  return [
    {
      kind: 'finish-tag',
      label: tag.name,
      display: hasContent ? `<${tag.name}>…</${tag.name}>` : `<${tag.name}${snippet}`,
      detail: 'finish the tag',
      pivot: written.slice(-1),
      typed: '',
      from: tag.from + written.trimEnd().length,
      to: offset,
      snippet,
      reopen: hasContent && vocabulary.values(element) !== undefined,
      last: true,
    },
  ];
}
