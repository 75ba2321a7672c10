import { withLineFeeds } from '../source-text';
import { unescapeXml } from './escapes';
import type { XmlElement, XmlFile } from './tree';

/** A stretch of an element's content. `text` is how the editor shows it, `raw` how the file holds it. */
export interface Piece {
  readonly kind: 'text' | 'cdata' | 'tag' | 'comment';
  readonly text: string;
  readonly raw: string;
}

const PIECE =
  /(<!--[\s\S]*?-->|<\?[\s\S]*?\?>)|<!\[CDATA\[([\s\S]*?)\]\]>|(<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*>)|[^<]+/g;

export function contentOf({ source }: XmlFile, element: XmlElement): Piece[] {
  return piecesOf(source.text.slice(element.contentFrom, element.contentTo));
}

/** Splits content that is known to be well-formed. */
export function piecesOf(content: string): Piece[] {
  return Array.from(content.matchAll(PIECE), ([raw, comment, cdata, tag]): Piece => {
    if (comment) return { kind: 'comment', text: '', raw };
    if (cdata !== undefined) return { kind: 'cdata', text: withLineFeeds(cdata), raw };
    return tag ? { kind: 'tag', text: shownTag(tag), raw } : { kind: 'text', text: unescapeXml(raw), raw };
  });
}

export function textOf(pieces: readonly Piece[]): string {
  return pieces.map((piece) => piece.text).join('');
}

/** Attribute values lose their escapes like any text, except for a quote that would end them. */
function shownTag(tag: string): string {
  return withLineFeeds(tag).replace(/"[^"]*"|'[^']*'/g, (quoted) => {
    const quote = quoted[0];
    return quote + unescapeXml(quoted.slice(1, -1)).replaceAll(quote, quote === '"' ? '&quot;' : '&apos;') + quote;
  });
}
