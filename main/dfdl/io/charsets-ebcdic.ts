/** Code page 037, sixteen codes to a row. */
const CODE_PAGE_037 = [
  '\x00\x01\x02\x03\x9c\x09\x86\x7f\x97\x8d\x8e\x0b\x0c\x0d\x0e\x0f',
  '\x10\x11\x12\x13\x9d\x85\x08\x87\x18\x19\x92\x8f\x1c\x1d\x1e\x1f',
  '\x80\x81\x82\x83\x84\x0a\x17\x1b\x88\x89\x8a\x8b\x8c\x05\x06\x07',
  '\x90\x91\x16\x93\x94\x95\x96\x04\x98\x99\x9a\x9b\x14\x15\x9e\x1a',
  ' \xa0âäàáãåçñ¢.<(+|',
  '&éêëèíîïìß!$*);¬',
  '-/ÂÄÀÁÃÅÇÑ¦,%_>?',
  'øÉÊËÈÍÎÏÌ`:#@\'="',
  'Øabcdefghi«»ðýþ±',
  '°jklmnopqrªºæ¸Æ¤',
  'µ~stuvwxyz¡¿ÐÝÞ®',
  '^£¥·©§¶¼½¾[]¯¨´×',
  '{ABCDEFGHI\xadôöòóõ',
  '}JKLMNOPQR¹ûüùúÿ',
  '\\÷STUVWXYZ²ÔÖÒÓÕ',
  '0123456789³ÛÜÙÚ\x9f',
].join('');

/** Every other page moves some of 037's characters: where 037 has one of the first string, it has the second's. */
const VARIANTS: Readonly<Record<number, readonly [string, string]>> = {
  37: ['', ''],
  273: ['ä¢|ß!¬Ä¦@~^§[]{ö}ü\\ÖÜ', '{Ä!~Ü^[ö§ß¢@¬|ä¦ü}Ö\\]'],
  277: ['å¢|!$¬Å¦ø#@ØæÆ¤~^[]{}ü', '}#!¤Å^$ø¦ÆØ@{[]ü¢¬|æå~'],
  278: ['äå¢|é!$¬ÄÅ¦É`#@¤~^§[]{ö}ü\\Ö', '{}§!`¤Å^#$ö\\éÄÖ]ü¢[¬|ä¦å~É@'],
  280: ['àç¢|éèì!¬¦`#@°~^£§[]{ò}ù\\', '{\\°!]}~é^òù£§[ì¢#@¬|à¦è`ç'],
  284: ['ñ¢!Ñ¦#~^[]¨', '¦[]#ñÑ¨¢^!~'],
  285: ['¢$~^£[¯', '$£¯¢[^~'],
  297: ['àç¢|éè!¬¦`#@°µ~^£§[]¨{}ù\\', '@\\°!{}§^ùµ£à[`¨¢#]¬|~éè¦ç'],
  500: ['¢|!¬^[]', '[!]^¢¬|'],
  871: ['¢|!¬`@ðþæÆ~ÐÞ^[]´{ö}\\Ö', 'Þ!ÆÖðÐ`{}]ö@[¢¬|\\þ~æ´^'],
  1047: ['¬Ý^[]¨', '^[¬Ý¨]'],
};

/** The pages that CCSIDs 1140 to 1149 repeat, with the euro sign in place of the currency sign. */
const EURO_BASES = [37, 273, 277, 278, 280, 284, 285, 297, 500, 871];
const FIRST_EURO_CCSID = 1140;

export const EBCDIC_CCSIDS: readonly number[] = [
  ...Object.keys(VARIANTS).map(Number),
  ...EURO_BASES.map((_, index) => FIRST_EURO_CCSID + index),
].sort((a, b) => a - b);

/** The 256 characters of one of `EBCDIC_CCSIDS`, by code. */
export function ebcdicCharacters(ccsid: number): string {
  const euroBase = EURO_BASES[ccsid - FIRST_EURO_CCSID];
  if (euroBase !== undefined) return ebcdicCharacters(euroBase).replace('¤', '€');
  const [from, to] = VARIANTS[ccsid];
  return Array.from(CODE_PAGE_037, (character) => to[from.indexOf(character)] ?? character).join('');
}
