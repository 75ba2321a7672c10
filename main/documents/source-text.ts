import iconv from 'iconv-lite';
import type { FileSnapshot, LineEnds, OpenedFile, OpenOptions } from '../../shared/documents/files';
import { LineIndex } from '../../shared/documents/line-index';
import { applyChanges } from '../../shared/documents/text-changes';
import type { TextChange } from '../../shared/markup/text';
import { readBytes } from './disk';
import { detectEncoding } from './encoding-detection';
import { FileError, fileError, fileErrorAt, nameCharacter } from './file-error';

const BOM = '\ufeff';
const REPLACEMENT = '\ufffd';
const BEYOND_ASCII = /[^\0-\x7f]/gu;

/** A file's bytes together with their text, which has no byte-order mark and has the file's own line ends. */
export class SourceText {
  readonly path: string;
  readonly text: string;
  readonly bom: boolean;
  private readonly bytes: Buffer;
  private readonly encodable = new Map<string, boolean>();
  private lineEndCounts: Readonly<Record<string, number>> | undefined;

  constructor(
    readonly snapshot: FileSnapshot,
    private readonly guess?: string,
  ) {
    this.path = snapshot.path;
    this.bytes = Buffer.from(snapshot.bytes.buffer, snapshot.bytes.byteOffset, snapshot.bytes.length);
    const whole = this.decode(this.bytes);
    this.bom = whole.startsWith(BOM);
    this.text = this.bom ? whole.slice(1) : whole;
  }

  static read(path: string, options: OpenOptions = {}): SourceText {
    const bytes = readBytes(path);
    if (options.encoding === undefined) {
      const { encoding, doubt } = detectEncoding(path, bytes);
      return new SourceText({ path, bytes, encoding }, doubt);
    }
    const encoding = options.encoding.toLowerCase();
    if (!iconv.encodingExists(encoding)) {
      throw fileError('wrong-encoding', path, `There is no encoding named "${options.encoding}".`);
    }
    // These names leave the byte order open, and would add a mark to every piece that is encoded.
    const order = detectEncoding(path, bytes).encoding.endsWith('be') ? 'be' : 'le';
    return new SourceText({ path, bytes, encoding: /^utf-?(16|32)$/.test(encoding) ? encoding + order : encoding });
  }

  /** The line end for new lines: the one that the file uses most. */
  get newline(): string {
    const counts = this.countLineEnds();
    return Object.keys(counts).reduce((best, end) => (counts[end] > counts[best] ? end : best));
  }

  /** Why the text may not be what its author wrote. */
  get doubt(): string | undefined {
    return this.guess ?? this.describeDamage();
  }

  /** Reads the text's syntax. In Shift-JIS and its kin half a character may look like `\`, and so break it. */
  blamingEncoding<Result>(read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof FileError) || error.fault.id !== 'malformed-file' || !this.doubt) throw error;
      throw new FileError({ ...error.fault, reason: this.withDoubt(error.fault.reason) });
    }
  }

  withDoubt(fault: string): string {
    return `${fault.replace(/\.$/, '')}. The cause may be the encoding. ${this.doubt}`;
  }

  describe(): OpenedFile {
    const names: Readonly<Record<string, LineEnds>> = { '\n': 'lf', '\r\n': 'crlf', '\r': 'cr' };
    const mixed = Object.values(this.countLineEnds()).filter(Boolean).length > 1;
    const encodingDoubt = this.doubt;
    const lineEnds = mixed ? 'mixed' : names[this.newline];
    return { snapshot: this.snapshot, bom: this.bom, lineEnds, ...(encodingDoubt && { encodingDoubt }) };
  }

  canEncode(character: string): boolean {
    let answer = this.encodable.get(character);
    if (answer === undefined) {
      answer = !/\p{Cs}/u.test(character) && this.decode(this.encode(character)) === character;
      this.encodable.set(character, answer);
    }
    return answer;
  }

  /** Replaces each character that the file's encoding cannot hold. */
  escapeUnencodable(text: string, escaped: (character: string, offset: number) => string): string {
    return text.replace(BEYOND_ASCII, (found, offset) => (this.canEncode(found) ? found : escaped(found, offset)));
  }

  /** The file with these changes made, in which every other byte is as it was. */
  with(changes: readonly TextChange[]): SourceText {
    const ordered = [...changes].sort((a, b) => a.from - b.from);
    for (const { from, insert } of ordered) {
      this.escapeUnencodable(insert, (character) => {
        throw this.unencodable(character, from);
      });
    }
    const text = applyChanges(this.text, ordered);
    const bytes = this.isLossless() ? this.encode((this.bom ? BOM : '') + text) : this.spliceBytes(ordered);
    const next = new SourceText({ ...this.snapshot, bytes }, this.guess);
    if (next.text !== text) {
      const reason = `The edit cannot be stored in ${this.snapshot.encoding} without changing the text around it.`;
      throw fileError('wrong-encoding', this.path, reason);
    }
    return next;
  }

  unencodable(character: string, offset: number): FileError {
    const reason = `The file's encoding, ${this.snapshot.encoding}, cannot hold ${nameCharacter(character)}.`;
    return fileErrorAt('unencodable-character', this, offset, reason);
  }

  decode(bytes: Buffer): string {
    return iconv.decode(bytes, this.snapshot.encoding, { stripBOM: false });
  }

  private encode(text: string): Buffer {
    return iconv.encode(text, this.snapshot.encoding, { addBOM: false });
  }

  /** False where there are invalid bytes, or where the encoding has two codes for one character. */
  private isLossless(): boolean {
    return this.encode((this.bom ? BOM : '') + this.text).equals(this.bytes);
  }

  private spliceBytes(changes: readonly TextChange[]): Buffer {
    const decoder = iconv.getDecoder(this.snapshot.encoding, { stripBOM: false });
    let bytesRead = 0;
    let unitsRead = this.bom ? -1 : 0;
    const byteOffsetOf = (offset: number): number => {
      while (unitsRead < offset && bytesRead < this.bytes.length) {
        unitsRead += decoder.write(this.bytes.subarray(bytesRead, ++bytesRead)).length;
      }
      // A broken sequence is decoded only when the byte after it arrives, and then together with that byte.
      return bytesRead - Math.max(0, unitsRead - offset);
    };
    const pieces: Buffer[] = [];
    let kept = 0;
    for (const { from, to, insert } of changes) {
      pieces.push(this.bytes.subarray(kept, byteOffsetOf(from)), this.encode(insert));
      kept = byteOffsetOf(to);
    }
    return Buffer.concat([...pieces, this.bytes.subarray(kept)]);
  }

  private describeDamage(): string | undefined {
    const offset = this.text.indexOf(REPLACEMENT);
    if (offset < 0 || (this.snapshot.encoding.startsWith('utf') && this.isLossless())) return undefined;
    const { line } = new LineIndex(this.text).placeOf(offset);
    return `Line ${line} has bytes that are not ${this.snapshot.encoding}. They are kept unless they are edited.`;
  }

  private countLineEnds(): Readonly<Record<string, number>> {
    if (!this.lineEndCounts) {
      const counts: Record<string, number> = { '\n': 0, '\r\n': 0, '\r': 0 };
      for (const [end] of this.text.matchAll(/\r\n?|\n/g)) counts[end]++;
      this.lineEndCounts = counts;
    }
    return this.lineEndCounts;
  }
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
