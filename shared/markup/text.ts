/** Text that is read in pieces. CodeMirror's `Text` is one, so a document never has to be flattened. */
export interface TextSource {
  readonly length: number;
  sliceString(from: number, to: number): string;
}

export interface Range {
  readonly from: number;
  readonly to: number;
}

/** A replacement of a range, in the shape that CodeMirror takes. */
export interface TextChange extends Range {
  readonly insert: string;
}

export function textSource(text: string | TextSource): TextSource {
  if (typeof text !== 'string') return text;
  return { length: text.length, sliceString: (from, to) => text.slice(from, to) };
}

/** What `TextReader.code` gives past the end of the text. */
export const END = -1;

const WINDOW_LENGTH = 2048;

/** Random access to a `TextSource` through a small window. */
export class TextReader {
  /** One past the furthest offset looked at. An edit at or after it cannot change what was read. */
  reach = 0;
  private window = '';
  private windowStart = 0;

  constructor(readonly text: TextSource) {}

  code(offset: number): number {
    if (offset >= this.reach) this.reach = offset + 1;
    const index = offset - this.windowStart;
    if (index >= 0 && index < this.window.length) return this.window.charCodeAt(index);
    if (offset < 0 || offset >= this.text.length) return END;
    this.windowStart = offset;
    this.window = this.text.sliceString(offset, Math.min(offset + WINDOW_LENGTH, this.text.length));
    return this.window.charCodeAt(0);
  }

  /** Takes out a range that has already been looked at. */
  slice(from: number, to: number): string {
    const start = this.windowStart;
    const inWindow = from >= start && to <= start + this.window.length;
    return inWindow ? this.window.slice(from - start, to - start) : this.text.sliceString(from, to);
  }

  startsWith(expected: string, offset: number): boolean {
    for (let index = 0; index < expected.length; index++) {
      if (this.code(offset + index) !== expected.charCodeAt(index)) return false;
    }
    return true;
  }

  /** The first offset from `offset` whose character fails the test. */
  skip(offset: number, test: (code: number) => boolean): number {
    let end = offset;
    for (let code = this.code(end); code !== END && test(code); code = this.code(end)) end++;
    return end;
  }
}
