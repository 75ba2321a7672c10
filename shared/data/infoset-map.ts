import type { Range } from '../markup/text';

/** Bits from the start of the data. */
export interface BitRange {
  readonly startBit: number;
  readonly endBit: number;
}

/** Lines and columns count from 1. */
export interface SchemaPlace {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** What all the occurrences of an element have in common. */
export interface MappedDeclaration {
  readonly name: string;
  /** The XSD built-in type of a simple element. */
  readonly type: string | undefined;
  /** It has `outputValueCalc` or `inputValueCalc`, or is a layer's checksum. */
  readonly isComputed: boolean;
  /** Whether its bits are counted from the least significant one of a byte. */
  readonly lsbFirst: boolean;
  readonly place: SchemaPlace;
}

/**
 * An infoset with each element's place in the data and in the markup. An element is its index in document order, and
 * each array has an entry for it: millions of objects would take seconds to pass between processes.
 */
export interface InfosetMap {
  readonly declarations: readonly MappedDeclaration[];
  /** An index into `declarations`. */
  readonly declaration: Uint32Array;
  /** The element after the last descendant. */
  readonly next: Uint32Array;
  readonly startBit: Float64Array;
  readonly endBit: Float64Array;
  /** From the start tag to the end tag. An element that the markup lacks has an empty range. */
  readonly from: Uint32Array;
  readonly to: Uint32Array;
  /** The beginnings of all the values, joined. Each ends at its `valueEnd`. */
  readonly values: string;
  readonly valueEnd: Uint32Array;
}

export function declarationOf(map: InfosetMap, element: number): MappedDeclaration {
  return map.declarations[map.declaration[element]];
}

export function valueTextOf(map: InfosetMap, element: number): string {
  return map.values.slice(element === 0 ? 0 : map.valueEnd[element - 1], map.valueEnd[element]);
}

export function bitsOf(map: InfosetMap, element: number): BitRange {
  return { startBit: map.startBit[element], endBit: map.endBit[element] };
}

/** The innermost element that holds a bit. A delimiter between two elements belongs to their parent. */
export function elementAtBit(map: InfosetMap, bit: number): number | undefined {
  return descend(map, (element) => map.startBit[element] <= bit && bit < map.endBit[element]).at(-1);
}

/** Gives a test of whether a computed field has a part in some bits. */
export function computedBitsOf(map: InfosetMap): (range: BitRange) => boolean {
  const { declarations, startBit, endBit } = map;
  const fields: number[] = [];
  const count = declarations.some(({ isComputed }) => isComputed) ? startBit.length : 0;
  for (let element = 0; element < count; element++) {
    if (startBit[element] < endBit[element] && declarationOf(map, element).isComputed) fields.push(element);
  }
  // The elements of an unordered sequence are not in the data's order.
  const starts = fields.sort((a, b) => startBit[a] - startBit[b]).map((element) => startBit[element]);
  return (range) => {
    const before = countBelow(starts, range.endBit);
    return before > 0 && endBit[fields[before - 1]] > range.startBit;
  };
}

/** The innermost element that holds a range of the markup. */
export function elementAround(map: InfosetMap, { from, to }: Range): number | undefined {
  return descend(map, (at) => map.from[at] <= from && to <= map.to[at] && map.from[at] < map.to[at]).at(-1);
}

/** The root, and so on down to the element itself. */
export function lineageOf(map: InfosetMap, element: number): number[] {
  return descend(map, (at) => at <= element && element < map.next[at]);
}

/** The first element that starts at or after an offset of the markup. */
export function firstElementFrom(map: InfosetMap, offset: number): number {
  return countBelow(map.from, offset);
}

/** How many of some ascending numbers are less than a value. */
export function countBelow(ascending: ArrayLike<number>, value: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function descend(map: InfosetMap, holds: (element: number) => boolean): number[] {
  const lineage: number[] = [];
  for (let element = 0, end = map.next.length; element < end; ) {
    if (holds(element)) {
      lineage.push(element);
      end = map.next[element++];
    } else element = map.next[element];
  }
  return lineage;
}

/** Such as `byte 12` or `byte 12, bit 3`. Both count from 0. */
export function describeBit(bit: number): string {
  const byte = `byte ${Math.floor(bit / 8).toLocaleString('en')}`;
  return bit % 8 === 0 ? byte : `${byte}, bit ${bit % 8}`;
}

/** In bytes where they are whole, and otherwise in bits. */
export function describeLength(bits: number): string {
  const [count, unit] = bits % 8 === 0 ? [bits / 8, 'byte'] : [bits, 'bit'];
  return `${count.toLocaleString('en')} ${unit}${count === 1 ? '' : 's'}`;
}
