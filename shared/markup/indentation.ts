import type { MarkupDocument } from './document';

/** A line may be megabytes long, so its start is looked for only this far back. */
const LINE_SEARCH_LENGTH = 4096;

/** The text of the line before an offset. */
export function lineBefore(document: MarkupDocument, offset: number): string {
  const before = document.slice(offset - LINE_SEARCH_LENGTH, offset);
  return before.slice(before.lastIndexOf('\n') + 1);
}

/** The indentation of the line that an offset is on. */
export function indentationAt(document: MarkupDocument, offset: number): string {
  const line = lineBefore(document, offset);
  return line.length < LINE_SEARCH_LENGTH ? (/^[ \t]*/.exec(line)?.[0] ?? '') : '';
}
