import { nameKey } from '../markup/syntax';
import type { AttributeInfo } from '../vocabulary/vocabulary';
import { finishTagItems } from './finish-tag';
import type { CompletionRequest, PivotItem } from './pivot-item';
import { literal } from './snippet';

/** The attributes that the tag at the caret may still take. */
export function attributeItems(request: CompletionRequest): PivotItem[] {
  const { document, context, vocabulary } = request;
  const { element, attribute: current, fragment } = context;
  if (!element) return [];
  const used = new Set(
    element.attributes.filter((each) => each !== current).map(({ name }) => nameKey(document.syntax, name)),
  );
  const items = vocabulary
    .attributes(element)
    .filter(({ name }) => !used.has(nameKey(document.syntax, name)))
    .map((info) => attributeItem(request, info));
  return fragment.typed === '' ? [...items, ...finishTagItems(request)] : items;
}

function attributeItem({ context }: CompletionRequest, info: AttributeInfo): PivotItem {
  const { attribute: current, fragment, offset, tag } = context;
  const pushesAside = current !== undefined && current.from === offset && current.name !== info.name;
  const renaming = current?.valueRange !== undefined && !pushesAside;
  // In a finished tag an open quote would swallow the rest of the tag.
  const finished = tag?.ending !== 'unfinished';
  const value = info.flag ? '^' : finished ? '="^"' : '="^';
  return {
    kind: 'attribute',
    label: info.name,
    pivot: ' ',
    typed: fragment.typed,
    from: fragment.from,
    to: pushesAside ? offset : fragment.to,
    snippet: literal(info.name) + (renaming ? '' : value) + (pushesAside && finished ? ' ' : ''),
    reopen: !renaming && !info.flag,
    detail: info.required ? 'required' : info.detail,
    documentation: info.documentation,
  };
}
