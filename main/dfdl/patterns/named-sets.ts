import { ANY_CHARACTER, type CharacterSet, complement, listed, range } from './character-sets';

const BLANK = '\\t\\p{Zs}';
const INVISIBLE = '\\p{Cc}\\p{Cs}\\p{Cn}\\p{Zl}\\p{Zp}';
const WORD = listed('\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}');
const DIGIT = listed('\\p{Nd}');
const SPACE = listed('\\p{White_Space}');

/** By the letter after the backslash. DFDL asks for the Unicode meaning of each. */
export const SHORTHAND_SETS: ReadonlyMap<string, CharacterSet> = new Map(
  Object.entries({
    d: DIGIT,
    s: SPACE,
    w: WORD,
    h: listed(`${BLANK}\\u180e`),
    v: listed('\\n-\\r\\x85\\u2028\\u2029'),
  }),
);

/** POSIX's classes as Unicode defines them, and Java's own names. */
const NAMED_SETS: ReadonlyMap<string, CharacterSet> = new Map(
  Object.entries({
    lower: listed('\\p{Lowercase}'),
    upper: listed('\\p{Uppercase}'),
    alpha: listed('\\p{Alphabetic}'),
    alnum: listed('\\p{Alphabetic}\\p{Nd}'),
    digit: DIGIT,
    xdigit: listed('\\p{Nd}\\p{Hex_Digit}'),
    punct: listed('\\p{P}'),
    graph: complement(listed(`${INVISIBLE}\\p{Zs}`)),
    print: complement(listed(INVISIBLE)),
    blank: listed(BLANK),
    cntrl: listed('\\p{Cc}'),
    space: SPACE,
    word: WORD,
    ascii: listed('\\0-\\x7f'),
    l1: listed('\\0-\\xff'),
    all: ANY_CHARACTER,
    whitespace: SPACE,
    hexdigit: listed('\\p{Hex_Digit}'),
    titlecase: listed('\\p{Lt}'),
    javalowercase: listed('\\p{Lowercase}'),
    javauppercase: listed('\\p{Uppercase}'),
    javaletter: listed('\\p{L}'),
    javadigit: DIGIT,
    javaletterordigit: listed('\\p{L}\\p{Nd}'),
    javaspacechar: listed('\\p{Z}'),
    javawhitespace: listed('\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000'),
    javaisocontrol: listed('\\p{Cc}'),
  }),
);

/** Unicode blocks start and end on multiples of this. */
const BLOCK_ALIGNMENT = 16;
/** Above this lie only private use, tags and variation selectors. */
const END_OF_BLOCKS = 0x40000;

/** Java takes names in any case; JavaScript wants them as Unicode spells them. */
function spellings(name: string): string[] {
  const titled = name.toLowerCase().replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase());
  return [name, titled].map((spelling) => spelling.replaceAll(' ', '_'));
}

function builtInProperty(prefix: string, name: string): CharacterSet | undefined {
  const isKnown = (spelling: string): boolean => {
    try {
      return /^\w+$/.test(spelling) && new RegExp(`\\p{${prefix}${spelling}}`, 'u').unicode;
    } catch {
      return false;
    }
  };
  const spelling = spellings(name).find(isKnown);
  return spelling === undefined ? undefined : listed(`\\p{${prefix}${spelling}}`);
}

/** JavaScript knows no blocks, so the bounds come from the library for XSD's patterns, loaded on demand. */
export function blockSpelled(name: string): CharacterSet | undefined {
  if (!/^[A-Za-z\d-]+$/.test(name)) return undefined;
  const { compile }: { compile(pattern: string): (text: string) => boolean } = require('xspattern');
  const matches = compile(`\\p{Is${name}}`);
  const has = (code: number): boolean => matches(String.fromCodePoint(code));
  // In XSD an unknown block holds every character.
  if (has(0) && has(END_OF_BLOCKS)) return undefined;
  let first = 0;
  while (first < END_OF_BLOCKS && !has(first)) first += BLOCK_ALIGNMENT;
  let end = first;
  while (has(end)) end += BLOCK_ALIGNMENT;
  return end === first ? undefined : range(first, end - 1, false);
}

function block(name: string): CharacterSet | undefined {
  const [written, titled] = spellings(name).map((spelling) => spelling.replace(/_(?=\d)/, '-').replaceAll('_', ''));
  return blockSpelled(written) ?? blockSpelled(titled);
}

function plainName(name: string): CharacterSet | undefined {
  return NAMED_SETS.get(name.toLowerCase()) ?? builtInProperty('', name) ?? builtInProperty('Script=', name);
}

/** The set that `\p{name}` or `[:name:]` stands for. */
export function namedSet(name: string): CharacterSet | undefined {
  const [, key, value] = /^(\w+)=(.*)$/.exec(name) ?? [];
  if (key === undefined) {
    if (name.startsWith('Is')) return plainName(name.slice(2));
    return plainName(name) ?? (name.startsWith('In') ? block(name.slice(2)) : undefined);
  }
  if (/^(sc|script)$/i.test(key)) return builtInProperty('Script=', value);
  if (/^(gc|general_category)$/i.test(key)) return builtInProperty('General_Category=', value);
  return /^(blk|block)$/i.test(key) ? block(value) : undefined;
}
