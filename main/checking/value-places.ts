import { LineIndex, type Place } from '../../shared/documents/line-index';
import type { StringEntry, StringFile } from '../../shared/documents/strings';
import { SourceText } from '../documents/source-text';

/** One character of a value as any of the formats may store it, after syntax that stands for no character. */
const STORED_CHARACTER =
  /(?:<!\[CDATA\[|\]\]>|"[\r\n]+"|\\[\r\n]+[ \t]*)*(&#?\w+;|\\u[\da-fA-F]{4}|\\[\s\S]|""|\r\n|[\s\S])/y;

/** Finds where in a string file a character of a value is stored. */
export class ValuePlaces {
  private stored: { readonly text: string; readonly lines: LineIndex } | undefined;

  constructor(private readonly file: StringFile) {}

  /** Follows the value through its escapes. Where the two part ways, as in collapsed white space, gives the start. */
  placeOf(entry: StringEntry, offset: number): Place {
    if (!this.stored) {
      const { text } = new SourceText(this.file.snapshot);
      this.stored = { text, lines: new LineIndex(text) };
    }
    const { text, lines } = this.stored;
    const start = lines.offsetOf(entry);
    let next = start;
    let at = start;
    for (let index = 0; index <= offset && index < entry.value.length; index++) {
      STORED_CHARACTER.lastIndex = next;
      const piece = STORED_CHARACTER.exec(text)?.[1] ?? '';
      const isLiteral =
        piece[0] === entry.value[index] && (piece.length === 1 || this.isLiteral(piece, entry.value, index));
      if (piece.length <= 1 && !isLiteral) return lines.placeOf(start);
      at = STORED_CHARACTER.lastIndex - piece.length;
      next = at + (isLiteral ? 1 : piece.length);
    }
    return lines.placeOf(at);
  }

  /** What looks like an escape may be the value's own text, as `&amp;` is in JSON. */
  private isLiteral(piece: string, value: string, index: number): boolean {
    return this.file.format !== 'resx' && piece !== '\\\\' && value.startsWith(piece, index);
  }
}
