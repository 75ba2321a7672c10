import { LineIndex, type Place } from '../../shared/documents/line-index';
import type { StringEntry, StringFile } from '../../shared/documents/strings';
import { SourceText } from '../documents/source-text';

/** One character of a value as any of the formats may store it, after syntax that stands for no character. */
const STORED_CHARACTER =
  /(?:<!\[CDATA\[|\]\]>|"[\r\n]+"|\\[\r\n]+[ \t]*)*(&#?\w+;|\\u[\da-fA-F]{4}|\\[\s\S]|""|\r\n|[\s\S])/y;

/** Finds where in a string file a character of a value is stored. */
export class ValuePlaces {
  private stored: { readonly text: string; readonly lines: LineIndex } | undefined;
  /** How far the last value was followed. Its problems come in order, so the next goes on from there. */
  private walk: { readonly entry: StringEntry; index: number; at: number; next: number } | undefined;

  constructor(private readonly file: StringFile) {}

  /** Follows the value through its escapes. Where the two part ways, as in collapsed white space, gives the start. */
  placeOf(entry: StringEntry, offset: number): Place {
    if (!this.stored) {
      const { text } = new SourceText(this.file.snapshot);
      this.stored = { text, lines: new LineIndex(text) };
    }
    const { text, lines } = this.stored;
    const start = lines.offsetOf(entry);
    const isResumed = this.walk?.entry === entry && this.walk.index <= offset + 1;
    const walk = (isResumed && this.walk) || { entry, index: 0, at: start, next: start };
    this.walk = walk;
    for (; walk.index <= offset && walk.index < entry.value.length; walk.index++) {
      const { index, next } = walk;
      STORED_CHARACTER.lastIndex = next;
      const piece = STORED_CHARACTER.exec(text)?.[1] ?? '';
      const isLiteral =
        piece[0] === entry.value[index] && (piece.length === 1 || this.isLiteral(piece, entry.value, index));
      if (piece.length <= 1 && !isLiteral) return lines.placeOf(start);
      walk.at = STORED_CHARACTER.lastIndex - piece.length;
      walk.next = walk.at + (isLiteral ? 1 : piece.length);
    }
    return lines.placeOf(walk.at);
  }

  /** What looks like an escape may be the value's own text, as `&amp;` is in JSON. */
  private isLiteral(piece: string, value: string, index: number): boolean {
    return this.file.format !== 'resx' && piece !== '\\\\' && value.startsWith(piece, index);
  }
}
