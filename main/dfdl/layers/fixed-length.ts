import type { LayerDefinition, LayerVariables } from '../plugins';

const MAX_LENGTH = 32767;

export const FIXED_LENGTH: LayerDefinition = {
  namespace: 'urn:org.apache.daffodil.layers.fixedLength',
  name: 'fixedLength',
  decode: (input, variables) => input.read(lengthOf(variables)),
  encode(bytes, variables) {
    const length = lengthOf(variables);
    if (bytes.length !== length) throw new Error(`fixedLength is ${length}, but the data has ${bytes.length} bytes`);
    return bytes;
  },
};

function lengthOf(variables: LayerVariables): number {
  const length = Number(variables.get('fixedLength'));
  if (length > MAX_LENGTH) throw new Error(`fixedLength is ${length}, but may be at most ${MAX_LENGTH}`);
  return length;
}
