import type { Encoding } from '../io/encoding';
import type { Input } from '../io/input';
import { caseForms, type Literal, type LiteralPart, literalPattern, NEWLINES, partText, WHITESPACE } from './literal';

export const NO_MATCH = -1;

/** One place in a delimiter: any of some runs of code units, once or any number of times. */
interface Step {
  readonly options: readonly Uint8Array[];
  readonly repeats: boolean;
}

function stepsOf(part: LiteralPart, encoding: Encoding, ignoreCase: boolean): Step[] {
  const anyOf = (texts: readonly string[], repeats = false): Step => ({
    options: texts.filter((text) => encoding.canEncode(text)).map((text) => encoding.encode(text)),
    repeats,
  });
  if (part.kind === 'byte') return [{ options: [Uint8Array.of(part.value)], repeats: false }];
  if (part.kind === 'text')
    return ignoreCase ? [...part.text].map((one) => anyOf(caseForms(one))) : [anyOf([part.text])];
  if (part.name === 'ES') return [];
  if (part.name === 'NL') return [anyOf(NEWLINES)];
  const once = part.name === 'WSP*' ? [] : [anyOf(WHITESPACE)];
  return part.name === 'WSP' ? once : [...once, anyOf(WHITESPACE, true)];
}

/** Matches all but the first unit, which the caller has compared. */
function matchRest(input: Input, start: number, units: Uint8Array, unitBits: number): number {
  let position = start + unitBits;
  for (let at = 1; at < units.length; at++, position += unitBits) {
    if (input.unitAt(position, unitBits) !== units[at]) return NO_MATCH;
  }
  return position;
}

function matchStep(input: Input, start: number, { options }: Step, unitBits: number): number {
  const first = input.unitAt(start, unitBits);
  for (let at = 0; at < options.length; at++) {
    if (options[at][0] !== first) continue;
    const end = matchRest(input, start, options[at], unitBits);
    if (end !== NO_MATCH) return end;
  }
  return NO_MATCH;
}

/** A repeated step is greedy and gives nothing back, so `%WSP*;%NL;` never matches. The specification wants it so. */
function matchSteps(input: Input, start: number, steps: readonly Step[], unitBits: number): number {
  let position = start;
  for (let at = 0; at < steps.length && position !== NO_MATCH; at++) {
    const step = steps[at];
    if (!step.repeats) position = matchStep(input, position, step, unitBits);
    else
      for (let next = position; next !== NO_MATCH; next = matchStep(input, position, step, unitBits)) position = next;
  }
  return position;
}

export function encodeLiteral(literal: Literal, encoding: Encoding, newline: string): Uint8Array {
  return Buffer.concat(
    literal.parts.map((part) =>
      part.kind === 'byte' ? Uint8Array.of(part.value) : encoding.encode(partText(part, newline)),
    ),
  );
}

/** Alternative string literals, encoded so that they are matched against the data without decoding it. */
export class Delimiters {
  /** By code unit: 1 where a match that is not empty can start with it. */
  readonly firstUnits = new Uint8Array(256);
  /** By code unit: 1 where that unit alone is a match, and no longer one starts with it. */
  private readonly wholeUnits = new Uint8Array(256);
  readonly matchesEmpty: boolean;
  private readonly alternatives: readonly (readonly Step[])[];
  private readonly unitBits: number;

  constructor(
    readonly literals: readonly Literal[],
    readonly encoding: Encoding,
    private readonly ignoreCase: boolean,
  ) {
    this.unitBits = encoding.unitBits;
    this.alternatives = literals.map(({ parts }) => parts.flatMap((part) => stepsOf(part, encoding, ignoreCase)));
    this.matchesEmpty = this.alternatives.some((steps) => steps.every((step) => step.repeats));
    const startsLonger = new Set<number>();
    for (const steps of this.alternatives) {
      for (const { options, repeats } of steps) {
        for (const units of options) {
          this.firstUnits[units[0]] = 1;
          if (repeats || units.length > 1 || steps.length > 1) startsLonger.add(units[0]);
        }
        if (!repeats) break;
      }
    }
    this.wholeUnits.set(this.firstUnits);
    for (const unit of startsLonger) this.wholeUnits[unit] = 0;
  }

  static ofText(text: string, encoding: Encoding): Delimiters {
    return new Delimiters([{ source: text, parts: [{ kind: 'text', text }] }], encoding, false);
  }

  /** Where the longest match at `start` ends. */
  match(input: Input, start: number): number {
    const unit = input.unitAt(start, this.unitBits);
    if (unit < 0 || this.firstUnits[unit] === 0) return this.matchesEmpty ? start : NO_MATCH;
    return this.wholeUnits[unit] === 1 ? start + this.unitBits : this.matchLongest(input, start);
  }

  private matchLongest(input: Input, start: number): number {
    let longest = NO_MATCH;
    for (const steps of this.alternatives) longest = Math.max(longest, matchSteps(input, start, steps, this.unitBits));
    return longest;
  }

  /** Regular expression sources for the same matches in decoded text. */
  get patterns(): string[] {
    return this.literals.map((literal) => literalPattern(literal, this.ignoreCase));
  }

  toString(): string {
    return this.literals.map(({ source }) => `"${source}"`).join(' or ');
  }
}
