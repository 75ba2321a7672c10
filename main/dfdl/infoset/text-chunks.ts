import type { DataSource } from '../api';
import { readChunks } from '../io/source';
import { MalformedInfoset } from './cursor';

/** Enough for a byte order mark and an XML declaration. */
const SNIFFED_BYTES = 128;

function encodingOf(head: Buffer): string {
  if ((head[0] === 0xfe && head[1] === 0xff) || (head[0] === 0 && head[1] !== 0)) return 'utf-16be';
  if ((head[0] === 0xff && head[1] === 0xfe) || (head[0] !== 0 && head[1] === 0)) return 'utf-16le';
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(head.toString('latin1', 0, SNIFFED_BYTES))?.[1];
  // A declaration that can be read as single bytes is not in UTF-16, whatever it says.
  return declared === undefined || /^utf-?16/i.test(declared) ? 'utf-8' : declared;
}

/** Decodes an infoset's file piece by piece, in the encoding that it marks or declares. */
export function* textChunks(source: string | DataSource): Generator<string> {
  if (typeof source === 'string') {
    yield source.replace(/^\uFEFF/, '');
    return;
  }
  let decoder: TextDecoder | undefined;
  const decode = (bytes: Buffer, stream: boolean): string => {
    const encoding = decoder?.encoding ?? encodingOf(bytes);
    try {
      decoder ??= new TextDecoder(encoding, { fatal: true });
      return decoder.decode(bytes, { stream });
    } catch {
      throw new MalformedInfoset(
        decoder ? `The infoset is not valid ${encoding}.` : `The encoding ${encoding} is not known.`,
      );
    }
  };
  for (const chunk of readChunks(source)) yield decode(chunk, true);
  yield decode(Buffer.alloc(0), false);
}
