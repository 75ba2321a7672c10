import type { LayerInput } from '../plugins';

const FIRST_LOOK_BYTES = 4096;

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/**
 * Shows `inspect` ever more of the input until it has an answer, so that a short layer in a long stream reads little.
 * When `isAll` is true there is no more, and `inspect` must answer or throw.
 */
export function lookAhead<T>(input: LayerInput, inspect: (bytes: Buffer, isAll: boolean) => T | undefined): T {
  for (let count = FIRST_LOOK_BYTES; ; count *= 4) {
    const bytes = asBuffer(input.peek(count));
    const answer = inspect(bytes, bytes.length < count);
    if (answer !== undefined) return answer;
  }
}

/** Consumes everything up to the end of the data, or of the enclosing layer or element of specified length. */
export function readRest(input: LayerInput): Buffer {
  return asBuffer(input.read(lookAhead(input, (bytes, isAll) => (isAll ? bytes.length : undefined))));
}
