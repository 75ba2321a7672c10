import { schemaError } from './errors';

/** How a document starts, with a byte order mark or with `<`, in the encodings that are not supersets of ASCII. */
const SIGNATURES: readonly (readonly [encoding: string, start: readonly number[]])[] = [
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0, 0x3c]],
  ['utf-32le', [0x3c, 0, 0, 0]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0, 0x3c]],
  ['utf-16le', [0x3c, 0]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];

const DECLARATION_LIMIT = 200;

/** Decodes an XML file by its byte order mark or its declaration. The default is UTF-8. */
export function decodeXml(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const signed = SIGNATURES.find(([, start]) => start.every((byte, index) => buffer[index] === byte));
  const text = decode(buffer, signed?.[0] ?? declaredEncoding(buffer));
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}

function declaredEncoding(buffer: Buffer): string {
  const head = buffer.toString('latin1', 0, DECLARATION_LIMIT);
  const name = /^<\?xml[^>]*?\sencoding\s*=\s*["']([^"']+)["']/.exec(head)?.[1].toLowerCase() ?? 'utf-8';
  // The declaration was readable as ASCII, so a claim to be a wide encoding is false.
  return /^utf-?(16|32)/.test(name) ? 'utf-8' : name;
}

function decode(buffer: Buffer, encoding: string): string {
  if (/^(utf-?8|(us-)?ascii)$/.test(encoding)) return buffer.toString('utf8');
  // TextDecoder would read this label as windows-1252.
  if (/^(iso-8859-1|latin1)$/.test(encoding)) return buffer.toString('latin1');
  if (encoding.startsWith('utf-32')) return decodeUtf32(buffer, encoding === 'utf-32le');
  try {
    return new TextDecoder(encoding).decode(buffer);
  } catch {
    return schemaError('malformed-xml', `The XML declares the unknown encoding "${encoding}".`, undefined);
  }
}

function decodeUtf32(buffer: Buffer, littleEndian: boolean): string {
  let text = '';
  for (let offset = 0; offset + 4 <= buffer.length; offset += 4) {
    const code = littleEndian ? buffer.readUInt32LE(offset) : buffer.readUInt32BE(offset);
    text += code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
  }
  return text;
}
