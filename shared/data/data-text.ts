import type { BitRange } from './infoset-map';

/** A schema's encoding, in a form that the window can decode without the engine. */
export interface DataEncoding {
  readonly name: string;
  /** 8, or fewer for a packed encoding. */
  readonly unitBits: number;
  readonly lsbFirst: boolean;
  /** Where every character is one unit, the character of each. */
  readonly characters?: readonly string[];
  /** Otherwise, the bytes in a character by its first byte. */
  readonly lengths?: readonly number[];
}

export const LATIN_1: DataEncoding = {
  name: 'ISO-8859-1',
  unitBits: 8,
  lsbFirst: false,
  characters: Array.from({ length: 256 }, (_, code) => String.fromCharCode(code)),
};

export interface DataCharacter extends BitRange {
  readonly text: string;
}

/** How much of the data is looked at to tell text from binary. */
const SAMPLE_BITS = 4096 * 8;

const UNKNOWN = '\uFFFD';

/** The characters that start in a range of the data. */
export function charactersIn(bytes: Uint8Array, encoding: DataEncoding, range: BitRange): DataCharacter[] {
  const characters: DataCharacter[] = [];
  const end = Math.min(range.endBit, bytes.length * 8 - encoding.unitBits + 1);
  for (let startBit = range.startBit; startBit < end; ) {
    const endBit = startBit + widthAt(bytes, encoding, startBit);
    characters.push({ startBit, endBit, text: characterAt(bytes, encoding, startBit, endBit) });
    startBit = endBit;
  }
  return characters;
}

/** The bit at which each row of text starts. A row ends with its line, or after `columns` characters. */
export function rowStarts(bytes: Uint8Array, encoding: DataEncoding, columns: number): number[] {
  const starts: number[] = [];
  const end = bytes.length * 8 - encoding.unitBits;
  for (let bit = 0, column = 0; bit <= end; ) {
    if (column === 0) starts.push(bit);
    const next = bit + widthAt(bytes, encoding, bit);
    column = column + 1 >= columns || isLineFeed(bytes, encoding, bit, next) ? 0 : column + 1;
    bit = next;
  }
  return starts;
}

export function looksLikeText(bytes: Uint8Array, encoding: DataEncoding): boolean {
  const sample = charactersIn(bytes, encoding, { startBit: 0, endBit: SAMPLE_BITS });
  // The separators U+001C to U+001F are common in text formats.
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
  return !sample.some(({ text }) => /[\0-\x08\x0e-\x1b\uFFFD]/.test(text));
}

/** Unicode has pictures of the control characters, but many fonts lack them. */
const PICTURES: Readonly<Record<string, string>> = { '\n': '↵', '\r': '←', '\t': '→' };
const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A character as one that can be seen. */
export function visible(character: string): string {
  return PICTURES[character] ?? (/^\p{C}/u.test(character) ? '·' : character);
}

/** A character in a form that tells it from every other, such as `\r`. */
export function spelledOut(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  return ESCAPES[character] ?? (/^\p{C}/u.test(character) ? `\\x${hexOf(code)}` : character);
}

export function hexOf(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, '0');
}

function widthAt(bytes: Uint8Array, { name, unitBits, lengths }: DataEncoding, bit: number): number {
  if (!lengths) return unitBits;
  const at = bit / 8;
  const length = lengths[bytes[at]];
  if (length === 2 && /^UTF-16/i.test(name)) return (bytes[/LE$/i.test(name) ? at + 1 : at] & 0xfc) === 0xd8 ? 32 : 16;
  // In binary data a byte that looks like the start of a character mostly is none, and must not hide the next.
  const isBroken =
    length > 1 && /^UTF-8/i.test(name) && bytes.subarray(at + 1, at + length).some((byte) => byte >> 6 !== 2);
  return isBroken ? 8 : length * 8;
}

function unitAt(bytes: Uint8Array, { unitBits, lsbFirst }: DataEncoding, bit: number): number {
  const at = Math.floor(bit / 8);
  if (unitBits === 8) return bytes[at];
  const [first, second = 0] = [bytes[at], bytes[at + 1]];
  const shifted = lsbFirst
    ? (first | (second << 8)) >> (bit % 8)
    : ((first << 8) | second) >> (16 - unitBits - (bit % 8));
  return shifted & ((1 << unitBits) - 1);
}

function isLineFeed(bytes: Uint8Array, encoding: DataEncoding, startBit: number, endBit: number): boolean {
  if (encoding.characters) return encoding.characters[unitAt(bytes, encoding, startBit)] === '\n';
  const mayBe = bytes[startBit / 8] === 0x0a || bytes[endBit / 8 - 1] === 0x0a;
  return mayBe && characterAt(bytes, encoding, startBit, endBit) === '\n';
}

function characterAt(bytes: Uint8Array, encoding: DataEncoding, startBit: number, endBit: number): string {
  if (encoding.characters) return encoding.characters[unitAt(bytes, encoding, startBit)] ?? UNKNOWN;
  const units = bytes.subarray(startBit / 8, endBit / 8);
  if (!/^UTF-32/i.test(encoding.name)) return decoderFor(encoding.name)?.decode(units) ?? UNKNOWN;
  const code = (/LE$/i.test(encoding.name) ? [...units].reverse() : [...units]).reduce((sum, byte) => sum * 256 + byte);
  return code <= 0x10ffff ? String.fromCodePoint(code) : UNKNOWN;
}

interface Decoder {
  decode(bytes: Uint8Array): string;
}

const decoders = new Map<string, Decoder | undefined>();

function decoderFor(name: string): Decoder | undefined {
  if (!decoders.has(name)) {
    try {
      // DFDL's plain UTF-16 is big-endian, and the web's is not.
      decoders.set(name, new TextDecoder(/^UTF-16$/i.test(name) ? 'utf-16be' : name, { ignoreBOM: true }));
    } catch {
      decoders.set(name, undefined);
    }
  }
  return decoders.get(name);
}
