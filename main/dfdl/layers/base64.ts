import type { LayerDefinition } from '../plugins';
import { asBuffer, lookAhead } from './look-ahead';

/** RFC 2045 allows 76 characters in a line. */
const FULL_LINES = /.{76}(?=.)/g;
const OUTSIDE_ALPHABET = /[^A-Za-z0-9+/]/g;

export const BASE64_MIME: LayerDefinition = {
  namespace: 'urn:org.apache.daffodil.layers.base64_MIME',
  name: 'base64_MIME',
  decode(input) {
    const stored = asBuffer(input.read(lookAhead(input, measure)));
    const digits = stored.toString('latin1').replace(OUTSIDE_ALPHABET, '');
    if (digits.length % 4 === 1) throw new Error('the base64 data ends in the middle of a byte');
    return Buffer.from(digits, 'base64');
  },
  encode: (bytes) => Buffer.from(asBuffer(bytes).toString('base64').replace(FULL_LINES, '$&\r\n'), 'latin1'),
};

/** Padding ends the encoded data. White space after it belongs to the layer only if nothing else follows. */
function measure(bytes: Buffer, isAll: boolean): number | undefined {
  const padding = bytes.indexOf('=');
  const ending = padding < 0 ? null : /^(=(?:[\r\n]*=|(?![\r\n]*=)))\s*\S/.exec(bytes.toString('latin1', padding));
  if (ending) return padding + ending[1].length;
  return isAll ? bytes.length : undefined;
}
