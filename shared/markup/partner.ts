import type { MarkupDocument } from './document';
import type { ScannedElement, ScanState, Step } from './scanner';
import { endedByEndTag, namesakesOf } from './syntax';
import type { Tag } from './tag';
import type { Range } from './text';
import { isTag } from './tokens';

/** The names in an element's two tags. */
export interface TagPair {
  /** In the tag that was asked about. */
  readonly own: Range;
  readonly partner: Range;
  /** No element inside is left open, and no element outside has a claim to the end tag. */
  readonly certain: boolean;
}

/** The tag that `offset` is in, or else touches, with its partner. */
export function tagPairAt(document: MarkupDocument, offset: number): TagPair | undefined {
  const before = document.stepBefore(offset);
  if (before && isTag(before.token) && offset < before.token.to) return pairOf(document, before);
  const after = offset < document.text.length ? document.stepBefore(offset + 1) : undefined;
  return (after && pairOf(document, after)) ?? (before && pairOf(document, before));
}

function pairOf(document: MarkupDocument, { token, before, after }: Step): TagPair | undefined {
  if (!isTag(token) || token.ending !== '>') return undefined;
  const { syntax } = document;
  const own = { from: token.nameFrom, to: token.nameFrom + token.name.length };
  if (token.kind === 'end-tag') {
    const element = endedByEndTag(syntax, before.parent, token.name);
    if (!element) return undefined;
    const partner = { from: element.from + 1, to: element.from + 1 + element.name.length };
    return { own, partner, certain: holdsNothingOpen(document, before, element.depth) };
  }
  const element = after.parent;
  if (element?.from !== token.from) return undefined;
  const end = endTagOf(document, after, element);
  if (!end) return undefined;
  // If the outermost has an end tag, they all do.
  const [outer] = namesakesOf(syntax, element);
  const certain = outer === element || endTagOf(document, after, outer) !== undefined;
  return { own, partner: { from: end.nameFrom, to: end.nameFrom + end.name.length }, certain };
}

function endTagOf(document: MarkupDocument, inside: ScanState, element: ScannedElement): Tag | undefined {
  const end = document.stepLeaving(inside, element);
  return end?.token.kind === 'end-tag' && end.after.previous?.from === element.from ? end.token : undefined;
}

function holdsNothingOpen({ syntax }: MarkupDocument, state: Step['before'], depth: number): boolean {
  for (let open = state.parent; open && open.depth > depth; open = open.parent) {
    if (!syntax.optionalEndElements.has(open.name.toLowerCase())) return false;
  }
  return true;
}
