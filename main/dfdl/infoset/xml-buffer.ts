import { isUtf8 } from 'node:buffer';
import { AsciiPage } from '../io/ascii-page';
import { CHUNK_BYTES } from '../io/source';
import { utf8Text } from '../run/heap';
import { checkTextLength } from '../run/limits';
import { MalformedInfoset } from './cursor';
import { type Fragment, viewOf, WORD_BYTES } from './fragment';

const [LESS_THAN, SLASH, SPACE, LINE_FEED] = Buffer.from('</ \n');

/** By byte: 1 where it stands for itself in character data, and ends no line. */
const IS_PLAIN = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte < 0x80 && !'<&\r\n'.includes(String.fromCharCode(byte))),
);

/** A window over XML in UTF-8. */
export class XmlBuffer {
  private bytes = Buffer.allocUnsafe(2 * CHUNK_BYTES);
  private view = viewOf(this.bytes);
  private at = 0;
  private end = 0;
  private readonly page = new AsciiPage();
  /** Line ends are counted as they are passed, which costs less than looking for them afterwards. */
  private line = 1;
  /** Where the current line starts. It is negative once that has left the window. */
  private lineStart = 0;

  constructor(private readonly chunks: Iterator<Uint8Array>) {}

  /** The place some bytes back on the current line. */
  where(back: number): { line: number; column: number } {
    const from = Math.max(0, this.lineStart);
    const before = this.bytes.toString('utf8', from, Math.max(from, this.at - back));
    return { line: this.line, column: from - this.lineStart + before.length + 1 };
  }

  close(): void {
    this.chunks.return?.();
  }

  /** Returns false at the end of the text. */
  skipSpace(): boolean {
    do {
      const { bytes, end } = this;
      let { at } = this;
      for (; at < end && bytes[at] <= SPACE; at++) {
        if (bytes[at] !== LINE_FEED) continue;
        this.line++;
        this.lineStart = at + 1;
      }
      this.at = at;
      if (at < end) return true;
    } while (this.load());
    return false;
  }

  startsWith({ words, length, lastMask }: Fragment): boolean {
    while (this.at + length > this.end) if (!this.load()) return false;
    const { view } = this;
    const last = words.length - 1;
    let { at } = this;
    for (let index = 0; index < last; index++, at += WORD_BYTES)
      if (view.getInt32(at, true) !== words[index]) return false;
    return (view.getInt32(at, true) & lastMask) === words[last];
  }

  endsWith({ text, length }: Fragment): boolean {
    return this.bytes.toString('utf8', Math.max(0, this.at - length), this.at) === text;
  }

  /** Moves past a fragment that has no line end, if it comes next. */
  skip(fragment: Fragment): boolean {
    if (!this.startsWith(fragment)) return false;
    this.at += fragment.length;
    return true;
  }

  /** Takes the character data up to an end tag, if it is all loaded and is one line of ASCII with no references. */
  takePlain(): string | undefined {
    const { bytes, at, end } = this;
    let stop = at;
    while (stop < end && IS_PLAIN[bytes[stop]] === 1) stop++;
    if (stop + 1 >= end || bytes[stop] !== LESS_THAN || bytes[stop + 1] !== SLASH) return undefined;
    this.at = stop;
    return this.page.text(bytes, at, stop, end);
  }

  /** Takes the text before the next occurrence of some ASCII, or returns undefined if there is none. */
  takeUntil(wanted: string, including = false): string | undefined {
    for (let searched = 0; ; ) {
      const index = this.bytes.subarray(this.at, this.end).indexOf(wanted, searched, 'latin1');
      if (index >= 0) return this.take(index + (including ? wanted.length : 0));
      searched = Math.max(0, this.end - this.at - wanted.length);
      checkTextLength(searched);
      if (!this.load()) return undefined;
    }
  }

  /** A little of what comes next, for a message. */
  excerpt(): string {
    return this.bytes.toString('utf8', this.at, Math.min(this.end, this.at + 20)).split(/(?!^)[<\n]/)[0];
  }

  private take(length: number): string {
    const { bytes, at } = this;
    let seen = 0;
    for (let index = at; index < at + length; index++) {
      seen |= bytes[index];
      if (bytes[index] !== LINE_FEED) continue;
      this.line++;
      this.lineStart = index + 1;
    }
    this.at += length;
    if (seen < 0x80) return this.page.text(bytes, at, this.at, this.end);
    if (!isUtf8(bytes.subarray(at, this.at))) throw new MalformedInfoset('The infoset is not valid UTF-8.');
    return utf8Text(bytes.subarray(at, this.at));
  }

  /** Adds a chunk, dropping what has been read if that makes room. */
  private load(): boolean {
    const { done, value: chunk } = this.chunks.next();
    if (done) return false;
    // A comparison may read up to a word past the end.
    if (this.end + chunk.length + WORD_BYTES > this.bytes.length) {
      const needed = this.end - this.at + chunk.length + WORD_BYTES;
      const target = needed > this.bytes.length ? Buffer.allocUnsafe(needed * 2) : this.bytes;
      this.bytes.copy(target, 0, this.at, this.end);
      this.bytes = target;
      this.view = viewOf(target);
      this.end -= this.at;
      this.lineStart -= this.at;
      this.at = 0;
      this.page.forget();
    }
    this.bytes.set(chunk, this.end);
    this.end += chunk.length;
    return true;
  }
}
