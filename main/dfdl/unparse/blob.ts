import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readFileRange } from '../io/source';
import { lengthOf, type SpecifiedLength } from '../plan/length';
import type { ElementTerm } from '../plan/term';
import { fillerOf } from './framing';
import type { ValueWriter } from './simple-content';
import { type UnparseState, unparseError } from './state';

function locate(state: UnparseState, uri: string): { file: string; bytes: number } {
  const refuse = (reason: string): never =>
    unparseError(state.node.declaration.location, 'invalid-blob', `The BLOB ${uri} ${reason}.`);
  let file: string;
  try {
    file = fileURLToPath(uri);
  } catch {
    return refuse('is not an absolute file: URI');
  }
  if (state.options.mayReadBlob?.(file) === false) refuse('lies outside the folders that may be read');
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats?.isFile() ? { file, bytes: stats.size } : refuse('is not a file');
}

/** Copies the file that an element names into the output, without holding it. */
export function blobUnparser(element: ElementTerm): ValueWriter {
  const { location } = element;
  const { count, units } = lengthOf(element) as SpecifiedLength;
  const filler = fillerOf(element);
  return (state, uri) => {
    const { file, bytes } = locate(state, uri as string);
    const { content, value } = state.node.measure();
    value.bits = bytes * 8;
    // The last byte is kept back, because the length may take only some of its bits.
    const leading = Math.max(0, bytes - 1);
    state.output.writeLazily(readFileRange(file, 0, leading), leading * 8);
    const finish = (): void => {
      const bits = count.get(state) * (units === 'bits' ? 1 : 8);
      if (Math.ceil(bits / 8) < bytes)
        unparseError(location, 'value-too-long', `The BLOB's ${bytes} bytes do not fit in ${bits} bits.`);
      content.bits = bits;
      value.bits = Math.min(bits, bytes * 8);
      for (const last of readFileRange(file, leading, bytes))
        state.output.current.writeBitString(last, value.bits - leading * 8);
      filler.fill(state, bits - value.bits);
    };
    state.writeWhenPossible(finish, units === 'bits' ? 'bits' : 'bytes', location);
  };
}
