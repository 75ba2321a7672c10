import { noteGrowth } from '../run/heap';
import { checkTextLength } from '../run/limits';

const PAGE_BYTES = 8 * 1024;

/** Makes strings of ASCII bytes by cutting them from a longer one, which is several times cheaper than decoding each. */
export class AsciiPage {
  private page = '';
  private start = 0;

  /** `filled` is how much of `bytes` holds data. */
  text(bytes: Buffer, from: number, to: number, filled: number): string {
    if (from < this.start || to > this.start + this.page.length) {
      checkTextLength(to - from);
      noteGrowth(Math.max(to - from, PAGE_BYTES));
      this.page = bytes.toString('latin1', from, Math.min(Math.max(to, from + PAGE_BYTES), filled));
      this.start = from;
    }
    return this.page.substring(from - this.start, to - this.start);
  }

  /** To be called when the bytes move. */
  forget(): void {
    this.page = '';
    this.start = 0;
  }
}
