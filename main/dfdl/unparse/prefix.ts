import { Instance } from '../infoset/instance';
import type { PrefixedLength } from '../plan/length';
import { valueCheckOf } from '../run/validation';
import { fitsType } from '../values/integers';
import type { PrimitiveType } from '../values/types';
import { valueWriter } from './simple-content';
import { type UnparseState, unparseError } from './state';

/** Writes a length prefix for content of `count` length units. */
export type PrefixWriter = (state: UnparseState, count: number) => void;

export function prefixWriter({ prefix, ownCount }: PrefixedLength): PrefixWriter {
  const write = valueWriter(prefix);
  return (state, count) => {
    const { node } = state;
    const value = count + ownCount;
    const fits = Number.isInteger(value) && fitsType(prefix.primitive as PrimitiveType, value);
    const complaint = fits
      ? valueCheckOf(prefix)(value)
      : `The length ${value} does not fit its prefix, an xs:${prefix.primitive}.`;
    if (complaint) unparseError(node.declaration.location, 'invalid-prefix', complaint);
    state.node = new Instance(prefix, node.parent);
    try {
      write(state, value);
    } finally {
      state.node = node;
    }
  };
}
