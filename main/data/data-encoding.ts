import { type DataEncoding, LATIN_1 } from '../../shared/data/data-text';
import { DfdlError } from '../dfdl/diagnostics';
import type { Encoding } from '../dfdl/io/encoding';
import { encodingOf } from '../dfdl/plan/encoding';
import type { ElementTerm } from '../dfdl/plan/term';

/** The encoding of the root, or where that depends on the data, the first one in the schema that does not. */
export function dataEncodingOf(root: ElementTerm): DataEncoding {
  for (const element of [root, ...root.compilation.elements]) {
    const encoding = constantEncodingOf(element);
    if (encoding) return describe(encoding);
  }
  return LATIN_1;
}

function constantEncodingOf(element: ElementTerm): Encoding | undefined {
  try {
    return encodingOf(element).constant;
  } catch (error) {
    // An element that holds no text needs no encoding.
    if (error instanceof DfdlError) return undefined;
    throw error;
  }
}

function describe(encoding: Encoding): DataEncoding {
  const { name, unitBits, characterBits, bitOrder } = encoding;
  const common = { name, unitBits, lsbFirst: bitOrder === 'leastSignificantBitFirst' };
  const units = Array.from({ length: 2 ** unitBits }, (_, unit) => unit);
  if (characterBits === unitBits) {
    return { ...common, characters: units.map((unit) => encoding.decode(Buffer.of(unit), 0, 1)) };
  }
  // Some byte among these can follow any first byte of a longer character.
  const lengthOf = (first: number): number =>
    Math.max(...[0x80, 0xa1].map((second) => encoding.unitsAt(Buffer.of(first, second, 0xa1, 0xa1), 0, 4)));
  return { ...common, lengths: units.map(lengthOf) };
}
