import type { Encoding } from '../io/encoding';
import type { Input } from '../io/input';
import { Invalid } from '../values/types';
import { Delimiters, NO_MATCH } from './delimiters';
import { escapeForRegExp, outputText } from './literal';
import type { Padding } from './padding';
import { Scope } from './scope';

/** An escape scheme in one encoding. */
export interface EscapeScheme {
  /** Reads a field up to its delimiter, and returns its text without padding and escapes. */
  read(input: Input, scope: Scope, padding: Padding | undefined): string | Invalid;
  escape(text: string, scope: Scope): string | Invalid;
}

/** Finds in a value what must be escaped: the delimiters in scope, and some other strings. */
class Hazards {
  private readonly byScope = new WeakMap<Scope, RegExp>();

  constructor(private readonly patterns: readonly string[]) {}

  occurIn(text: string, scope: Scope): boolean {
    const pattern = this.in(scope);
    pattern.lastIndex = 0;
    return pattern.test(text);
  }

  in(scope: Scope): RegExp {
    let pattern = this.byScope.get(scope);
    if (!pattern) {
      const delimiters = scope.patterns.filter((source) => !new RegExp(`^${source}$`).test(''));
      pattern = new RegExp([...this.patterns, ...delimiters].join('|') || '(?!)', 'gu');
      this.byScope.set(scope, pattern);
    }
    return pattern;
  }
}

export interface EscapeCharacterSettings {
  readonly character: string;
  /** Empty where the escape character cannot be escaped. */
  readonly escapeEscape: string;
  readonly extra: readonly string[];
  /** `escapeCharacterPolicy="delimiters"`: before anything but a delimiter, the escape character is ordinary text. */
  readonly delimitersOnly: boolean;
}

export class EscapeCharacter implements EscapeScheme {
  private readonly character: Delimiters;
  /** The escape character, escaped. */
  private readonly escaped: Delimiters | undefined;
  private readonly marks: Delimiters;
  private checkedScope: Scope | undefined;
  private readonly hazards: Hazards;

  constructor(
    private readonly settings: EscapeCharacterSettings,
    private readonly encoding: Encoding,
  ) {
    const { character, escapeEscape, extra, delimitersOnly } = settings;
    this.character = Delimiters.ofText(character, encoding);
    this.escaped = escapeEscape === '' ? undefined : Delimiters.ofText(escapeEscape + character, encoding);
    this.marks = new Delimiters([...this.character.literals, ...(this.escaped?.literals ?? [])], encoding, false);
    this.hazards = new Hazards([character, ...(delimitersOnly ? [] : extra)].map(escapeForRegExp));
  }

  read(input: Input, scope: Scope, padding: Padding | undefined): string | Invalid {
    const { encoding } = this;
    const stops = scope.enter(this.marks);
    let text = '';
    for (let position = input.position; ; ) {
      const stop = stops.scan(input, position, encoding);
      text += input.text(position, stop, encoding);
      position = this.escaped?.match(input, stop) ?? NO_MATCH;
      if (position !== NO_MATCH) {
        text += this.settings.character;
        continue;
      }
      const after = this.character.match(input, stop);
      if (after === NO_MATCH) {
        input.position = stop;
        return padding ? padding.trim(text) : text;
      }
      if (this.settings.delimitersOnly && scope.match(input, after) === NO_MATCH) {
        text += this.settings.character;
        position = after;
        continue;
      }
      position = after + input.characterBitsAt(after, encoding);

      text += input.text(after, position, encoding);
    }
  }

