import type { CaretContext } from './caret-context';
import type { MarkupDocument } from './document';
import type { MarkupElement } from './element';
import { advance, isMeantAsTag, START_STATE } from './scanner';
import { endedByEndTag, nameKey, namesakesOf } from './syntax';
import type { Tag } from './tag';
import { isTag } from './tokens';

/** How far the menu looks past the caret. A bound keeps a keystroke's cost apart from the document's size. */
export const MENU_LOOKAHEAD = 4096;

/** From an offset on: the start tags on its own level, and the end tags of elements that began before it. */
function* outerTags(document: MarkupDocument, offset: number, distance: number): Generator<Tag> {
  for (const { token, before } of document.steps({ ...START_STATE, offset }, offset + distance)) {
    if (!isTag(token)) continue;
    const outer =
      token.kind === 'start-tag'
        ? !before.parent && isMeantAsTag(token)
        : !endedByEndTag(document.syntax, before.parent, token.name);
    if (outer) yield token;
  }
}

/** Whether an element that is open at `offset` has an end tag further on that none of its ancestors needs. */
export function hasEndTagAhead(
  document: MarkupDocument,
  element: MarkupElement,
  offset: number,
  distance: number,
): boolean {
  const { syntax } = document;
  const key = nameKey(syntax, element.name);
  let needed = namesakesOf(syntax, element).length;
  for (const tag of outerTags(document, offset, distance)) {
    if (tag.kind === 'start-tag') continue;
    if (nameKey(syntax, tag.name) !== key) {
      if (endedByEndTag(syntax, element.parent, tag.name)) return false;
    } else if (--needed === 0) {
      return true;
    }
  }
  return false;
}

/** The names of the elements that follow the tag at the caret under the same parent. */
export function followingSiblings(document: MarkupDocument, { tag, offset }: CaretContext): string[] {
  const written = tag && tag.name !== '' && tag.ending !== 'unfinished' ? tag : undefined;
  let inside = written !== undefined && advance(START_STATE, written, document.syntax).parent !== undefined;
  const names: string[] = [];
  for (const { kind, name } of outerTags(document, written?.to ?? offset, 4 * MENU_LOOKAHEAD)) {
    if (kind === 'start-tag') {
      if (!inside) names.push(name);
    } else if (inside && name === written?.name) {
      inside = false;
    } else {
      break;
    }
  }
  return names;
}
