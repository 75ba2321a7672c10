import { escapeXml } from '../markup/escaping';
import { followingSiblings, hasEndTagAhead, MENU_LOOKAHEAD } from '../markup/lookahead';
import { isNamespaceDeclaration } from '../markup/namespaces';
import { isMeantAsTag } from '../markup/scanner';
import type { TagInfo } from '../vocabulary/vocabulary';
import { finishTagItems } from './finish-tag';
import type { CompletionRequest, PivotItem } from './pivot-item';
import { literal } from './snippet';

/** The items after `<`: the end tag that is due, the tags that may start here, and finishing a typed name. */
export function tagItems(request: CompletionRequest): PivotItem[] {
  const { document, context, vocabulary, trigger } = request;
  const { tag, parent, previous, element, fragment } = context;
  const isWholeName = fragment.typed === tag?.name && /[^:]$/.test(fragment.typed);
  const finish = isWholeName ? finishTagItems(request) : [];
  // A name has just been chosen, so the choice is not offered again.
  if (trigger === 'reopen' && fragment.typed !== '') return finish;

  const renaming = tag !== undefined && tag.name !== '' && isMeantAsTag(tag);
  const children = vocabulary.children({
    parent,
    previous,
    element,
    following: () => followingSiblings(document, context),
  });
  const tags = children.map(
    (info): PivotItem => ({
      kind: 'tag',
      label: info.name,
      pivot: '<',
      typed: fragment.typed,
      from: fragment.from,
      to: fragment.to,
      snippet: renaming ? info.name : startOfTag(info, request.requiredAttributes),
      reopen: !renaming,
      detail: info.required ? 'required' : info.detail,
      documentation: info.documentation,
    }),
  );
  if (fragment.typed !== '' || renaming || !parent) return [...tags, ...finish];
  const due = !children[0]?.required && !hasEndTagAhead(document, parent, context.offset, MENU_LOOKAHEAD);
  return [...endTagItems(request).map((item) => ({ ...item, last: !due })), ...tags];
}

function startOfTag(info: TagInfo, withRequiredAttributes: boolean): string {
  const required = (info.requiredAttributes ?? []).filter(
    ({ name }) => withRequiredAttributes || isNamespaceDeclaration(name),
  );
  if (required.length === 0) return info.takesAttributes ? `${info.name} ` : info.name;
  const attributes = required.map(
    ({ name, value }) => ` ${literal(name)}="${value === undefined ? '^' : literal(escapeXml(value, '"'))}"`,
  );
  return `${info.name}${attributes.join('')}^`;
}

/** The end tag of the last open tag, after `<` or `</`. */
export function endTagItems({ context }: CompletionRequest): PivotItem[] {
  const { tag, lastOpenTag, fragment } = context;
  if (!tag || lastOpenTag === '') return [];
  const slash = tag.kind === 'start-tag' ? '/' : '';
  return [
    {
      kind: 'end-tag',
      label: lastOpenTag,
      display: `</${lastOpenTag}>`,
      pivot: slash ? '<' : '</',
      typed: fragment.typed,
      from: fragment.from,
      to: tag.ending === 'unfinished' ? fragment.to : tag.to,
      snippet: `${slash}${lastOpenTag}>`,
    },
  ];
}
