import { EBCDIC_CCSIDS, ebcdicCharacters } from './charsets-ebcdic';
import { firstCharacters, PACKED_CHARSETS } from './charsets-packed';

/** An encoding whose characters all have one width. */
export interface TableCharset {
  readonly kind: 'table';
  readonly name: string;
  readonly bitsPerCharacter: number;
  /** The character of each code, in order. U+FFFD marks an unused code. */
  readonly characters: string;
  /** Present on the packed encodings, whose characters may start at any bit. */
  readonly bitOrder?: 'mostSignificantBitFirst' | 'leastSignificantBitFirst';
  /** What `encodingErrorPolicy="replace"` writes for a character that has no code; `?` where absent. */
  readonly replacement?: string;
  /** Characters that have no code of their own and are always written as another. */
  readonly substitutes?: Readonly<Record<string, string>>;
}

export type Charset =
  | TableCharset
  | { readonly kind: 'utf-8'; readonly name: string }
  | { readonly kind: 'utf-16' | 'utf-32'; readonly name: string; readonly littleEndian: boolean }
  | {
      readonly kind: 'multibyte';
      readonly name: string;
      decode(bytes: Uint8Array): string;
      encode(text: string): Uint8Array;
    };

interface Entry {
  readonly name: string;
  /** Separated by spaces. A number is a CCSID. */
  readonly aliases: string;
  readonly create: (name: string) => Charset;
}

/** Loaded on demand: its tables would otherwise slow every start. */
function iconv(): typeof import('iconv-lite') {
  return require('iconv-lite');
}

function byteTable(name: string, characters: string): Charset {
  return { kind: 'table', name, bitsPerCharacter: 8, characters: characters.padEnd(256, '\uFFFD') };
}

function singleByte(name: string, aliases: string): Entry {
  const everyByte = (): Buffer => Buffer.from([...Array(256).keys()]);
  return { name, aliases, create: () => byteTable(name, iconv().decode(everyByte(), name)) };
}

function multibyte(name: string, aliases: string): Entry {
  const create = (): Charset => ({
    kind: 'multibyte',
    name,
    decode: (bytes) => iconv().decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), name),
    encode: (text) => iconv().encode(text, name),
  });
  return { name, aliases, create };
}

function wide(kind: 'utf-16' | 'utf-32', suffix: '' | 'BE' | 'LE', aliases: string): Entry {
  return {
    name: kind.toUpperCase() + suffix,
    aliases,
    create: (name) => ({ kind, name, littleEndian: suffix === 'LE' }),
  };
}

/** By part number. Parts 1 and 12 are absent: the first needs no table and the other was never published. */
const ISO_8859_ALIASES: Readonly<Record<number, string>> = {
  2: '912 latin2 l2 iso-ir-101 ISO_8859-2:1987',
  3: '913 latin3 l3 iso-ir-109 ISO_8859-3:1988',
  4: '914 latin4 l4 iso-ir-110 ISO_8859-4:1988',
  5: '915 cyrillic iso-ir-144 ISO_8859-5:1988',
  6: '1089 arabic iso-ir-127 ECMA-114 ASMO-708 ISO_8859-6:1987',
  7: '813 greek greek8 iso-ir-126 ECMA-118 ELOT_928 ISO_8859-7:1987',
  8: '916 hebrew iso-ir-138 ISO_8859-8:1988',
  9: '920 latin5 l5 iso-ir-148 ISO_8859-9:1989',
  10: '919 latin6 l6 iso-ir-157',
  11: 'thai8',
  13: '921 latin7',
  14: 'latin8 l8 iso-ir-199',
  15: '923 latin9 l9',
  16: 'latin10 l10 iso-ir-226',
};

const EBCDIC_ALIASES: Readonly<Record<number, string>> = {
  37: 'ebcdic-cp-us ebcdic-cp-ca ebcdic-cp-wt ebcdic-cp-nl',
  273: 'ebcdic-de',
  277: 'ebcdic-cp-dk ebcdic-cp-no',
  278: 'ebcdic-cp-fi ebcdic-cp-se',
  280: 'ebcdic-cp-it',
  284: 'ebcdic-cp-es',
  285: 'ebcdic-cp-gb',
  297: 'ebcdic-cp-fr',
  500: 'ebcdic-cp-be ebcdic-cp-ch',
  871: 'ebcdic-cp-is',
  1140: 'ebcdic-us-37+euro',
  1141: 'ebcdic-de-273+euro',
  1142: 'ebcdic-dk-277+euro ebcdic-no-277+euro',
  1143: 'ebcdic-fi-278+euro ebcdic-se-278+euro',
  1144: 'ebcdic-it-280+euro',
  1145: 'ebcdic-es-284+euro',
  1146: 'ebcdic-gb-285+euro',
  1147: 'ebcdic-fr-297+euro',
  1148: 'ebcdic-international-500+euro',
  1149: 'ebcdic-is-871+euro',
};

