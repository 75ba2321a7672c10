import type { Instance } from '../dfdl/infoset/instance';
import { isComputed } from './computed';
import type { MarkupElement } from './markup-tree';

/** An element of the markup and the same one in the data. One of the two may be missing. */
export interface Pair {
  readonly written: MarkupElement | undefined;
  readonly parsed: Instance | undefined;
}

/** Matches the children of an element by name, in order. */
export function pairChildren(written: readonly MarkupElement[], parsed: readonly Instance[]): Pair[] {
  const pairs: Pair[] = [];
  let [left, right] = [0, 0];
  while (left < written.length || right < parsed.length) {
    const [element, node] = [written.at(left), parsed.at(right)];
    const isMatch = element?.name === node?.declaration.name;
    // Whichever side has more still to come is the one with the extra element.
    const isSupplied = node && (isComputed(node.declaration) || parsed.length - right > written.length - left);
    pairs.push({
      written: isMatch || !isSupplied ? written[left++] : undefined,
      parsed: isMatch || isSupplied ? parsed[right++] : undefined,
    });
  }
  return pairs;
}
