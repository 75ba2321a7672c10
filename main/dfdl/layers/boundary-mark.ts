import { findEncoding } from '../io/encoding';
import type { LayerDefinition, LayerVariables } from '../plugins';
import { lookAhead } from './look-ahead';

interface Mark {
  readonly text: string;
  readonly bytes: Uint8Array;
  /** A match that starts inside a code unit, as may happen in UTF-16, is no match. */
  readonly unitBytes: number;
}

export const BOUNDARY_MARK: LayerDefinition = {
  namespace: 'urn:org.apache.daffodil.layers.boundaryMark',
  name: 'boundaryMark',
  decode(input, variables) {
    const mark = markOf(variables);
    const length = lookAhead(input, (bytes, isAll) => {
      const index = find(mark, bytes);
      if (index === undefined && isAll) throw new Error(`the data ends before the boundary mark '${mark.text}'`);
      return index;
    });
    return input.read(length + mark.bytes.length).subarray(0, length);
  },
  encode(bytes, variables) {
    const mark = markOf(variables);
    const stored = Buffer.concat([bytes, mark.bytes]);
    if ((find(mark, stored) ?? bytes.length) < bytes.length) {
      throw new Error(`the data holds its own boundary mark '${mark.text}'`);
    }
    return stored;
  },
};

function markOf(variables: LayerVariables): Mark {
  const text = String(variables.get('boundaryMark'));
  if (text === '') throw new Error('boundaryMark is empty');
  const name = String(variables.get('layerEncoding'));
  const encoding = findEncoding(name);
  if (!encoding || encoding.unitBits % 8 !== 0)
    throw new Error(`layerEncoding '${name}' is no known encoding of bytes`);
  return { text, bytes: encoding.encode(text), unitBytes: encoding.scanStep || 1 };
}

function find(mark: Mark, bytes: Buffer): number | undefined {
  let index = bytes.indexOf(mark.bytes);
  while (index > 0 && index % mark.unitBytes !== 0) index = bytes.indexOf(mark.bytes, index + 1);
  return index < 0 ? undefined : index;
}
