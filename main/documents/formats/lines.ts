import type { TextChange } from '../../../shared/markup/text';
import type { SourceText } from '../source-text';
import { insertion } from './format';

export interface Line {
  readonly text: string;
  readonly from: number;
  /** Before the line end. */
  readonly to: number;
}

export function linesOf(text: string): Line[] {
  return Array.from(text.matchAll(/([^\r\n]*)(?:\r\n?|\n)|([^\r\n]+)/g), (match) => {
    const line = match[1] ?? match[2];
    return { text: line, from: match.index, to: match.index + line.length };
  });
}

/** The indentation before an offset, or undefined where something else comes first on its line. */
export function indentAt(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || /[\r\n]/.test(text[start - 1]) ? text.slice(start, offset) : undefined;
}

/** What goes before a new item so that it is laid out like the one at this offset. */
export function leadLike(source: SourceText, offset: number): string {
  const indent = indentAt(source.text, offset);
  return indent === undefined ? '' : source.newline + indent;
}

/** Deletes a stretch of text, and its lines too where it has them to itself. */
export function removal(text: string, from: number, to: number): TextChange {
  const indent = indentAt(text, from);
  const rest = /[ \t]*(\r\n?|\n|$)/y;
  rest.lastIndex = to;
  const lineEnd = rest.exec(text)?.[1];
  if (indent === undefined || lineEnd === undefined) return { from, to, insert: '' };
  const start = from - indent.length;
  // A file without a final line end stays without one.
  const endBefore = lineEnd ? '' : (text.slice(Math.max(0, start - 2), start).match(/\r\n$|[\r\n]$/)?.[0] ?? '');
  return { from: start - endBefore.length, to: rest.lastIndex, insert: '' };
}

/** Adds lines after the last, and a final line end only if the file had one. */
export function appendLines(source: SourceText, lines: readonly string[]): TextChange {
  const { text, newline } = source;
  const ended = text === '' || /[\r\n]/.test(text[text.length - 1]);
  return insertion(text.length, ended ? lines.join(newline) + newline : newline + lines.join(newline));
}
