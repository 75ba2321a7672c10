import { type Encoding, REPLACEMENT_CHARACTER } from '../io/encoding';
import { encodingOf, rejectsEncodingErrors } from '../plan/encoding';
import { framingOf } from '../plan/framing';
import { lengthOf } from '../plan/length';
import type { ElementTerm } from '../plan/term';
import { escapeSchemeOf, paddingOf } from '../plan/text-layout';
import type { Padding } from '../text/padding';
import { Invalid } from '../values/types';
import { type Boundary, boundaryOf, NOT_FOUND } from './boundary';
import type { ParseState } from './state';

const REPLACEMENT_CODE = REPLACEMENT_CHARACTER.charCodeAt(0);

/** Reads an element's content as text, and removes its padding and escapes. */
export class TextReader {
  /** Where the content that was read last starts. */
  start = 0;
  private readonly encoding;
  private readonly trimming;
  private readonly escapes;
  private readonly boundary: Boundary;
  private readonly rejectsErrors: boolean;
  private readonly isManual: boolean;
  private readonly lsbFirst: boolean;
  /** Whether the length can end inside a character, whose fragment is then skipped. */
  private readonly mayCutCharacter: boolean;

  constructor(private readonly element: ElementTerm) {
    const length = lengthOf(element);
    this.encoding = encodingOf(element);
    this.trimming = paddingOf(element, 'textTrimKind');
    this.escapes = length.kind === 'delimited' ? escapeSchemeOf(element) : undefined;
    this.boundary = boundaryOf(element);
    this.rejectsErrors = rejectsEncodingErrors(element);
    this.mayCutCharacter = 'units' in length ? length.units !== 'characters' : length.kind === 'endOfParent';
    ({ isManual: this.isManual, lsbFirst: this.lsbFirst } = framingOf(element));
  }

  read(state: ParseState): string | undefined {
    const { input } = state;
    const encoding = this.encoding.get(state);
    if (((input.position & 7) !== 0 || input.lsbFirst !== this.lsbFirst) && !this.align(state, encoding))
      return undefined;
    const padding = this.trimming?.get(state);
    const text = this.escapes ? this.readEscaped(state, padding) : this.readPlain(state, encoding, padding);
    if (text === undefined) return undefined;
    if (this.rejectsErrors && text.includes(REPLACEMENT_CHARACTER) && !this.checkDecoding(state, encoding))
      return undefined;
    if (this.element.measured) this.measure(state, encoding, padding && text);
    return text;
  }

  private align(state: ParseState, encoding: Encoding): boolean {
    return state.prepare(this.isManual ? 1 : encoding.alignment, this.lsbFirst, this.element.location);
  }

  private readPlain(state: ParseState, encoding: Encoding, padding: Padding | undefined): string | undefined {
    const { input } = state;
    const end = this.boundary(state);
    if (end === NOT_FOUND) return undefined;
    const start = input.position;
    if (!input.reaches(end)) {
      state.tooShort(end - start, this.element.location);
      return undefined;
    }
    let text = input.text(start, end, encoding);
    if (
      this.mayCutCharacter &&
      (text.length * encoding.unitBits !== end - start || text.charCodeAt(text.length - 1) === REPLACEMENT_CODE)
    ) {
      text = input.text(start, this.lastWholeEnd(state, start, end, encoding), encoding);
    }
    this.start = start;
    input.position = end;
    return padding ? padding.trim(text) : text;
  }

  private readEscaped(state: ParseState, padding: Padding | undefined): string | undefined {
    this.start = state.input.position;
    const text = this.escapes?.get(state).read(state.input, state.scope, padding);
    if (!(text instanceof Invalid)) return text;
    state.fail(this.element.location, 'invalid-escape', text.reason);
    return undefined;
  }

  private lastWholeEnd({ input }: ParseState, start: number, end: number, encoding: Encoding): number {
    if (!this.mayCutCharacter) return end;
    if (encoding.characterBits !== 0) return end - ((end - start) % encoding.characterBits);
    const units = input.units(start, end - ((end - start) & 7));
    let whole = 0;
    for (let next = 0; next <= units.length; next += encoding.unitsAt(units, next, units.length)) {
      whole = next;
      if (next === units.length) break;
    }
    return start + whole * 8;
  }

  private checkDecoding(state: ParseState, encoding: Encoding): boolean {
    const { input } = state;
    const end = this.lastWholeEnd(state, this.start, input.position, encoding);
    if (encoding.isValid(input.units(this.start, end, encoding.unitBits))) return true;
    input.position = this.start;
    for (let bits = input.characterBitsAt(input.position, encoding); bits > 0 && input.position < end; ) {
      if (!encoding.isValid(input.units(input.position, input.position + bits, encoding.unitBits))) break;
      input.position += bits;
      bits = input.characterBitsAt(input.position, encoding);
    }
    return state.fail(this.element.location, 'malformed-text', `The data is not valid ${encoding.name}.`);
  }

  private measure({ input, node }: ParseState, encoding: Encoding, trimmed: string | undefined): void {
    const { content, value } = node.measure();
    const whole = input.text(this.start, input.position, encoding);
    content.bits = input.position - this.start;
    content.characters = encoding.split(whole).length;
    const unpadded = trimmed === undefined ? whole : (this.trimming?.constant?.trim(whole) ?? trimmed);
    value.bits = content.bits - (encoding.encode(whole).length - encoding.encode(unpadded).length) * encoding.unitBits;
    value.characters = encoding.split(unpadded).length;
  }
}
