import { openSync, readSync, writeFileSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';

const PIECE_BYTES = 64 * 1024;

let pending = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** @type {(xml: string) => void} */
export function write(xml) {
  pending += xml;
  if (pending.length >= PIECE_BYTES) flush();
}

/** @returns {void} */
export function flush() {
  writeFileSync(1, pending);
  pending = '';
}

/** @type {(text: string) => string} */
export function escapeXml(text) {
  return /[<>&]/.test(text) ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;') : text;
}

/** @type {(text: string) => number} */
export function integer(text) {
  const value = Number(text);
  if (text === '' || !Number.isInteger(value)) throw new Error(`"${text}" is not an integer.`);
  return value;
}

/**
 * The pieces of the file that the command line names. A piece is valid until the next is asked for.
 * @returns {Generator<Buffer>}
 */
export function* pieces() {
  const fd = openSync(process.argv[2], 'r');
  const buffer = Buffer.allocUnsafe(PIECE_BYTES);
  for (let count = readSync(fd, buffer); count > 0; count = readSync(fd, buffer)) yield buffer.subarray(0, count);
}

/**
 * Calls `consume` with the text that has arrived, and keeps what it says it has not used.
 * @param {(text: string) => number} consume
 * @returns {void}
 */
export function readText(consume) {
  const decoder = new StringDecoder('utf8');
  let rest = '';
  for (const piece of pieces()) {
    const text = rest + decoder.write(piece);
    rest = text.slice(consume(text));
  }
  if (rest !== '') throw new Error('The last record is incomplete.');
}

/**
 * Calls `consume` for each frame of the binary format.
 * @param {(bytes: Buffer, start: number, end: number) => void} consume
 * @returns {void}
 */
export function readFrames(consume) {
  const headerBytes = 11;
  let rest = Buffer.alloc(0);
  for (const piece of pieces()) {
    const bytes = Buffer.concat([rest, piece]);
    let at = 0;
    while (at + headerBytes <= bytes.length) {
      const end = at + headerBytes + bytes.readUInt16BE(at + 9);
      if (end > bytes.length) break;
      consume(bytes, at, end);
      at = end;
    }
    rest = bytes.subarray(at);
  }
  if (rest.length > 0) throw new Error('The last frame is incomplete.');
}
