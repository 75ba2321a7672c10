import { ANY_CHARACTER, type CharacterSet, complement, intersection, listed, range, union } from './character-sets';
import { readCount } from './counts';
import { Cursor } from './cursor';
import { blockSpelled } from './named-sets';
import type { Term } from './reader';

const NAME_START =
  ':A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u{2ff}\\u{370}-\\u{37d}\\u{37f}-\\u{1fff}\\u{200c}-\\u{200d}\\u{2070}-\\u{218f}' +
  '\\u{2c00}-\\u{2fef}\\u{3001}-\\u{d7ff}\\u{f900}-\\u{fdcf}\\u{fdf0}-\\u{fffd}\\u{10000}-\\u{effff}';

/** By the letter after the backslash. A capital letter means the complement. */
const SHORTHANDS: Readonly<Record<string, CharacterSet>> = {
  s: listed(' \\t\\n\\r'),
  d: listed('\\p{Nd}'),
  w: listed('\\p{L}\\p{M}\\p{N}\\p{S}'),
  i: listed(NAME_START),
  c: listed(`${NAME_START}\\-.0-9\\xb7\\u{300}-\\u{36f}\\u{203f}-\\u{2040}`),
};

const CONTROLS: Readonly<Record<string, number>> = { t: 0x09, n: 0x0a, r: 0x0d };
const CATEGORY = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfons]?)$/;
const NOT_LINE_END = complement(listed('\\n\\r'));

function setOf(character: number | CharacterSet): CharacterSet {
  return typeof character === 'number' ? range(character, character, false) : character;
}

function readProperty(cursor: Cursor, name: string): CharacterSet {
  if (CATEGORY.test(name)) return listed(`\\p{${name}}`);
  if (!/^Is[A-Za-z\d-]+$/.test(name))
    cursor.fail(`'${name}' is neither a category such as Lu nor a block such as IsGreek`);
  // In XSD an unknown block holds every character.
  return blockSpelled(name.slice(2)) ?? ANY_CHARACTER;
}

/** XSD lets only its own punctuation be escaped. Schemas escape other marks too, and there is no doubt what they mean. */
function readCharacter(cursor: Cursor): number | CharacterSet {
  if (!cursor.accept('\\')) return cursor.codePoint();
  const property = cursor.read(/([pP])\{([^}]*)\}/y);
  const letter = property?.[1] ?? cursor.read(/[A-Za-z\d]/y)?.[0];
  if (letter === undefined) return cursor.codePoint();
  const set = property ? readProperty(cursor, property[2]) : SHORTHANDS[letter.toLowerCase()];
  if (set) return letter === letter.toLowerCase() ? set : complement(set);
  return CONTROLS[letter] ?? cursor.fail(`\\${letter} is not an escape that XSD has`);
}

function readMember(cursor: Cursor): CharacterSet {
  if (cursor.peek() === '') cursor.fail("a character class has no closing ']'");
  if ('[]'.includes(cursor.peek())) cursor.fail(`a '${cursor.peek()}' in a character class needs a backslash`);
  const first = readCharacter(cursor);
  if (typeof first !== 'number' || !cursor.read(/-(?![[\]]|-\[)/y)) return setOf(first);
  const last = readCharacter(cursor);
  if (typeof last !== 'number' || last < first) cursor.fail('a range in a class does not run from low to high');
  return range(first, last, false);
}

/** What follows `[`. */
function readClass(cursor: Cursor): CharacterSet {
  const negated = cursor.accept('^');
  const members = [readMember(cursor)];
  while (!cursor.read(/(?=\]|-\[)/y)) members.push(readMember(cursor));
  const set = negated ? complement(union(members)) : union(members);
  const subtracted = cursor.accept('-[') ? cursor.nested(() => readClass(cursor)) : undefined;
  if (!cursor.accept(']')) cursor.fail('a subtraction must come last in its class');
  return subtracted ? intersection(set, complement(subtracted)) : set;
}

function readAtom(cursor: Cursor): Term {
  if ('*+?{'.includes(cursor.peek())) cursor.fail(`there is nothing for '${cursor.peek()}' to repeat`);
  if (cursor.accept('(')) {
    const group = cursor.nested(() => readAlternatives(cursor));
    return cursor.accept(')') ? group : cursor.fail("a group has no closing ')'");
  }
  if (cursor.accept('.')) return { kind: 'set', source: NOT_LINE_END.source };
  return { kind: 'set', source: (cursor.accept('[') ? readClass(cursor) : setOf(readCharacter(cursor))).source };
}

function readSequence(cursor: Cursor): Term {
  const terms: Term[] = [];
  while (!['', '|', ')'].includes(cursor.peek())) {
    const body = readAtom(cursor);
    const count = readCount(cursor);
    terms.push(count ? { kind: 'repeat', body, least: count[0], most: count[1], lazy: false } : body);
  }
  return terms.length === 1 ? terms[0] : { kind: 'sequence', terms };
}

function readAlternatives(cursor: Cursor): Term {
  const terms = [readSequence(cursor)];
  while (cursor.accept('|')) terms.push(readSequence(cursor));
  return terms.length === 1 ? terms[0] : { kind: 'alternatives', terms };
}

/** Reads the syntax of XSD's pattern facet. Throws `SettingError`. */
export function readXsdPattern(source: string): Term {
  const cursor = new Cursor(source);
  const root = readAlternatives(cursor);
  return cursor.peek() === '' ? root : cursor.fail("a ')' has no '(' before it");
}
