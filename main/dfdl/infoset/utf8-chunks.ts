import { isUtf8 } from 'node:buffer';
import type { DataSource } from '../api';
import { joinChunks, readChunks } from '../io/source';
import { utf8Text } from '../run/heap';
import { checkTextLength } from '../run/limits';
import { MalformedInfoset } from './cursor';

/** Enough for a byte order mark and an XML declaration. */
const SNIFFED_BYTES = 128;
const UTF8_MARK = Buffer.from('\uFEFF');

function encodingOf(head: Buffer): string {
  if ((head[0] === 0xfe && head[1] === 0xff) || (head[0] === 0 && head[1] !== 0)) return 'utf-16be';
  if ((head[0] === 0xff && head[1] === 0xfe) || (head[0] !== 0 && head[1] === 0)) return 'utf-16le';
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(head.toString('latin1', 0, SNIFFED_BYTES))?.[1];
  // A declaration that can be read as single bytes is not in UTF-16, whatever it says.
  return declared === undefined || /^utf-?(8|16)/i.test(declared) ? 'utf-8' : declared;
}

/** Returns how to turn the chunks of an encoding into UTF-8. No chunk means the end. */
function transcoder(encoding: string): (chunk?: Buffer) => Uint8Array {
  // `TextDecoder` follows the web in reading this name as windows-1252.
  if (/^(iso[-_]?8859-1|latin-?1)$/i.test(encoding)) return (chunk) => Buffer.from(chunk?.toString('latin1') ?? '');
  let decoder: TextDecoder | undefined;
  return (chunk) => {
    try {
      decoder ??= new TextDecoder(encoding, { fatal: true });
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw new MalformedInfoset(
        decoder ? `The infoset is not valid ${encoding}.` : `The encoding ${encoding} is not known.`,
      );
    }
  };
}

/** An infoset's text in UTF-8, whatever encoding it marks or declares. A chunk is valid until the next is asked for. */
export function* utf8Chunks(source: string | DataSource): Generator<Uint8Array> {
  if (typeof source === 'string') {
    yield Buffer.from(source.replace(/^\uFEFF/, ''));
    return;
  }
  const chunks = readChunks(source);
  try {
    let head = Buffer.alloc(0);
    for (let next = chunks.next(); !next.done; next = chunks.next()) {
      head = Buffer.concat([head, next.value]);
      if (head.length >= SNIFFED_BYTES) break;
    }
    const encoding = encodingOf(head);
    if (encoding === 'utf-8') {
      yield head.subarray(head.subarray(0, UTF8_MARK.length).equals(UTF8_MARK) ? UTF8_MARK.length : 0);
      yield* chunks;
      return;
    }
    const transcode = transcoder(encoding);
    yield transcode(head);
    for (const chunk of chunks) yield transcode(chunk);
    yield transcode();
  } finally {
    chunks.return(undefined);
  }
}

export function wholeText(source: string | DataSource): string {
  const bytes = joinChunks(utf8Chunks(source), checkTextLength);
  if (!isUtf8(bytes)) throw new MalformedInfoset('The infoset is not valid UTF-8.');
  return utf8Text(bytes);
}
