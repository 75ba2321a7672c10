import { DOLLAR, GREATER_THAN, isNameCharacter, isNameStart, isQuote, LESS_THAN, SLASH } from './characters';
import type { Syntax } from './syntax';
import { readEndTag, readStartTag, skipEmbedded, type Tag } from './tag';
import { END, type Range, type TextReader } from './text';

/** Stretches that run to a fixed terminator and hold no markup. */
export type Section = 'comment' | 'cdata' | 'instruction';

/** Anything but a tag. Long text and sections come in several runs, so that a checkpoint fits between them. */
export interface Run extends Range {
  readonly kind: 'text' | 'raw-text' | 'doctype' | 'embedded' | Section;
  /** Its terminator has not been reached. */
  readonly open: boolean;
}

export type Token = Tag | Run;

const RUN_LENGTH = 512;
const TERMINATORS: Record<Section, string> = { comment: '-->', cdata: ']]>', instruction: '?>' };

export function isTag(token: Token): token is Tag {
  return token.kind === 'start-tag' || token.kind === 'end-tag';
}

export function isSection(kind: string): kind is Section {
  return Object.hasOwn(TERMINATORS, kind);
}

/** Reads the token at `from` in ordinary content. */
export function readContent(reader: TextReader, from: number, syntax: Syntax): Token {
  const first = reader.code(from);
  const afterEmbedded = skipEmbedded(reader, from, first, syntax);
  if (afterEmbedded > from) return { kind: 'embedded', from, to: afterEmbedded, open: false };
  const markup = first === LESS_THAN ? readMarkup(reader, from, syntax) : undefined;
  return markup ?? { kind: 'text', from, to: textEnd(reader, from), open: false };
}

/** Reads the token at `from` inside the raw text element called `elementName`. */
export function readRawText(reader: TextReader, from: number, elementName: string): Token {
  if (reader.startsWith('</', from)) {
    const name = reader.slice(from + 2, reader.skip(from + 2, isNameCharacter));
    if (name.toLowerCase() === elementName.toLowerCase()) return readEndTag(reader, from);
  }
  return { kind: 'raw-text', from, to: textEnd(reader, from), open: false };
}

/** Reads on in a section. `from` starts the run and `contentFrom` is where its terminator could first be. */
export function readSection(reader: TextReader, kind: Section, from: number, contentFrom = from): Run {
  const terminator = TERMINATORS[kind];
  let to = contentFrom;
  for (; to < contentFrom + RUN_LENGTH && reader.code(to) !== END; to++) {
    if (reader.startsWith(terminator, to)) return { kind, from, to: to + terminator.length, open: false };
  }
  return { kind, from, to, open: true };
}

function readMarkup(reader: TextReader, from: number, syntax: Syntax): Token | undefined {
  const second = reader.code(from + 1);
  if (isNameStart(second)) return readStartTag(reader, from, syntax);
  if (second === SLASH) return isNameStart(reader.code(from + 2)) ? readEndTag(reader, from) : undefined;
  if (reader.startsWith('<!--', from)) return readSection(reader, 'comment', from, from + '<!--'.length);
  if (reader.startsWith('<![CDATA[', from)) return readSection(reader, 'cdata', from, from + '<![CDATA['.length);
  if (!isNameStart(reader.code(from + 2))) return undefined;
  if (reader.startsWith('<?', from)) return readSection(reader, 'instruction', from, from + '<?'.length);
  return reader.startsWith('<!', from) ? readDoctype(reader, from) : undefined;
}

function textEnd(reader: TextReader, from: number): number {
  let to = from + 1;
  for (; to < from + RUN_LENGTH; to++) {
    const code = reader.code(to);
    if (code === LESS_THAN || code === DOLLAR || code === END) break;
  }
  return to;
}

/** Reads a declaration with its internal subset, in which quotes and comments may hold any bracket. */
function readDoctype(reader: TextReader, from: number): Run {
  let inSubset = false;
  for (let offset = from + 2; ; offset++) {
    const code = reader.code(offset);
    if (code === END || (code === LESS_THAN && !inSubset)) {
      return { kind: 'doctype', from, to: Math.min(offset, reader.text.length), open: true };
    }
    if (code === GREATER_THAN && !inSubset) return { kind: 'doctype', from, to: offset + 1, open: false };
    if (isQuote(code)) {
      offset = reader.skip(offset + 1, (each) => each !== code);
    } else if (reader.startsWith('<!--', offset)) {
      while (reader.code(offset) !== END && !reader.startsWith('-->', offset)) offset++;
    } else if (reader.startsWith(inSubset ? ']' : '[', offset)) {
      inSubset = !inSubset;
    }
  }
}
