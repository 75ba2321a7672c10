// XML 1.0 cannot hold most control characters, lone surrogates, U+FFFE or U+FFFF.
// As in Apache Daffodil, they travel as characters of the private use area.

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to be mapped
const FORBIDDEN = /[\x00-\x08\x0B\x0C\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/gu;
const STAND_INS = /[\uE000-\uE01F\uE800-\uEFFF\uF0FE\uF0FF]/g;

export function toXmlSafe(text: string): string {
  return text.replace(FORBIDDEN, (character) => {
    const code = character.charCodeAt(0);
    return String.fromCharCode(code < 0x20 ? code + 0xe000 : code < 0xe000 ? code + 0x1000 : code - 0xf00);
  });
}

export function fromXmlSafe(text: string): string {
  return text.replace(STAND_INS, (character) => {
    const code = character.charCodeAt(0);
    return String.fromCharCode(code < 0xe020 ? code - 0xe000 : code < 0xf000 ? code - 0x1000 : code + 0xf00);
  });
}
