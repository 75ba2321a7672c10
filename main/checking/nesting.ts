import type { Problem, QuickFix } from '../../shared/checking/problems';
import type { MarkupElement } from '../../shared/markup/element';
import { endedByEndTag, endedByStartTag, hasOptionalEnd, isVoid, nameKey } from '../../shared/markup/syntax';
import type { Vocabulary } from '../../shared/vocabulary/vocabulary';
import { insertFix, replaceFix } from './fixes';
import { nameRangeOf, type TagToken } from './markup-tokens';

export interface NestedElement extends MarkupElement {
  readonly parent: NestedElement | undefined;
  readonly start: TagToken;
  readonly depth: number;
  end?: TagToken;
}

export interface Nesting {
  /** In the order of their start tags. */
  readonly elements: readonly NestedElement[];
  readonly problems: readonly Problem[];
}

/** An element that was still open when something around it ended. */
interface Abandoned {
  readonly element: NestedElement;
  /** The tag that ended it, or none at the end of the text. */
  readonly by: TagToken | undefined;
}

/** Pairs up a flat run of tags. */
export function nest(tags: readonly TagToken[], text: string, vocabulary: Vocabulary): Nesting {
  const { syntax } = vocabulary;
  const elements: NestedElement[] = [];
  const problems: Problem[] = [];
  const abandoned = new Map<string, Abandoned[]>();
  /** For an open element, the first end tag in it that matched nothing: probably its own, misspelt. */
  const misspeltEnds = new Map<NestedElement, TagToken>();
  const strays: TagToken[] = [];
  let open: NestedElement | undefined;
  let previous: NestedElement | undefined;

  const mayStayOpen = (element: NestedElement): boolean =>
    hasOptionalEnd(syntax, element.name) ||
    element.start.close === '' ||
    (!syntax.caseSensitive && vocabulary.tag(element)?.content === 'empty');
  const abandonUpTo = (outer: NestedElement | undefined, by: TagToken | undefined): void => {
    for (; open && open !== outer; open = open.parent) {
      if (mayStayOpen(open)) continue;
      const key = nameKey(syntax, open.name);
      if (!abandoned.has(key)) abandoned.set(key, []);
      abandoned.get(key)?.push({ element: open, by });
    }
  };

  for (const tag of tags) {
    if (tag.kind === 'startTag') {
      const ended = endedByStartTag(syntax, open, tag.name);
      if (ended) abandonUpTo(ended.parent, tag);
      const { name, attributes } = tag;
      const element = {
        name,
        attributes,
        parent: open,
        previous: ended ?? previous,
        start: tag,
        depth: open ? open.depth + 1 : 0,
      };
      const isEmpty = tag.close === '/>' || isVoid(syntax, name);
      elements.push(element);
      previous = isEmpty ? element : undefined;
      if (!isEmpty) open = element;
      continue;
    }
    const ended = endedByEndTag(syntax, open, tag.name);
    const late = ended ? undefined : abandoned.get(nameKey(syntax, tag.name))?.pop();
    if (ended) {
      abandonUpTo(ended, tag);
      ended.end = tag;
      open = ended.parent;
      previous = ended;
    } else if (late?.by) {
      late.element.end = tag;
      problems.push(crossed(late.element, late.by, tag));
    } else {
      strays.push(tag);
      if (open && !misspeltEnds.has(open)) misspeltEnds.set(open, tag);
    }
  }
  abandonUpTo(undefined, undefined);

  const renames = new Map<TagToken, QuickFix>();
  for (const { element, by } of [...abandoned.values()].flat()) {
    const misspelt = misspeltEnds.get(element);
    const rename = misspelt && replaceFix(`Change to </${element.name}>`, [nameRangeOf(misspelt)], element.name);
    if (misspelt && rename) renames.set(misspelt, rename);
    problems.push(unclosed(element, by?.from ?? text.length, rename));
  }
  for (const tag of strays) problems.push(stray(tag, isVoid(syntax, tag.name), renames.get(tag)));
  return { elements, problems };
}

function unclosed(element: NestedElement, endsAt: number, rename: QuickFix | undefined): Problem {
  const { name, start } = element;
  const close = insertFix(`Add </${name}>`, endsAt, `</${name}>`);
  const fixes = rename ? [rename, close] : [close];
  return {
    from: start.from,
    to: start.to,
    severity: 'error',
    id: 'unclosed-tag',
    message: `<${name}> is not closed.`,
    fixes,
  };
}

function crossed({ name }: NestedElement, by: TagToken, end: TagToken): Problem {
  const other = `<${by.kind === 'endTag' ? '/' : ''}${by.name}>`;
  const changes = [
    { from: by.from, to: by.from, insert: `</${name}>` },
    { from: end.from, to: end.to, insert: '' },
  ];
  const fixes = [{ title: `Move </${name}> before ${other}`, changes }];
  const message = `The tags cross: <${name}> has to be closed before ${other}.`;
  return { from: by.from, to: by.to, severity: 'error', id: 'crossed-tags', message, fixes };
}

function stray(tag: TagToken, isVoidTag: boolean, rename: QuickFix | undefined): Problem {
  const { from, to, name } = tag;
  const message = isVoidTag ? `<${name}> takes no end tag.` : `</${name}> has no start tag.`;
  const likely =
    isVoidTag && name.toLowerCase() === 'br' ? replaceFix(`Change to <${name}>`, [tag], `<${name}>`) : rename;
  const fixes = [...(likely ? [likely] : []), replaceFix(`Remove </${name}>`, [tag], '')];
  return { from, to, severity: 'error', id: 'stray-end-tag', message, fixes };
}
