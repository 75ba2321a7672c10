import type { Encoding } from '../io/encoding';
import type { Input } from '../io/input';
import { Delimiters, NO_MATCH } from './delimiters';

export type Justification = 'left' | 'right' | 'center';

/** A pad character in one encoding, and the sides that it goes on. */
export class Padding {
  readonly character: string;
  private readonly matcher: Delimiters;

  constructor(
    readonly units: Uint8Array,
    readonly justification: Justification,
    encoding: Encoding,
    /** A number padded with zeros keeps its last one. */
    private readonly keepsLast: boolean,
  ) {
    this.character = encoding.decode(units, 0, units.length);
    const parts = Array.from(units, (value) => ({ kind: 'byte', value }) as const);
    this.matcher = new Delimiters([{ source: this.character, parts }], encoding, false);
  }

  trim(text: string): string {
    const trimmed = this.trimRight(this.trimLeft(text));
    return trimmed === '' && this.keepsLast && text !== '' ? this.character : trimmed;
  }

  trimRight(text: string): string {
    if (this.justification === 'right') return text;
    const { character } = this;
    let end = text.length;
    if (character.length === 1) while (end > 0 && text.charCodeAt(end - 1) === character.charCodeAt(0)) end--;
    else while (text.endsWith(character, end)) end -= character.length;
    return text.substring(0, end);
  }

  private trimLeft(text: string): string {
    if (this.justification === 'left') return text;
    const { character } = this;
    let start = 0;
    if (character.length === 1)
      while (start < text.length && text.charCodeAt(start) === character.charCodeAt(0)) start++;
    else while (text.startsWith(character, start)) start += character.length;
    return text.substring(start);
  }

  /** The position after the left padding at `start`. */
  skipLeft(input: Input, start: number): number {
    let position = start;
    if (this.justification === 'left') return position;
    for (let next = start; next !== NO_MATCH; next = this.matcher.match(input, position)) position = next;
    return position;
  }

  /** How many of `count` pad characters go before the value. */
  countOnLeft(count: number): number {
    return this.justification === 'left' ? 0 : this.justification === 'right' ? count : Math.ceil(count / 2);
  }
}
