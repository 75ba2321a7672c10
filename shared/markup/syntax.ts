import type { TextReader } from './text';

/** Which open elements a start tag ends without an end tag, as `<li>` ends the `<li>` before it. */
export interface ImpliedEnd {
  readonly ends: ReadonlySet<string>;
  /** The search outwards through the open elements gives up at one of these. */
  readonly stopsAt: ReadonlySet<string>;
}

/** How tags nest in a kind of markup. The sets and the map hold names as `nameKey` gives them. */
export interface Syntax {
  readonly caseSensitive: boolean;
  /** Elements that never have content or an end tag. */
  readonly voidElements: ReadonlySet<string>;
  /** Elements in which nothing but their own end tag is markup. */
  readonly rawTextElements: ReadonlySet<string>;
  /** Elements that may be left open: their parent's end, or the end of the text, ends them. */
  readonly optionalEndElements: ReadonlySet<string>;
  /** By the name of the start tag. */
  readonly impliedEnds: ReadonlyMap<string, ImpliedEnd>;
  /**
   * For template languages: asked at each `<` and `$`, it gives the end of the construct that starts there, or
   * `offset` itself if none does. The scanner steps over such constructs.
   */
  readonly skipEmbedded?: (reader: TextReader, offset: number) => number;
}

export const xmlSyntax: Syntax = {
  caseSensitive: true,
  voidElements: new Set(),
  rawTextElements: new Set(),
  optionalEndElements: new Set(),
  impliedEnds: new Map(),
};

/** The form in which two tag or attribute names are compared. */
export function nameKey(syntax: Syntax, name: string): string {
  return syntax.caseSensitive ? name : name.toLowerCase();
}

export function isVoid(syntax: Syntax, name: string): boolean {
  return syntax.voidElements.has(nameKey(syntax, name));
}

export function isRawText(syntax: Syntax, name: string): boolean {
  return syntax.rawTextElements.has(nameKey(syntax, name));
}

export function hasOptionalEnd(syntax: Syntax, name: string): boolean {
  return syntax.optionalEndElements.has(nameKey(syntax, name));
}

/** An entry of a stack of open elements, linked from the innermost outwards. */
interface Nested<Self> {
  readonly name: string;
  readonly parent?: Self | undefined;
}

/** Searching no further keeps a text with thousands of unclosed tags from costing quadratic time. */
const SEARCH_DEPTH = 256;

/** The outermost open element that a start tag ends implicitly. Everything open inside it ends with it. */
export function endedByStartTag<Open extends Nested<Open>>(
  syntax: Syntax,
  innermost: Open | undefined,
  tagName: string,
): Open | undefined {
  const rule = syntax.impliedEnds.get(nameKey(syntax, tagName));
  if (!rule) return undefined;
  let ended: Open | undefined;
  for (let open = innermost, depth = 0; open && depth < SEARCH_DEPTH; open = open.parent, depth++) {
    const key = nameKey(syntax, open.name);
    if (rule.ends.has(key)) ended = open;
    else if (rule.stopsAt.has(key)) break;
  }
  return ended;
}

/** An element and the ancestors of its name that directly hold it, outermost first. All can claim the same end tag. */
export function namesakesOf<Open extends Nested<Open>>(syntax: Syntax, element: Open): Open[] {
  const key = nameKey(syntax, element.name);
  const namesakes: Open[] = [];
  for (let open: Open | undefined = element; open && nameKey(syntax, open.name) === key; open = open.parent) {
    namesakes.push(open);
  }
  return namesakes.reverse();
}

/** The open element that an end tag ends, or nothing if the tag is stray. */
export function endedByEndTag<Open extends Nested<Open>>(
  syntax: Syntax,
  innermost: Open | undefined,
  tagName: string,
): Open | undefined {
  const key = nameKey(syntax, tagName);
  for (let open = innermost, depth = 0; open && depth < SEARCH_DEPTH; open = open.parent, depth++) {
    if (nameKey(syntax, open.name) === key) return open;
  }
  return undefined;
}
