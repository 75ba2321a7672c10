import { countBelow, type InfosetMap } from './infoset-map';

/** The rows of a tree. Opening or folding an element costs the same among a million siblings as among ten. */
export interface Outline {
  readonly count: number;
  /** The root's level is 1. */
  at(row: number): { readonly element: number; readonly level: number };
  /** The row of an element that is shown. */
  rowOf(element: number): number;
}

/** Siblings in consecutive rows. */
interface Run {
  readonly elements: Uint32Array;
  readonly level: number;
}

const knownChildren = new WeakMap<InfosetMap, Map<number, Uint32Array>>();

/** The root, and the children of each open element that is itself shown. */
export function outlineOf(map: InfosetMap, open: ReadonlySet<number>): Outline {
  const ascending = [...open].sort((a, b) => a - b);
  const runs: Run[] = [];
  const firstRows: number[] = [];
  let count = 0;
  const addRun = (elements: Uint32Array, level: number): void => {
    if (elements.length === 0) return;
    runs.push({ elements, level });
    firstRows.push(count);
    count += elements.length;
  };
  const addSiblings = (siblings: Uint32Array, level: number): void => {
    if (siblings.length === 0) return;
    const [first, last] = [siblings[0], siblings[siblings.length - 1]];
    let done = 0;
    for (const element of ascending.slice(countBelow(ascending, first), countBelow(ascending, last + 1))) {
      const index = countBelow(siblings, element);
      if (siblings[index] !== element) continue;
      addRun(siblings.subarray(done, index + 1), level);
      addSiblings(childrenOf(map, element), level + 1);
      done = index + 1;
    }
    addRun(siblings.subarray(done), level);
  };
  addSiblings(Uint32Array.of(0), 1);

  const firstElements = runs.map(({ elements }) => elements[0]);
  return {
    count,
    at(row) {
      const run = countBelow(firstRows, row + 1) - 1;
      return { element: runs[run].elements[row - firstRows[run]], level: runs[run].level };
    },
    rowOf(element) {
      const run = countBelow(firstElements, element + 1) - 1;
      return firstRows[run] + countBelow(runs[run].elements, element);
    },
  };
}

function childrenOf(map: InfosetMap, parent: number): Uint32Array {
  const known = knownChildren.get(map) ?? new Map<number, Uint32Array>();
  knownChildren.set(map, known);
  const children = known.get(parent) ?? listChildren(map.next, parent);
  known.set(parent, children);
  return children;
}

function listChildren(next: Uint32Array, parent: number): Uint32Array {
  const end = next[parent];
  let count = 0;
  for (let child = parent + 1; child < end; child = next[child]) count++;
  const children = new Uint32Array(count);
  for (let child = parent + 1, index = 0; child < end; child = next[child]) children[index++] = child;
  return children;
}
