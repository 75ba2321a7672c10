import type { LayerDefinition } from '../plugins';
import { lookAhead } from './look-ahead';

/** A layer is held in memory whole, and a few kilobytes of gzip can describe gigabytes. */
export const MAX_DECOMPRESSED_BYTES = 256 * 1024 * 1024;

// The layout of a member, from RFC 1952.
const MAGIC = Buffer.from([0x1f, 0x8b, 0x08]);
const FIXED_HEADER_BYTES = 10;
const TRAILER_BYTES = 8;
const FLAGS_OFFSET = 3;
const EXTRA_FLAGS_OFFSET = 8;
const SYSTEM_OFFSET = 9;
const UNKNOWN_SYSTEM = 0xff;
const HAS = { headerCrc: 2, extra: 4, name: 8, comment: 16 };

export const GZIP: LayerDefinition = {
  namespace: 'urn:org.apache.daffodil.layers.gzip',
  name: 'gzip',
  decode(input) {
    const length = lookAhead(input, (bytes, isAll) => {
      const found = measureMember(bytes);
      if (found === undefined && isAll) throw new Error('the gzip data is cut short');
      return found;
    });
    // Given exactly one member, this checks its CRC and does not mistake what follows for another.
    return zlib().gunzipSync(input.read(length));
  },
  encode(bytes, variables) {
    const level = Number(variables.get('compressionLevel'));
    if (!(level >= -1 && level <= 9)) throw new Error(`compressionLevel is ${level}, but must be from -1 to 9`);
    // Node's zlib compresses differently from one processor to the next. pako gives the bytes of classic zlib, so with
    // Java's header, data that a Java program wrote comes back identical.
    const pako: typeof import('pako') = require('pako');
    const member = pako.gzip(bytes, { level: level as -1 });
    member[EXTRA_FLAGS_OFFSET] = 0;
    member[SYSTEM_OFFSET] = UNKNOWN_SYSTEM;
    return member;
  },
};

/** Loaded on first use, to keep it out of every other run's start. */
function zlib(): typeof import('node:zlib') {
  return require('node:zlib');
}

/** The length of the member at the start of `bytes`, or nothing if it runs past their end. */
function measureMember(bytes: Buffer): number | undefined {
  const start = measureHeader(bytes);
  if (start === undefined) return undefined;
  try {
    const options = { info: true, maxOutputLength: MAX_DECOMPRESSED_BYTES };
    const inflated: unknown = zlib().inflateRawSync(bytes.subarray(start), options);
    const end = start + (inflated as { engine: { bytesWritten: number } }).engine.bytesWritten + TRAILER_BYTES;
    return end <= bytes.length ? end : undefined;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'Z_BUF_ERROR') return undefined;
    if (code !== 'ERR_BUFFER_TOO_LARGE') throw error;
    throw new Error(`the gzip data expands to more than the limit of ${MAX_DECOMPRESSED_BYTES} bytes`);
  }
}

function measureHeader(bytes: Buffer): number | undefined {
  if (bytes.length < FIXED_HEADER_BYTES + TRAILER_BYTES) return undefined;
  if (!bytes.subarray(0, MAGIC.length).equals(MAGIC)) throw new Error('the data does not start with a gzip header');
  const flags = bytes[FLAGS_OFFSET];
  let end = FIXED_HEADER_BYTES;
  if (flags & HAS.extra) end += 2 + bytes.readUInt16LE(end);
  for (const text of [HAS.name, HAS.comment]) {
    if (!(flags & text)) continue;
    end = bytes.indexOf(0, end) + 1;
    if (end === 0) return undefined;
  }
  if (flags & HAS.headerCrc) end += 2;
  return end < bytes.length ? end : undefined;
}
