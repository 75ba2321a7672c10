/** From U+0000 upwards. */
const CONTROL_NAMES =
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP';

/** The characters that a DFDL string literal can name, as in `%SP;`, with their code points. */
export const NAMED_CHARACTERS: ReadonlyMap<string, number> = new Map([
  ...CONTROL_NAMES.split(' ').map((name, code): [string, number] => [name, code]),
  ['DEL', 0x7f],
  ['NEL', 0x85],
  ['NBSP', 0xa0],
  ['LS', 0x2028],
]);

/** The entities that stand for one of several texts. */
export const CHARACTER_CLASSES: Readonly<Record<string, string>> = {
  NL: 'any line ending',
  WSP: 'one white space character',
  'WSP*': 'any white space, or none',
  'WSP+': 'one or more white space characters',
  ES: 'the empty string',
};