const WINDOWS_PAGES = [1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258];
/** A Windows page with the euro sign has a CCSID this far above its number. */
const WINDOWS_EURO_OFFSET = 4096;
const DOS_PAGES = [437, 775, 850, 852, 855, 857, 858, 860, 861, 862, 863, 864, 865, 866, 869];

const ENTRIES: readonly Entry[] = [
  { name: 'UTF-8', aliases: '1208 1209 65001', create: (name) => ({ kind: 'utf-8', name }) },
  wide('utf-16', '', '1204 ISO-10646-UCS-2 UCS-2'),
  wide('utf-16', 'BE', '1200 1201 13488 17584 UnicodeBigUnmarked'),
  wide('utf-16', 'LE', '1202 1203 UnicodeLittleUnmarked'),
  wide('utf-32', '', '1236 ISO-10646-UCS-4 UCS-4'),
  wide('utf-32', 'BE', '1232 1233'),
  wide('utf-32', 'LE', '1234 1235'),
  {
    name: 'US-ASCII',
    aliases: '367 ASCII ascii7 us ISO646-US iso-ir-6 ANSI_X3.4-1968 ANSI_X3.4-1986 ISO_646.irv:1991',
    create: (name) => byteTable(name, firstCharacters(128)),
  },
  {
    name: 'ISO-8859-1',
    aliases: '819 latin1 l1 iso-ir-100 ISO_8859-1:1987 8859_1',
    create: (name) => byteTable(name, firstCharacters(256)),
  },
  ...Object.entries(ISO_8859_ALIASES).map(([part, aliases]) => singleByte(`ISO-8859-${part}`, aliases)),
  ...WINDOWS_PAGES.map((page) => singleByte(`windows-${page}`, `${page} ${page + WINDOWS_EURO_OFFSET}`)),
  ...DOS_PAGES.map((page) => singleByte(`IBM${page}`, `${page}`)),
  singleByte('windows-874', '874 1162'),
  singleByte('TIS-620', 'tis620.2533'),
  singleByte('KOI8-R', '878 koi8'),
  singleByte('KOI8-U', '1168'),
  singleByte('macintosh', 'mac macroman'),
  ...EBCDIC_CCSIDS.map(
    (ccsid): Entry => ({
      name: `IBM${String(ccsid).padStart(ccsid >= 1140 ? 5 : 3, '0')}`,
      aliases: `${ccsid} ${EBCDIC_ALIASES[ccsid] ?? ''}`,
      // EBCDIC has its own substitute control, at 3F.
      create: (name) => ({ ...byteTable(name, ebcdicCharacters(ccsid)), replacement: '\x1a' }),
    }),
  ),
  multibyte('Shift_JIS', '932 943 sjis MS_Kanji windows-31j'),
  multibyte('EUC-JP', '954 33722'),
  multibyte('EUC-KR', '949 970 1363 KS_C_5601-1987 korean'),
  multibyte('GBK', '936 1386'),
  multibyte('GB2312', '1383 EUC-CN'),
  multibyte('GB18030', '1392 5488'),
  multibyte('Big5', '950'),
  multibyte('Big5-HKSCS', '1375'),
  ...PACKED_CHARSETS.map((charset): Entry => ({ name: charset.name, aliases: '', create: () => charset })),
];

/** The preferred name of every built-in encoding. */
export const CHARSET_NAMES: readonly string[] = ENTRIES.map((entry) => entry.name);

/** Ignores case and punctuation as ICU does, and reduces the many spellings of a numbered page to its number. */
function lookupKey(name: string): string {
  const bare = name.toLowerCase().replace(/[-_.: ]/g, '');
  return /^(?:csibm|x?ibm|cp|ccsid|windows|ms)?0*(\d+)$/.exec(bare)?.[1] ?? bare;
}

function indexEntries(): Map<string, Entry> {
  const index = new Map<string, Entry>();
  for (const entry of ENTRIES) {
    for (const name of `${entry.name} ${entry.aliases}`.trim().split(' ')) index.set(lookupKey(name), entry);
  }
  return index;
}

let entriesByKey: Map<string, Entry> | undefined;
const created = new Map<Entry, Charset>();

/** Finds an encoding by its name, an alias or a CCSID. All the names of one encoding give the same object. */
export function findCharset(name: string): Charset | undefined {
  entriesByKey ??= indexEntries();
  const entry = entriesByKey.get(lookupKey(name));
  if (!entry) return undefined;
  const charset = created.get(entry) ?? entry.create(entry.name);
  created.set(entry, charset);
  return charset;
}
