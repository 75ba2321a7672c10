import type { EncodingDefinition } from '../plugins';
import { utf8Text } from '../run/heap';
import { type Charset, findCharset } from './charsets';

export const REPLACEMENT_CHARACTER = '\uFFFD';

/**
 * A character encoding, in terms of units: bytes, or for a packed encoding its codes, held one to a byte.
 * Decoding and encoding substitute for what they cannot convert; `isValid` and `canEncode` tell whether they did.
 */
export abstract class Encoding {
  readonly unitBits: number = 8;
  /** The mandatory alignment of text, in bits. */
  readonly alignment: number = 8;
  /** Whether bytes below 0x80 are always the ASCII characters. */
  readonly extendsAscii: boolean = false;
  readonly bitOrder: EncodingDefinition['bitOrder'];

  constructor(
    readonly name: string,
    /** The width of every character in bits, or 0 where it varies. */
    readonly characterBits: number,
    /** The units from one place where a delimiter may start to the next, or 0 where only decoding can tell. */
    readonly scanStep: number,
  ) {}

  abstract decode(units: Uint8Array, start: number, end: number): string;
  abstract encode(text: string): Uint8Array;

  /** The number of units in the character at `start`. It may reach past `end` if the character is cut short. */
  unitsAt(_units: Uint8Array, _start: number, _end: number): number {
    return this.characterBits / this.unitBits;
  }

  /** The text's characters as this encoding counts them. */
  split(text: string): string[] {
    return [...text];
  }

  isValid(units: Uint8Array): boolean {
    return Buffer.compare(this.encode(this.decode(units, 0, units.length)), units) === 0;
  }

  canEncode(text: string): boolean {
    const units = this.encode(text);
    return this.decode(units, 0, units.length) === text;
  }
}

function view(bytes: Uint8Array, start: number, end: number): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset + start, end - start);
}

class TableEncoding extends Encoding {
  override readonly unitBits: number;
  override readonly alignment: number;
  override readonly extendsAscii: boolean;
  override readonly bitOrder: EncodingDefinition['bitOrder'];
  private readonly characters: string;
  private readonly codes = new Map<number, number>();
  private readonly substitute: number;

  constructor(table: Omit<Extract<Charset, { kind: 'table' }>, 'kind'>) {
    const { name, bitsPerCharacter, characters, bitOrder, replacement = '?', substitutes = {} } = table;
    super(name, bitsPerCharacter, 1);
    this.unitBits = bitsPerCharacter;
    this.alignment = bitsPerCharacter === 8 && bitOrder === undefined ? 8 : 1;
    this.bitOrder = bitOrder;
    this.characters = characters.padEnd(2 ** bitsPerCharacter, REPLACEMENT_CHARACTER);
    for (let code = characters.length - 1; code >= 0; code--) this.codes.set(characters.charCodeAt(code), code);
    this.codes.delete(REPLACEMENT_CHARACTER.charCodeAt(0));
    for (const [from, to] of Object.entries(substitutes)) this.codes.set(from.charCodeAt(0), characters.indexOf(to));
    this.substitute = this.codes.get(replacement.charCodeAt(0)) ?? 0;
    this.extendsAscii =
      bitsPerCharacter === 8 && [...this.characters.slice(0, 0x80)].every((text, code) => text.charCodeAt(0) === code);
  }

  decode(units: Uint8Array, start: number, end: number): string {
    const wide = Buffer.allocUnsafe((end - start) * 2);
    for (let at = start, to = 0; at < end; at++) {
      const code = this.characters.charCodeAt(units[at]);
      wide[to++] = code;
      wide[to++] = code >> 8;
    }
    return wide.toString('utf16le');
  }

  encode(text: string): Uint8Array {
    const units = Buffer.allocUnsafe(text.length);
    let length = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.codePointAt(at) as number;
      if (code > 0xffff) at++;
      units[length++] = this.codes.get(code) ?? this.substitute;
    }
    return units.subarray(0, length);
  }
}

class Utf8 extends Encoding {
  override readonly extendsAscii = true;

  constructor(name: string) {
    super(name, 0, 1);
  }

  decode(units: Uint8Array, start: number, end: number): string {
    const bytes = view(units, start, end);
    const text = utf8Text(bytes);
    if (!text.includes(REPLACEMENT_CHARACTER)) return text;
    // Each malformed sequence must be one character, for lengths to agree with `unitsAt`.
    let repaired = '';
    for (let at = 0, next = 0; at < bytes.length; at = next) {
      next = at + this.unitsAt(bytes, at, bytes.length);
      const character = bytes.toString('utf8', at, next);
      repaired += character.startsWith(REPLACEMENT_CHARACTER) ? REPLACEMENT_CHARACTER : character;
    }
    return repaired;
  }

