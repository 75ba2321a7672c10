import type { Encoding } from '../io/encoding';
import { encodingOf, rejectsEncodingErrors } from '../plan/encoding';
import { type Length, lengthOf } from '../plan/length';
import type { Setting } from '../plan/setting';
import type { ElementTerm } from '../plan/term';
import { justificationOf, paddingOf } from '../plan/text-layout';
import { quote } from '../run/errors';
import type { Padding } from '../text/padding';
import { type Filler, fillerOf } from './framing';
import { type PrefixWriter, prefixWriter } from './prefix';
import { type UnparseState, unparseError } from './state';

function isAscii(text: string): boolean {
  let seen = 0;
  for (let at = 0; at < text.length; at++) seen |= text.charCodeAt(at);
  return seen < 0x80;
}

/** Writes text as an element's content: encoded, and padded, filled or truncated to its length. */
export class TextWriter {
  private readonly length: Length;
  private readonly encoding: Setting<Encoding>;
  private readonly padding: Setting<Padding> | undefined;
  private readonly filler: Filler;
  private readonly writePrefix: PrefixWriter | undefined;
  private readonly rejectsErrors: boolean;
  /** The bits in a length unit, or 0 for characters. */
  private readonly unitBits: number;
  /** What to pad to where the schema gives no length. */
  private readonly minLength: number = 0;
  private readonly truncates: boolean;

  constructor(
    private readonly element: ElementTerm,
    isText = true,
  ) {
    const { properties, primitive, simpleType } = element;
    const length = lengthOf(element);
    this.length = length;
    this.encoding = encodingOf(element);
    this.padding = isText ? paddingOf(element, 'textPadKind') : undefined;
    this.filler = fillerOf(element);
    this.writePrefix = length.kind === 'prefixed' ? prefixWriter(length) : undefined;
    this.rejectsErrors = rejectsEncodingErrors(element);
    this.unitBits = 'units' in length ? { bits: 1, bytes: 8, characters: 0 }[length.units] : 0;
    this.truncates =
      length.kind === 'specified' && primitive === 'string' && properties.flag('truncateSpecifiedLengthString');
    if (this.padding && length.kind !== 'specified') {
      this.minLength =
        primitive === 'string' ? (simpleType?.minLength ?? 0) : properties.integer('textOutputMinLength');
    }
  }

  write(state: UnparseState, text: string): void {
    const encoding = this.encoding.get(state);
    if (encoding.extendsAscii && isAscii(text)) this.place(state, encoding, text, text, this.padding?.get(state));
    else {
      if (this.rejectsErrors && !encoding.canEncode(text)) this.refuseUnmappable(text, encoding);
      this.place(state, encoding, text, encoding.encode(text), this.padding?.get(state));
    }
  }

  /** Writes what is already encoded, such as a nil value. It may be padded with something of its own. */
  writeUnits(state: UnparseState, units: Uint8Array, padding = this.padding?.get(state)): void {
    const encoding = this.encoding.get(state);
    this.place(state, encoding, encoding.decode(units, 0, units.length), units, padding);
  }

  /** Sizes are in bits, unless the length counts characters of varying width. ASCII text stands for its own units. */
  private place(
    state: UnparseState,
    encoding: Encoding,
    text: string,
    units: string | Uint8Array,
    padding: Padding | undefined,
  ): void {
    const { element, length } = this;
    const bits = units.length * encoding.unitBits;
    const boxBits = length.kind === 'endOfParent' && padding ? state.restOfBox() : undefined;
    const countsCharacters = this.unitBits === 0 && encoding.characterBits === 0 && boxBits === undefined;
    const scale = countsCharacters ? 1 : this.unitBits || encoding.characterBits;
    const size = !countsCharacters ? bits : units === text ? text.length : encoding.split(text).length;
    // The length may be computed from the value's own length, so that is recorded before it is asked for.
    if (element.measured && !this.truncates) this.measure(state, 'value', bits, encoding.split(text).length);
    const target =
      length.kind === 'specified'
        ? length.count.get(state) * scale
        : (boxBits ?? Math.max(size, this.minLength * scale));
    if (size > target) {
      const kept = this.truncate(text, encoding, target, countsCharacters, scale);
      this.place(state, encoding, kept, encoding.encode(kept), padding);
      return;
    }
    if (this.writePrefix) {
      this.writePrefix(state, target / scale);
      this.filler.alignNow(state, encoding.alignment);
    }
    const padSize = padding === undefined || countsCharacters ? 1 : padding.units.length * encoding.unitBits;
    const padCount = padding === undefined ? 0 : Math.floor((target - size) / padSize);
    if (padding !== undefined) this.filler.refuseExcess(padCount * padding.units.length * encoding.unitBits);
    const onLeft = padding === undefined ? 0 : padding.countOnLeft(padCount);
    const segment = state.output.current;
    const start = segment.length;
    if (onLeft > 0) segment.repeatUnits((padding as Padding).units, encoding.unitBits, onLeft);
    if (typeof units === 'string') segment.writeAscii(units);
    else segment.writeUnits(units, encoding.unitBits);
    if (padCount > onLeft) segment.repeatUnits((padding as Padding).units, encoding.unitBits, padCount - onLeft);
    const rest = target - size - padCount * padSize;
    this.filler.fill(state, countsCharacters ? rest * Math.max(1, encoding.scanStep) * 8 : rest);
    if (!element.measured) return;
    const characters = encoding.split(text).length;
    this.measure(state, 'value', bits, characters);
    this.measure(state, 'content', segment.length - start, countsCharacters ? target : characters + padCount);
  }

  private measure({ node }: UnparseState, region: 'content' | 'value', bits: number, characters: number): void {
    Object.assign(node.measure()[region], { bits, characters });
  }

  private truncate(text: string, encoding: Encoding, target: number, countsCharacters: boolean, scale: number): string {
    const justification = this.truncates ? justificationOf(this.element) : 'center';
    if (justification === 'center') {
      const unit = { 0: 'characters', 1: 'bits', 8: 'bytes' }[this.unitBits];
      const room = scale === 0 ? `${target / 8} bytes` : `${target / scale} ${unit}`;
      unparseError(this.element.location, 'value-too-long', `The value ${quote(text)} does not fit in ${room}.`);
    }
    const characters = encoding.split(text);
    if (justification === 'right') characters.reverse();
    let count = 0;
    for (let size = 0; count < characters.length; count++) {
      size += countsCharacters ? 1 : encoding.encode(characters[count]).length * encoding.unitBits;
      if (size > target) break;
    }
    const kept = characters.slice(0, count);
    return (justification === 'right' ? kept.reverse() : kept).join('');
  }

  private refuseUnmappable(text: string, encoding: Encoding): never {
    const character = [...text].find((one) => !encoding.canEncode(one)) ?? text;
    const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
    return unparseError(
      this.element.location,
      'unmappable-character',
      `${encoding.name} cannot hold ${quote(character)} (U+${code}).`,
    );
  }
}
