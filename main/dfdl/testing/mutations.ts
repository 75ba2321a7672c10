import fc from 'fast-check';
import { bytesOf, type Data } from './data';

type Edit = [place: number, cut: number, insertion: Data];

export const MARKUP = ['', '<', '>', '/', '&', '&#', '"', ':', '<!--', '<![CDATA[', '<?', '<a0/>', ' xsi:nil="true"'];
export const JSON_SYNTAX = ['{', '}', '[', ']', ',', 'null', '{}', '[]', '\\', '-', '1e999', '.5', 'NaN', '\0'];

/** A few cuts of an input, each with something to put in its place. */
export function edits(insertions: fc.Arbitrary<Data>): fc.Arbitrary<Edit[]> {
  return fc.array(fc.tuple(fc.noBias(fc.nat(99_999)), fc.nat(4), insertions), { minLength: 1, maxLength: 3 });
}

export function mutate(input: Data, changes: readonly Edit[]): Buffer {
  return changes.reduce((bytes, [place, cut, insertion]) => {
    const at = place % (bytes.length + 1);
    return bytesOf(bytes.subarray(0, at), insertion, bytes.subarray(at + cut));
  }, bytesOf(input));
}
