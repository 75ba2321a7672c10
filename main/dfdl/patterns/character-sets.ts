/** A set of characters, as JavaScript source for the `u` flag. */
export interface CharacterSet {
  /** Matches one character of the set, and may be quantified. */
  readonly source: string;
  /** What would stand between the brackets of a JavaScript class, where the set is that simple. */
  readonly members?: string;
}

/** Every character that has another case lies below this. */
const END_OF_CASED = 0x1e944;

export function listed(members: string): CharacterSet {
  return { source: `[${members}]`, members };
}

export const ANY_CHARACTER: CharacterSet = { source: '[^]' };

function escaped(code: number): string {
  return `\\u{${code.toString(16)}}`;
}

/** The characters that differ from one in the range only by case. */
function otherCases(first: number, last: number): string {
  let members = '';
  for (let code = first; code <= Math.min(last, END_OF_CASED); code++) {
    const character = String.fromCodePoint(code);
    for (const other of [character.toLowerCase(), character.toUpperCase()]) {
      const otherCode = other.codePointAt(0) as number;
      const isOutside = otherCode < first || otherCode > last;
      if (isOutside && other === String.fromCodePoint(otherCode)) members += escaped(otherCode);
    }
  }
  return members;
}

/** JavaScript can ignore case only in a whole pattern, so the other cases are spelled out. */
export function range(first: number, last: number, ignoreCase: boolean): CharacterSet {
  const others = ignoreCase ? otherCases(first, last) : '';
  if (first !== last) return listed(`${escaped(first)}-${escaped(last)}${others}`);
  return others ? listed(escaped(first) + others) : { source: escaped(first), members: escaped(first) };
}

/** A look-ahead tests the alternatives, so that backtracking never tries a second one on the same character. */
export function union(sets: readonly CharacterSet[]): CharacterSet {
  if (sets.length === 1) return sets[0];
  const simple = listed(sets.map((set) => set.members ?? '').join(''));
  const others = sets.filter((set) => set.members === undefined).map((set) => set.source);
  return others.length === 0 ? simple : { source: `(?:(?=${[simple.source, ...others].join('|')})[^])` };
}

export function intersection(a: CharacterSet, b: CharacterSet): CharacterSet {
  return { source: `(?:(?=${a.source})${b.source})` };
}

export function complement(set: CharacterSet): CharacterSet {
  return { source: set.members === undefined ? `(?:(?!${set.source})[^])` : `[^${set.members}]` };
}
