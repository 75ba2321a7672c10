/** The entities that XML defines, by name. */
export const XML_ENTITIES: ReadonlyMap<string, string> = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

const LAST_CODE_POINT = 0x10ffff;

/** Resolves XML's own entities and numeric references, and leaves any other reference as it is. */
export function unescapeXml(text: string): string {
  return text.replace(/&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi, (reference, hex, decimal, name) => {
    if (name) return XML_ENTITIES.get(name) ?? reference;
    const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : reference;
  });
}

/** Escapes a value for use as text, or between the given quotes. */
export function escapeXml(value: string, quote = ''): string {
  const escaped = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll(']]>', ']]&gt;');
  return quote ? escaped.replaceAll(quote, quote === '"' ? '&quot;' : '&apos;') : escaped;
}
