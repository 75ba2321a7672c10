import { type CharacterSet, complement, intersection, listed, range, union } from './character-sets';
import type { Cursor } from './cursor';
import { namedSet, SHORTHAND_SETS } from './named-sets';

const CONTROLS: Readonly<Record<string, number>> = { t: 0x09, n: 0x0a, f: 0x0c, r: 0x0d, a: 0x07, e: 0x1b };
const MAX_CODE_POINT = 0x10ffff;
const ONE_CASE = /^(?:Is|gc=|java)?(?:L[lut]|(?:Lower|Upper|Title)(?:case)?)$/i;

function setByName(cursor: Cursor, name: string, negated: boolean): CharacterSet {
  const set =
    cursor.ignoresCase && ONE_CASE.test(name)
      ? listed('\\p{Cased}')
      : (namedSet(name) ?? cursor.fail(`'${name}' is not a character property`));
  return negated ? complement(set) : set;
}

function numericEscape(cursor: Cursor): number | undefined {
  const pair = cursor.read(/u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/y);
  if (pair) return String.fromCharCode(Number(`0x${pair[1]}`), Number(`0x${pair[2]}`)).codePointAt(0);
  const octal = cursor.read(/0(?:[0-3][0-7]{2}|[0-7]{1,2})/y);
  if (octal) return Number.parseInt(octal[0], 8);
  const hex = cursor.read(/x([\da-fA-F]{2})|x\{([\da-fA-F]+)\}|u([\da-fA-F]{4})/y);
  if (!hex) return cursor.read(/c/y) ? cursor.codePoint() ^ 0x40 : undefined;
  const code = Number.parseInt(hex[1] ?? hex[2] ?? hex[3], 16);
  return code <= MAX_CODE_POINT ? code : cursor.fail(`\\${hex[0]} is beyond Unicode`);
}

/** What follows a backslash. */
function readEscape(cursor: Cursor): number | CharacterSet {
  const code = numericEscape(cursor);
  if (code !== undefined) return code;
  const property = cursor.read(/([pP])(?:\{([^}]*)\}|(\w))/y);
  if (property) return setByName(cursor, property[2] ?? property[3], property[1] === 'P');
  const letter = cursor.read(/[A-Za-z\d]/y)?.[0];
  if (letter === undefined) return cursor.codePoint();
  const shorthand = SHORTHAND_SETS.get(letter.toLowerCase());
  if (shorthand) return SHORTHAND_SETS.has(letter) ? shorthand : complement(shorthand);
  return CONTROLS[letter] ?? cursor.fail(`\\${letter} is incomplete, or not an escape that DFDL allows here`);
}

function readCharacter(cursor: Cursor): number | CharacterSet {
  return cursor.accept('\\') ? readEscape(cursor) : cursor.codePoint();
}

function readMember(cursor: Cursor): CharacterSet {
  const posix = cursor.read(/\[:(\^?)([A-Za-z]{2,}):\]/y);
  if (posix) return setByName(cursor, posix[2], posix[1] === '^');
  if (cursor.accept('[')) return readClass(cursor);
  const first = readCharacter(cursor);
  if (typeof first !== 'number') return first;
  // A hyphen before a bracket is only a hyphen.
  const last = cursor.peek() === '-' && cursor.read(/-(?![[\]])/y) ? readCharacter(cursor) : first;
  if (typeof last !== 'number' || last < first) cursor.fail('a range in a class does not run from low to high');
  return range(first, last, cursor.ignoresCase);
}

/** What follows `[`. `&&` binds more loosely than listing, and `^` applies to the whole. */
function readClass(cursor: Cursor): CharacterSet {
  return cursor.nested(() => {
    const negated = cursor.read(/\^/y);
    const operands: CharacterSet[][] = [[]];
    // A closing bracket that comes first is a member.
    do {
      if (cursor.peek() === '') cursor.fail("a character class has no closing ']'");
      if (cursor.accept('&&')) operands.push([]);
      else operands[operands.length - 1].push(readMember(cursor));
    } while (!cursor.accept(']'));
    const sets = operands.filter((members) => members.length > 0).map(union);
    if (sets.length === 0) cursor.fail('a character class is empty');
    const set = sets.reduce(intersection);
    return negated ? complement(set) : set;
  });
}

/** Reads whatever matches exactly one character: a literal, an escape or a class. */
export function readSet(cursor: Cursor): CharacterSet {
  if (cursor.accept('[')) return readClass(cursor);
  const character = readCharacter(cursor);
  return typeof character === 'number' ? range(character, character, cursor.ignoresCase) : character;
}