  escape(text: string, scope: Scope): string | Invalid {
    const { character, escapeEscape } = this.settings;
    if (scope !== this.checkedScope) {
      const clash = scope.levels.find(({ literals }) =>
        literals.some((literal) => outputText(literal, '').startsWith(character)),
      );
      if (clash)
        return new Invalid(`The delimiter ${clash} starts with the escape character, so it could not be read back.`);
      this.checkedScope = scope;
    }
    const hazards = this.hazards.in(scope);
    let escaped = '';
    let done = 0;
    hazards.lastIndex = 0;
    for (let found = hazards.exec(text); found; found = hazards.exec(text)) {
      const isEscapeCharacter = found[0] === character;
      if (isEscapeCharacter && escapeEscape === '' && !this.settings.delimitersOnly) {
        return new Invalid(
          `The value contains the escape character "${character}", and there is no escapeEscapeCharacter.`,
        );
      }
      escaped += text.slice(done, found.index);
      if (!isEscapeCharacter && escapeEscape !== '' && escapeEscape !== character && escaped.endsWith(escapeEscape)) {
        return new Invalid(
          `The value has "${escapeEscape}" before a character that must be escaped, which would undo the escape.`,
        );
      }
      escaped += isEscapeCharacter ? escapeEscape : character;
      done = found.index;
      // Only the first character is escaped, and the rest may start another delimiter, as in CR LF.
      hazards.lastIndex = done + ((text.codePointAt(done) as number) > 0xffff ? 2 : 1);
    }
    return escaped + text.slice(done);
  }
}

export interface EscapeBlockSettings {
  readonly start: string;
  readonly end: string;
  /** Empty where the block's end cannot be escaped. */
  readonly escapeEscape: string;
  readonly extra: readonly string[];
  readonly always: boolean;
}

export class EscapeBlock implements EscapeScheme {
  private readonly start: Delimiters;
  private readonly end: Delimiters;
  private readonly escapedEnd: Delimiters | undefined;
  private readonly insideBlock: Scope;
  private readonly hazards: Hazards;

  constructor(
    private readonly settings: EscapeBlockSettings,
    private readonly encoding: Encoding,
  ) {
    const { start, end, escapeEscape, extra } = settings;
    this.start = Delimiters.ofText(start, encoding);
    this.end = Delimiters.ofText(end, encoding);
    this.escapedEnd = escapeEscape === '' ? undefined : Delimiters.ofText(escapeEscape + end, encoding);
    const outer = Scope.EMPTY.enter(this.end);
    this.insideBlock = this.escapedEnd ? outer.enter(this.escapedEnd) : outer;
    const anywhere = escapeEscape === '' ? extra : [end, ...extra];
    this.hazards = new Hazards([`^${escapeForRegExp(start)}`, ...anywhere.map(escapeForRegExp)]);
  }

  read(input: Input, scope: Scope, padding: Padding | undefined): string | Invalid {
    const { encoding } = this;
    let position = this.start.match(input, padding ? padding.skipLeft(input, input.position) : input.position);
    if (position === NO_MATCH) {
      const text = this.readPlain(input, input.position, scope);
      return padding ? padding.trim(text) : text;
    }
    let text = '';
    for (;;) {
      const stop = this.insideBlock.scan(input, position, encoding);
      text += input.text(position, stop, encoding);
      position = this.escapedEnd?.match(input, stop) ?? NO_MATCH;
      if (position === NO_MATCH) {
        const after = this.end.match(input, stop);
        if (after === NO_MATCH) return new Invalid(`The escape block is never closed by ${this.end}.`);
        const rest = this.readPlain(input, after, scope);
        return text + (padding ? padding.trimRight(rest) : rest);
      }
      text += this.settings.end;
    }
  }

  private readPlain(input: Input, start: number, scope: Scope): string {
    input.position = scope.scan(input, start, this.encoding);
    return input.text(start, input.position, this.encoding);
  }

  escape(text: string, scope: Scope): string | Invalid {
    const { start, end, escapeEscape, always } = this.settings;
    if (!always && !this.hazards.occurIn(text, scope)) return text;
    if (escapeEscape === '' && text.includes(end)) {
      return new Invalid(`The value contains the escape block's end "${end}", and there is no escapeEscapeCharacter.`);
    }
    if (escapeEscape !== '' && escapeEscape !== end && text.endsWith(escapeEscape)) {
      return new Invalid(`The value ends with "${escapeEscape}", which would escape the end of its escape block.`);
    }
    return start + (text.includes(end) ? text.replaceAll(end, () => escapeEscape + end) : text) + end;
  }
}
