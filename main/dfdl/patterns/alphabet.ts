import { Membership } from './membership';

/** Characters that a pattern cannot tell apart: for each of its sets, whether it has them. */
export type CharacterClass = readonly boolean[];

const END_OF_LATIN_1 = 0x100;
/** With Latin-1, these show every way in which the properties behind `\d`, `\s` and `\w` overlap. */
const WIDE_SAMPLES = [0x100, 0x300, 0x345, 0x660, 0x2003, 0x200c, 0x2028, 0x203f, 0x20ac, 0x2160];

const ESCAPE = /\\u\{(\w+)\}/g;
const UNSAMPLED = /\\p\{(?!(?:L|M|Nd|Pc|Alphabetic|White_Space|Join_Control)\})|-\\u\{\w{3,}\}/;
const MAY_BE_WIDE = /\\p|\^|\\u\{\w{3,}\}|\\u\d/;

/** The classes into which some sets divide all characters. Where that is not known, the sets are taken to overlap. */
export function classesOf(sources: readonly string[]): CharacterClass[] {
  const samples = new Set([...Array(END_OF_LATIN_1).keys(), ...WIDE_SAMPLES]);
  for (const [, digits] of sources.join('').matchAll(ESCAPE)) samples.add(Number.parseInt(digits, 16));
  const sets = sources.map((source) => new Membership(source));
  const classes = [...samples].map((code) => sets.map((set) => set.has(code)));
  if (sources.some((source) => UNSAMPLED.test(source))) classes.push(sources.map((source) => MAY_BE_WIDE.test(source)));
  return [...new Map(classes.map((members) => [members.join(), members])).values()];
}
