import { closeSync, openSync, writeFileSync } from 'node:fs';

const WORDS = 'bolt washer hinge bracket spindle gasket rivet flange pulley valve clamp spring'.split(' ');
const COLOURS = 'red amber green teal indigo violet charcoal ivory'.split(' ');
const RECORDS_PER_WRITE = 2000;

/** @typedef {(below: number) => number} Random */

/**
 * A fixed sequence, so that every run measures the same data.
 * @returns {Random}
 */
export function seededRandom() {
  let state = 1;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** @type {(random: Random, words: readonly string[]) => string} */
const pick = (random, words) => words[random(words.length)];

/** @type {(value: number, width: number) => string} */
const zeroPadded = (value, width) => String(value).padStart(width, '0');

/** @type {Record<string, (random: Random, index: number) => Buffer>} */
export const RECORDS = {
  delimited(random, index) {
    const [first, second] = [pick(random, WORDS), pick(random, WORDS)];
    const notes = [`${first} for a ${second}`, `"${first}, then ${second}"`, `"a 3"" ${first} & ${second}"`];
    const fields = [index, first, pick(random, notes), pick(random, COLOURS), random(1000), random(2e6) - 1e6];
    return Buffer.from(`${fields.join(',')}\n`);
  },
  'fixed-width'(random, index) {
    const product = `${pick(random, WORDS)} ${pick(random, WORDS)}`;
    if (index % 20 === 0) return Buffer.from(`H${zeroPadded(index / 20, 8)}${product.padEnd(30)}\n`);
    if (index % 20 === 19) return Buffer.from(`T${zeroPadded(18, 6)}${zeroPadded(random(1e9), 9)}\n`);
    const amounts = zeroPadded(random(1000), 5) + zeroPadded(random(1e6), 9);
    return Buffer.from(
      `D${zeroPadded(random(1e9), 9)}${product.padEnd(20)}${pick(random, COLOURS).padEnd(12)}${amounts}\n`,
    );
  },
  frames(random, index) {
    const length = 8 + random(48);
    const frame = Buffer.from(Array.from({ length: 11 + length }, () => random(256)));
    frame.writeUInt32BE(index, 3);
    frame.writeUInt16BE(length, 9);
    return frame;
  },
};

/**
 * Writes whole records until the file has at least `bytes` bytes.
 * @param {string} format
 * @param {string} file
 * @param {number} bytes
 * @returns {void}
 */
export function generate(format, file, bytes) {
  const random = seededRandom();
  const fd = openSync(file, 'w');
  for (let written = 0, index = 0; written < bytes; ) {
    const piece = Buffer.concat(Array.from({ length: RECORDS_PER_WRITE }, () => RECORDS[format](random, index++)));
    writeFileSync(fd, piece);
    written += piece.length;
  }
  closeSync(fd);
}
