import { type CaretContext, caretContext } from '../markup/caret-context';
import { MarkupDocument } from '../markup/document';
import type { TextSource } from '../markup/text';
import type { Vocabulary } from '../vocabulary/vocabulary';
import { attributeItems } from './attribute-items';
import { finishTagItems } from './finish-tag';
import type { CompletionOptions, CompletionRequest, PivotItem } from './pivot-item';
import { rank } from './ranking';
import { withSourceItems } from './source-items';
import { endTagItems, tagItems } from './tag-items';
import { entityItems, wordItems } from './text-items';
import { attributeValueItems, textValueItems } from './value-items';

export interface Completions {
  readonly context: CaretContext;
  /** Best first. */
  readonly items: readonly PivotItem[];
}

/**
 * What the menu offers at an offset. Give a `MarkupDocument` made with the vocabulary's syntax to keep the scanner's
 * work from one call to the next. An offset outside the text is a `RangeError`.
 */
export function complete(
  text: string | TextSource | MarkupDocument,
  offset: number,
  vocabulary: Vocabulary,
  { trigger = 'explicit', singleLine = false, requiredAttributes = true, source }: CompletionOptions = {},
): Completions {
  const document = text instanceof MarkupDocument ? text : new MarkupDocument(text, vocabulary.syntax);
  const context = caretContext(document, offset);
  const request: CompletionRequest = { document, context, vocabulary, trigger, singleLine, requiredAttributes };
  const embedded = vocabulary.completeEmbedded?.(request);
  if (embedded) return { context, items: rank(embedded) };
  const items = candidates(request);
  return { context, items: rank(source ? withSourceItems(items, request, source) : items) };
}

function candidates(request: CompletionRequest): PivotItem[] {
  switch (request.context.place) {
    case 'tag-name':
      return [...tagItems(request), ...wordItems(request).filter(({ pivot }) => pivot.includes('<'))];
    case 'end-tag-name':
      return endTagItems(request);
    case 'attribute-name':
      return attributeItems(request);
    case 'in-tag':
      return finishTagItems(request);
    case 'attribute-value':
      return withTextItems(attributeValueItems(request), request);
    case 'text':
      return withTextItems(textValueItems(request), request);
    case 'cdata':
      return wordItems(request);
    case 'raw-text':
      return /^(script|style)$/i.test(request.context.lastOpenTag) ? [] : withTextItems([], request);
    default:
      return [];
  }
}

/** Adds entities and words. Words with no pivot fit anywhere, so they give way to anything more particular. */
function withTextItems(values: PivotItem[], request: CompletionRequest): PivotItem[] {
  const items = [...values, ...entityItems(request)];
  return [...items, ...wordItems(request).filter(({ pivot }) => pivot !== '' || items.length === 0)];
}
