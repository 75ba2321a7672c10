import { DOLLAR, isNameCharacter, isNameStart, isQuote, isSpace, LESS_THAN } from '../../markup/characters';
import { END, type Range, TextReader, type TextSource } from '../../markup/text';

export type Opener = '<#--' | '<#' | '</#' | '<@' | '</@' | '${';

/** One of FreeMarker's tags, interpolations or comments. */
export interface Construct extends Range {
  readonly opener: Opener;
  /** The name of the directive or macro; `''` in an interpolation or a comment. */
  readonly name: string;
  /** What stands between the name and the closer. */
  readonly body: string;
  /** `''` while it is unfinished. */
  readonly closer: '>' | '/>' | '}' | '-->' | '';
}

const OPENERS: readonly Opener[] = ['<#--', '<#', '</#', '<@', '</@', '${'];

/** A string that is not closed within this length is one that is being typed. */
const STRING_LIMIT = 4096;

export function bodyStart({ from, opener, name }: Construct): number {
  return from + opener.length + name.length;
}

/** The construct that starts at an offset, if one does. */
export function readConstruct(reader: TextReader, from: number): Construct | undefined {
  const opener = OPENERS.find((each) => reader.startsWith(each, from));
  if (!opener) return undefined;
  const nameFrom = from + opener.length;
  const named = opener !== '${' && opener !== '<#--';
  const bodyFrom = named ? reader.skip(nameFrom, isNameCharacter) : nameFrom;
  const [bodyTo, closer] = opener === '<#--' ? commentEnd(reader, bodyFrom) : codeEnd(reader, bodyFrom, opener);
  const [name, body] = [reader.slice(nameFrom, bodyFrom), reader.slice(bodyFrom, bodyTo)];
  return { from, to: bodyTo + closer.length, opener, name, body, closer };
}

/** All the constructs of a template, but for what stands in `noparse`. */
export function readConstructs(text: TextSource): Construct[] {
  const reader = new TextReader(text);
  const constructs: Construct[] = [];
  let unparsed = false;
  for (let offset = 0; offset < text.length; ) {
    const code = reader.code(offset);
    const possible: boolean = unparsed ? reader.startsWith('</#no', offset) : code === LESS_THAN || code === DOLLAR;
    const construct: Construct | undefined = possible ? readConstruct(reader, offset) : undefined;
    if (construct) {
      constructs.push(construct);
      if (/^noparse$/i.test(construct.name)) unparsed = construct.opener === '<#' && construct.closer === '>';
    }
    offset = construct?.to ?? offset + 1;
  }
  return constructs;
}

type Ending = [bodyTo: number, closer: Construct['closer']];

function commentEnd(reader: TextReader, from: number): Ending {
  for (let offset = from; ; offset++) {
    if (reader.code(offset) === END) return [offset, ''];
    if (reader.startsWith('-->', offset)) return [offset, '-->'];
  }
}

/** Strings and brackets may hold the closer. An unfinished construct ends where other markup starts. */
function codeEnd(reader: TextReader, from: number, opener: Opener): Ending {
  const closers = opener === '${' ? (['}'] as const) : (['/>', '>'] as const);
  let depth = 0;
  for (let offset = from; ; offset++) {
    const code = reader.code(offset);
    if (code === END || startsMarkup(reader, offset, from)) return [offset, ''];
    const closer = depth === 0 && closers.find((each) => reader.startsWith(each, offset));
    if (closer) return [offset, closer];
    const character = String.fromCharCode(code);
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth = Math.max(depth - 1, 0);
    else if (isQuote(code)) {
      // In `href="${user."` the quote belongs to the attribute.
      if (/[.?]/.test(reader.slice(offset - 1, offset))) return [offset, ''];
      offset = closingQuote(reader, offset) ?? offset;
    }
  }
}

function startsMarkup(reader: TextReader, offset: number, bodyFrom: number): boolean {
  if (reader.code(offset) !== LESS_THAN) return false;
  const [before, next] = [reader.code(offset - 1), reader.code(offset + 1)];
  const afterOperand = offset > bodyFrom && !isSpace(before) && !'.?'.includes(String.fromCharCode(before));
  return '#@/'.includes(String.fromCharCode(next)) || (isNameStart(next) && !afterOperand);
}

function closingQuote(reader: TextReader, opening: number): number | undefined {
  const quote = reader.code(opening);
  const raw = reader.startsWith('r', opening - 1);
  for (let offset = opening + 1; offset < opening + STRING_LIMIT && reader.code(offset) !== END; offset++) {
    if (reader.code(offset) === quote) return offset;
    if (!raw && reader.startsWith('\\', offset)) offset++;
  }
  return undefined;
}
