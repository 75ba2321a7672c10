import { fileError, nameCharacter } from '../file-error';
import { type SourceText, withLineFeeds } from '../source-text';

const PREDEFINED: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** What XML 1.0 has no way to hold, not even as a reference. */
export const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function characterReference(character: string): string {
  return `&#x${(character.codePointAt(0) ?? 0).toString(16).toUpperCase()};`;
}

/** A reference to an entity that the file declares stays a reference, so nothing is ever expanded or fetched. */
export function unescapeXml(raw: string): string {
  return withLineFeeds(raw).replace(/&(?:#(x?)([\da-fA-F]+)|(lt|gt|amp|quot|apos));/g, (_, hex, digits, name) =>
    name ? PREDEFINED[name] : String.fromCodePoint(Number.parseInt(digits, hex ? 16 : 10)),
  );
}

export function escapeText(source: SourceText, text: string, entities?: ReadonlySet<string>): string {
  refuseNonXml(source, text);
  const escaped = text
    .replace(/&([^\s&;]+;)?/g, (whole, name = '') => (entities?.has(name.slice(0, -1)) ? whole : `&amp;${name}`))
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('\r', '&#13;')
    .replaceAll('\n', source.newline);
  return source.escapeUnencodable(escaped, characterReference);
}

export function escapeAttribute(source: SourceText, text: string, quote = '"'): string {
  return text
    .split(/([\t\n])/)
    .map((piece, index) => (index % 2 === 1 ? characterReference(piece) : escapeText(source, piece)))
    .join('')
    .replaceAll(quote, quote === '"' ? '&quot;' : '&apos;');
}

/** CDATA has no escapes, so the section is left for whatever it cannot hold. */
export function cdataSection(source: SourceText, text: string): string {
  refuseNonXml(source, text);
  const outside = (character: string): string => `]]>${characterReference(character)}<![CDATA[`;
  const split = text.replaceAll(']]>', ']]]]><![CDATA[>').replace(/\r/g, outside).replaceAll('\n', source.newline);
  return `<![CDATA[${source.escapeUnencodable(split, outside)}]]>`;
}

function refuseNonXml(source: SourceText, text: string): void {
  const character = text.match(NOT_XML)?.[0];
  if (character) throw fileError('unencodable-character', source.path, `XML cannot hold ${nameCharacter(character)}.`);
}
