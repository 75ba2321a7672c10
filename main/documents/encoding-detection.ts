import { isAscii, isUtf8 } from 'node:buffer';
import { extname } from 'node:path';
import iconv from 'iconv-lite';

export interface DetectedEncoding {
  readonly encoding: string;
  /** Why the encoding is a guess. */
  readonly doubt?: string;
}

/** Longest first, since the mark of UTF-32LE starts with that of UTF-16LE. */
const BYTE_ORDER_MARKS: readonly (readonly [string, readonly number[]])[] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const XML_DECLARATION = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)/;
const HTML_DECLARATION = /<meta\s[^>]{0,200}?charset\s*=\s*["']?([\w.:-]+)/i;
const PO_DECLARATION = /"Content-Type:[^"]{0,100}?charset=([\w.:-]+)/i;

/** A PO header can follow a long list of translators. */
const DECLARATION_WINDOW = 64 * 1024;
const UTF16_SAMPLE = 1024;

export function detectEncoding(path: string, bytes: Buffer): DetectedEncoding {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
  const wide = marked ?? unmarkedUtf16(bytes);
  if (wide) return { encoding: wide };
  const declared = declaredEncoding(path, bytes.toString('latin1', 0, DECLARATION_WINDOW));
  if (declared && !iconv.encodingExists(declared)) {
    const encoding = isUtf8(bytes) ? 'utf-8' : 'windows-1252';
    return { encoding, doubt: `The file declares the unknown encoding "${declared}", and was read as ${encoding}.` };
  }
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  if (declared && !/^(utf|ucs|unicode)/.test(declared)) {
    // An editor that converts a file to UTF-8 leaves its declaration as it was.
    if (isAscii(bytes) || !isUtf8(bytes)) return { encoding: declared };
    return {
      encoding: declared,
      doubt: `The file declares ${declared} and was read so, but its bytes look like UTF-8.`,
    };
  }
  if (isUtf8(bytes) || isMostlyUtf8(bytes)) return { encoding: 'utf-8' };
  // Java reads these files as ISO 8859-1, in which 80 to 9F are controls that nobody types.
  if (/\.properties$/i.test(path) && !bytes.some((byte) => byte >= 0x80 && byte < 0xa0)) {
    return { encoding: 'iso-8859-1' };
  }
  const cause = declared ? `declares ${declared} but is not in it` : 'is not UTF-8 and does not name its encoding';
  return { encoding: 'windows-1252', doubt: `The file ${cause}, so it was read as windows-1252.` };
}

/** Delimiters, keys and tags are ASCII, so in UTF-16 many bytes on one side are zero, and few on the other. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, UTF16_SAMPLE);
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (bytes.length % 2 === 1 || Math.max(even, odd) < Math.max(2, sample.length / 8)) return undefined;
  if (odd > even * 4) return 'utf-16le';
  return even > odd * 4 ? 'utf-16be' : undefined;
}

export function declaredEncoding(path: string, text: string): string | undefined {
  const head = text.slice(0, DECLARATION_WINDOW);
  const extension = extname(path).toLowerCase();
  const match = /^\.pot?$/.test(extension)
    ? PO_DECLARATION.exec(head)
    : (XML_DECLARATION.exec(head) ?? (/^\.(x?html?|ftlh?)$/.test(extension) ? HTML_DECLARATION.exec(head) : null));
  const name = match?.[1].toLowerCase();
  // A PO template holds the placeholder CHARSET.
  return name === 'charset' ? undefined : name;
}

/** Text in a code page hardly ever forms UTF-8 sequences, so a file with mostly good ones is damaged UTF-8. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString('utf8').replace(/[\0-\x7f]+/g, '');
  return beyondAscii.replaceAll('\ufffd', '').length > beyondAscii.length * 0.75;
}