  encode(text: string): Uint8Array {
    return Buffer.from(text, 'utf8');
  }

  /** A malformed sequence is its lead byte with the continuation bytes that belong to it. */
  override unitsAt(units: Uint8Array, start: number, end: number): number {
    const lead = units[start];
    if (lead < 0xc0 || lead > 0xf7) return 1;
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    for (let count = 1; count < length && start + count < end; count++) {
      if ((units[start + count] & 0xc0) !== 0x80) return count;
    }
    return length;
  }
}

const LONE_SURROGATE = /\p{Surrogate}/gu;

class Utf16 extends Encoding {
  constructor(
    name: string,
    private readonly littleEndian: boolean,
    /** Whether a surrogate pair is one character (`utf16Width="variable"`) or two. */
    private readonly joinsPairs: boolean,
  ) {
    super(name, joinsPairs ? 0 : 16, 2);
  }

  decode(units: Uint8Array, start: number, end: number): string {
    const odd = (end - start) % 2;
    const bytes = view(units, start, end - odd);
    const text = (this.littleEndian ? bytes : Buffer.from(bytes).swap16()).toString('utf16le');
    return this.repair(text) + REPLACEMENT_CHARACTER.repeat(odd);
  }

  encode(text: string): Uint8Array {
    const bytes = Buffer.from(this.repair(text), 'utf16le');
    return this.littleEndian ? bytes : bytes.swap16();
  }

  override unitsAt(units: Uint8Array, start: number, end: number): number {
    const high = start + (this.littleEndian ? 1 : 0);
    const isPair = start + 4 <= end && (units[high] & 0xfc) === 0xd8 && (units[high + 2] & 0xfc) === 0xdc;
    return this.joinsPairs && isPair ? 4 : 2;
  }

  override split(text: string): string[] {
    return this.joinsPairs ? [...text] : text.split('');
  }

  private repair(text: string): string {
    return this.joinsPairs ? text.replace(LONE_SURROGATE, REPLACEMENT_CHARACTER) : text;
  }
}

class Utf32 extends Encoding {
  constructor(
    name: string,
    private readonly littleEndian: boolean,
  ) {
    super(name, 32, 4);
  }

  decode(units: Uint8Array, start: number, end: number): string {
    const bytes = view(units, start, end);
    let text = '';
    for (let at = 0; at + 4 <= bytes.length; at += 4) {
      const code = this.littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
      const isCharacter = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
      text += isCharacter ? String.fromCodePoint(code) : REPLACEMENT_CHARACTER;
    }
    return bytes.length % 4 === 0 ? text : text + REPLACEMENT_CHARACTER;
  }

  encode(text: string): Uint8Array {
    const characters = [...text.replace(LONE_SURROGATE, REPLACEMENT_CHARACTER)];
    const bytes = Buffer.allocUnsafe(characters.length * 4);
    characters.forEach((character, index) => {
      bytes.writeUInt32LE(character.codePointAt(0) as number, index * 4);
    });
    return this.littleEndian ? bytes : bytes.swap32();
  }
}

export const MAX_CHARACTER_BYTES = 4;

class Multibyte extends Encoding {
  constructor(private readonly charset: Extract<Charset, { kind: 'multibyte' }>) {
    super(charset.name, 0, 0);
  }

  decode(units: Uint8Array, start: number, end: number): string {
    return this.charset.decode(view(units, start, end));
  }

  encode(text: string): Uint8Array {
    return this.charset.encode(text);
  }

  override unitsAt(units: Uint8Array, start: number, end: number): number {
    if (units[start] < 0x80) return 1;
    for (let length = 1; length <= MAX_CHARACTER_BYTES && start + length <= end; length++) {
      if (!this.decode(units, start, start + length).includes(REPLACEMENT_CHARACTER)) return length;
    }
    return 1;
  }
}

function create(charset: Charset, joinsPairs: boolean): Encoding {
  switch (charset.kind) {
    case 'table':
      return new TableEncoding(charset);
    case 'utf-8':
      return new Utf8(charset.name);
    case 'utf-16':
      return new Utf16(charset.name, charset.littleEndian, joinsPairs);
    case 'utf-32':
      return new Utf32(charset.name, charset.littleEndian);
    case 'multibyte':
      return new Multibyte(charset);
  }
}

const known = new Map<string, Encoding>();

export function findEncoding(name: string, utf16Width: 'fixed' | 'variable' = 'fixed'): Encoding | undefined {
  const key = `${utf16Width} ${name}`;
  if (!known.has(key)) {
    const charset = findCharset(name);
    if (charset) known.set(key, create(charset, utf16Width === 'variable'));
  }
  return known.get(key);
}

export function definedEncoding(definition: EncodingDefinition): Encoding {
  return new TableEncoding(definition);
}
