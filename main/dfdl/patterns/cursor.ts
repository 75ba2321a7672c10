import { shortened } from '../run/errors';
import { SettingError } from '../values/types';

/** Keeps reading and translating well inside the stack. */
const MAX_DEPTH = 200;
const MAX_SHOWN_LENGTH = 200;

/** A position in a pattern, with the inline flags that hold there. */
export class Cursor {
  position = 0;
  /** The letters of the flags that are on. */
  flags = '';
  private depth = 0;

  constructor(
    private readonly source: string,
    readonly text = source,
  ) {}

  get ignoresCase(): boolean {
    return this.flags.includes('i');
  }

  fail(reason: string): never {
    const shown = shortened(this.source, MAX_SHOWN_LENGTH);
    throw new SettingError(`The regular expression '${shown}' is not valid: ${reason}`);
  }

  /** Consumes what a sticky pattern matches right here. */
  read(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.position = pattern.lastIndex;
    return match;
  }

  /** The next unit that means something, or nothing at the end. Free-spacing mode skips blanks and comments. */
  peek(): string {
    if (this.flags.includes('x')) this.read(/(?:[ \t-\r]|#.*)*/y);
    return this.text.charAt(this.position);
  }

  accept(expected: string): boolean {
    this.peek();
    if (!this.text.startsWith(expected, this.position)) return false;
    this.position += expected.length;
    return true;
  }

  codePoint(): number {
    const character = this.read(/./suy) ?? this.fail('it ends too soon');
    return character[0].codePointAt(0) as number;
  }

  nested<Result>(read: () => Result): Result {
    if (++this.depth > MAX_DEPTH) this.fail(`it is nested more than ${MAX_DEPTH} levels deep`);
    const result = read();
    this.depth--;
    return result;
  }
}
