export const LESS_THAN = 0x3c;
export const GREATER_THAN = 0x3e;
export const SLASH = 0x2f;
export const EQUALS = 0x3d;
const DOUBLE_QUOTE = 0x22;
const SINGLE_QUOTE = 0x27;
export const DOLLAR = 0x24;

export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d || code === 0x0c;
}

export function isQuote(code: number): boolean {
  return code === DOUBLE_QUOTE || code === SINGLE_QUOTE;
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** XML's NameStartChar, by UTF-16 unit. The colon is left out so that the smiley `<:` stays text. */
export function isNameStart(code: number): boolean {
  if (code < 0xc0) return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code === 0x5f;
  if (code < 0x2000) return code !== 0xd7 && code !== 0xf7 && code !== 0x37e && (code < 0x300 || code > 0x36f);
  return (
    code === 0x200c ||
    code === 0x200d ||
    (code >= 0x2070 && code <= 0x218f) ||
    (code >= 0x2c00 && code <= 0x2fef) ||
    (code >= 0x3001 && code <= 0xdfff) ||
    (code >= 0xf900 && code <= 0xfffd)
  );
}

/** XML's NameChar, by UTF-16 unit. */
export function isNameCharacter(code: number): boolean {
  if (isNameStart(code) || isDigit(code)) return true;
  if (code < 0x80) return code === 0x2d || code === 0x2e || code === 0x3a;
  return code === 0xb7 || (code >= 0x300 && code <= 0x36f) || code === 0x203f || code === 0x2040;
}

export function isName(text: string): boolean {
  for (let index = 1; index < text.length; index++) {
    if (!isNameCharacter(text.charCodeAt(index))) return false;
  }
  return text !== '' && isNameStart(text.charCodeAt(0));
}
