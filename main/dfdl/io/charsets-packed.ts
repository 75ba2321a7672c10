import type { TableCharset } from './charsets';

const LSBF = 'leastSignificantBitFirst';
const MSBF = 'mostSignificantBitFirst';
const UNUSED = '\uFFFD';

/** The characters from U+0000 up to, and not including, `end`. */
export function firstCharacters(end: number): string {
  return String.fromCharCode(...Array(end).keys());
}

const ASCII = firstCharacters(128);
const LETTERS = ASCII.slice(65, 91);
const SIX_BIT_ASCII = ASCII.slice(64, 96) + ASCII.slice(32, 64);

/** Leaves out I and O, which read as digits and are written as those. */
const FIVE_BIT_ALPHANUMERICS = '01234567ABCDEFGHJKLMNPQRSTUVWXYZ';
const FIVE_BIT_RULES = { replacement: 'X', substitutes: { I: '1', O: '0' } };

function packed(
  name: string,
  characters: string,
  bitOrder: TableCharset['bitOrder'],
  rules?: Pick<TableCharset, 'replacement' | 'substitutes'>,
): TableCharset {
  const bitsPerCharacter = Math.ceil(Math.log2(characters.length));
  return {
    kind: 'table',
    name: `X-DFDL-${name}`,
    bitsPerCharacter,
    characters: characters.padEnd(2 ** bitsPerCharacter, UNUSED),
    bitOrder,
    replacement: characters.includes('?') ? '?' : characters[0],
    ...rules,
  };
}

function digits(name: string, characters: string): TableCharset[] {
  return [packed(`${name}-LSBF`, characters, LSBF), packed(`${name}-MSBF`, characters, MSBF)];
}

/** The encodings whose characters may start at any bit. DFI and DUI number the fields of MIL-STD-6016. */
export const PACKED_CHARSETS: readonly TableCharset[] = [
  ...digits('BITS', '01'),
  ...digits('BASE4', '0123'),
  ...digits('OCTAL', '01234567'),
  ...digits('HEX', '0123456789ABCDEF'),
  packed('3-BIT-DFI-336-DUI-001', '12345678', LSBF),
  packed('3-BIT-DFI-746-DUI-002', 'ABCDEFGH', LSBF),
  packed('3-BIT-DFI-747-DUI-001', 'AEGHJKLM', LSBF),
  packed('4-BIT-DFI-746-DUI-002', 'ABCDEFGHIJKLMNPQ', LSBF),
  packed('5-BIT-PACKED-LSBF', FIVE_BIT_ALPHANUMERICS, LSBF, FIVE_BIT_RULES),
  packed('5-BIT-DFI-769-DUI-002', FIVE_BIT_ALPHANUMERICS, LSBF, FIVE_BIT_RULES),
  packed('5-BIT-DFI-1661-DUI-001', `\u00A0${LETTERS}`, LSBF),
  packed('6-BIT-DFI-264-DUI-001', `${` 123456789${LETTERS}`.padEnd(63, UNUSED)}0`, LSBF),
  packed('6-BIT-ICAO-AIRCRAFT-ID', SIX_BIT_ASCII.replace(/[^A-Z0-9 ]/g, UNUSED), MSBF, { replacement: ' ' }),
  packed('US-ASCII-6-BIT-PACKED', SIX_BIT_ASCII, LSBF, { replacement: '_' }),
  packed('US-ASCII-6-BIT-PACKED-LSB-FIRST', SIX_BIT_ASCII, LSBF, { replacement: '_' }),
  packed('US-ASCII-6-BIT-PACKED-MSB-FIRST', SIX_BIT_ASCII, MSBF, { replacement: '_' }),
  packed('US-ASCII-7-BIT-PACKED', ASCII, LSBF),
  packed('ISO-88591-8-BIT-PACKED-LSB-FIRST', firstCharacters(256), LSBF),
  packed('ISO-88591-8-BIT-PACKED-MSB-FIRST', firstCharacters(256), MSBF),
];
