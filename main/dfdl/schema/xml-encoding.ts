import { isAscii, isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { joinChunks, readChunks } from '../io/source';
import { schemaError } from './errors';
import { MAX_XML_BYTES } from './limits';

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

/** The text of a schema, a TDML file, a configuration or an expected infoset. */
export function readXmlFile(file: string): string {
  const checkSize = (size: number): void => {
    if (size <= MAX_XML_BYTES) return;
    const message = `The file is larger than the limit of ${MAX_XML_BYTES / 2 ** 20} MB.`;
    schemaError('limit-exceeded', message, { file, line: 1, column: 1 });
  };
  const stats = statSync(file);
  checkSize(stats.size);
  // A pipe or a device has no size, and may have no end.
  return decodeXml(stats.isFile() ? readFileSync(file) : joinChunks(readChunks({ file }), checkSize), file);
}

/** Decodes XML by its byte order mark or its declaration. The default is UTF-8. */
export function decodeXml(bytes: Uint8Array, file = '-'): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const signed = SIGNATURES.find(([, start]) => start.every((byte, index) => buffer[index] === byte))?.[0];
  if (!signed && isAscii(buffer)) return buffer.toString('latin1');
  const encoding = signed ?? declaredEncoding(buffer);
  if (encoding === 'utf-8') {
    if (!isUtf8(buffer)) refuseDamage(buffer, file);
    return buffer.toString('utf8').replace(/^\ufeff/, '');
  }
  // Loaded only here, since most runs do without it. Node's own TextDecoder takes windows-1252 for ISO 8859-1.
  const iconv: typeof import('iconv-lite') = require('iconv-lite');
  if (iconv.encodingExists(encoding)) return iconv.decode(buffer, encoding);
  const message = `The XML declares the unknown encoding "${encoding}".`;
  return schemaError('malformed-xml', message, { file, line: 1, column: 1 });
}

function declaredEncoding(buffer: Buffer): string {
  const head = buffer.toString('latin1', 0, DECLARATION_LIMIT);
  const name = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']+)["']/.exec(head)?.[1].toLowerCase() ?? 'utf-8';
  // The declaration was readable as ASCII, so a claim to be a wide encoding is false.
  return /^(utf-?(8|16|32)|(us-)?ascii)/.test(name) ? 'utf-8' : name;
}

/** A letter in an unnamed code page could be any letter. In a comment, as in a copyright line, it does no harm. */
function refuseDamage(buffer: Buffer, file: string): void {
  const units = buffer.toString('latin1');
  for (const { 0: found, index } of units.matchAll(/<!--[\s\S]*?(?:-->|$)|[\x80-\xff]+/g)) {
    if (found[0] === '<' || isUtf8(Buffer.from(found, 'latin1'))) continue;
    const lines = buffer.toString('utf8', 0, index).split(/\r\n?|\n/);
    const message = units.includes('\0')
      ? 'The file is binary data, not XML.'
      : 'The file is not UTF-8. Save it as UTF-8, or declare its encoding, as in <?xml version="1.0" encoding="windows-1252"?>.';
    schemaError('wrong-encoding', message, { file, line: lines.length, column: lines[lines.length - 1].length + 1 });
  }
}
