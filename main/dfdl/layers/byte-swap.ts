import type { LayerDefinition, LayerVariables } from '../plugins';
import { SettingError } from '../values/types';
import { readRest } from './look-ahead';

export const TWO_BYTE_SWAP = byteSwap('twobyteswap', 2);
export const FOUR_BYTE_SWAP = byteSwap('fourbyteswap', 4);

function byteSwap(name: string, wordBytes: 2 | 4): LayerDefinition {
  const swap = (bytes: Uint8Array, variables: LayerVariables): Uint8Array => {
    const spare = bytes.length % wordBytes;
    if (needsWholeWords(variables) && spare > 0) {
      throw new Error(`the data has ${bytes.length} bytes, which is not a multiple of ${wordBytes}`);
    }
    const swapped = Buffer.from(bytes);
    const words = swapped.subarray(0, bytes.length - spare);
    if (wordBytes === 2) words.swap16();
    else words.swap32();
    swapped.subarray(words.length).reverse();
    return swapped;
  };
  return {
    namespace: 'urn:org.apache.daffodil.layers.byteSwap',
    name,
    decode: (input, variables) => swap(readRest(input), variables),
    encode: swap,
  };
}

function needsWholeWords(variables: LayerVariables): boolean {
  const setting = variables.get('requireLengthInWholeWords');
  if (setting === 'yes' || setting === 'no') return setting === 'yes';
  throw new SettingError(`requireLengthInWholeWords is '${setting}', but must be 'yes' or 'no'`);
}
