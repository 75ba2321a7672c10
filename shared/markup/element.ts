export interface ElementAttribute {
  readonly name: string;
  /** As written, without its quotes. An attribute with no `=` has none. */
  readonly value?: string | undefined;
}

/**
 * An element and everything before it that decides what it may hold. Elements are immutable and link only
 * backwards, so a checkpoint is one pointer and a vocabulary can cache what it works out in a `WeakMap`.
 */
export interface MarkupElement {
  /** As written, with its prefix. */
  readonly name: string;
  readonly attributes: readonly ElementAttribute[];
  readonly parent?: MarkupElement | undefined;
  /** The sibling element before this one. */
  readonly previous?: MarkupElement | undefined;
}

/** A place among the children of an element, or at the top level if there is no parent. */
export interface ContentPosition {
  readonly parent?: MarkupElement | undefined;
  /** The sibling element before the place. */
  readonly previous?: MarkupElement | undefined;
  /** The start tag that is being named at the place. Its namespace declarations count. */
  readonly element?: MarkupElement | undefined;
  /** The names of the sibling elements after the place, as far as the scanner looks ahead. */
  readonly following?: () => readonly string[];
}

/** An element and its ancestors, outermost first. */
export function lineage<Element extends { readonly parent?: Element | undefined }>(
  innermost: Element | undefined,
): Element[] {
  const elements: Element[] = [];
  for (let element = innermost; element; element = element.parent) elements.push(element);
  return elements.reverse();
}

export function attributeValue(element: MarkupElement, name: string): string | undefined {
  return element.attributes.find((attribute) => attribute.name === name)?.value;
}
