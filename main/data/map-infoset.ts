import type { InfosetMap, MappedDeclaration } from '../../shared/data/infoset-map';
import { type Instance, OPEN } from '../dfdl/infoset/instance';
import { textOf } from '../dfdl/infoset/tree';
import type { ElementTerm } from '../dfdl/plan/term';
import { shortened } from '../dfdl/run/errors';
import { isComputed } from './computed';
import type { MarkupElement } from './markup-tree';
import { pairChildren } from './pairing';
import { countElements } from './parse-data';

/** More than a row of the tree can show. */
const VALUE_LENGTH = 80;

/** An element that the parse left unfinished ends at `stoppedAt`. Without markup, all ranges in it are empty. */
export function mapInfoset(root: Instance, stoppedAt: number, markup?: MarkupElement): InfosetMap {
  const count = countElements(root);
  const [declaration, next, from, to, valueEnd] = Array.from({ length: 5 }, () => new Uint32Array(count));
  const [startBit, endBit] = [new Float64Array(count), new Float64Array(count)];
  const declarations = new Map<ElementTerm, number>();
  const values: string[] = [];
  let [size, valueLength] = [0, 0];

  const add = (node: Instance, written: MarkupElement | undefined, place: number): void => {
    const element = size++;
    if (!declarations.has(node.declaration)) declarations.set(node.declaration, declarations.size);
    declaration[element] = declarations.get(node.declaration) as number;
    startBit[element] = node.startBit;
    endBit[element] = node.endBit === OPEN ? Math.max(stoppedAt, node.startBit) : node.endBit;
    from[element] = written?.from ?? place;
    to[element] = written?.to ?? place;
    const value = shortValueOf(node);
    if (value) values.push(value);
    valueLength += value.length;
    valueEnd[element] = valueLength;
    if (node.slots) {
      let after = written?.contentFrom ?? place;
      for (const pair of pairChildren(written?.children ?? [], node.visibleChildren)) {
        if (pair.parsed) add(pair.parsed, pair.written, after);
        after = pair.written?.to ?? after;
      }
    }
    next[element] = size;
  };
  add(root, markup, 0);
  const columns = { declaration, next, startBit, endBit, from, to, valueEnd };
  return { ...columns, values: values.join(''), declarations: Array.from(declarations.keys(), describe) };
}

function shortValueOf(node: Instance): string {
  if (node.nil) return '(nil)';
  const { value } = node;
  const text =
    value instanceof Uint8Array
      ? Buffer.from(value.subarray(0, VALUE_LENGTH)).toString('hex').toUpperCase()
      : textOf(node);
  return shortened(text ?? '', VALUE_LENGTH);
}

function describe(element: ElementTerm): MappedDeclaration {
  const { file, line, column } = element.location;
  return {
    name: element.name,
    type: element.primitive,
    isComputed: isComputed(element),
    lsbFirst: element.properties.find('bitOrder')?.value.trim() === 'leastSignificantBitFirst',
    place: { file, line, column },
  };
}
