import { ANY_CHARACTER } from './character-sets';
import { readSet } from './class-reader';
import { Cursor } from './cursor';

/** A pattern with its flags applied, and its anchors spelled out as look-arounds. */
export type Term =
  | { readonly kind: 'set'; readonly source: string }
  | { readonly kind: 'start' | 'end' }
  | { readonly kind: 'sequence' | 'alternatives'; readonly terms: readonly Term[] }
  | { readonly kind: 'repeat'; readonly body: Term; readonly quantifier: string }
  | { readonly kind: 'group'; readonly body: Term; readonly number: number }
  | { readonly kind: 'atomic'; readonly body: Term }
  | { readonly kind: 'ahead' | 'behind'; readonly body: Term; readonly negated: boolean }
  | { readonly kind: 'reference'; readonly number: number };

export interface PatternTree {
  readonly root: Term;
  /** The numbers of the groups that back references name. No other group needs to capture. */
  readonly referenced: ReadonlySet<number>;
  /** Set where a back reference ignores case, which nothing but JavaScript's own flag can do. */
  readonly ignoresCase: boolean;
}

const LINE_END = '[\\n\\r\\x85\\u2028\\u2029]';
const OUTSIDE_CRLF = '(?:(?<!\\r)|(?!\\n))';
const END_OF_LAST_LINE = `(?=(?:\\r\\n|${LINE_END})?\\z)${OUTSIDE_CRLF}`;

/** What Java means by the constructs that JavaScript lacks or reads differently. */
const DEFINITIONS: Readonly<Record<string, string>> = {
  '.': `[^${LINE_END}]`,
  '^': '\\A',
  $: END_OF_LAST_LINE,
  '\\Z': END_OF_LAST_LINE,
  '\\G': '\\A',
  '\\R': '\\r\\n|\\v',
  '\\b': '(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w)',
  '\\B': '(?<=\\w)(?=\\w)|(?<!\\w)(?!\\w)',
};

const MULTILINE_DEFINITIONS: Readonly<Record<string, string>> = {
  '^': `(?:\\A|(?<=${LINE_END})${OUTSIDE_CRLF})(?!\\z)`,
  $: `(?=${LINE_END}|\\z)${OUTSIDE_CRLF}`,
};

class PatternReader {
  private readonly cursor: Cursor;
  private groupCount = 0;
  private readonly groupNumbers = new Map<string, number>();
  private readonly referenced = new Set<number>();
  private someTermHeedsCase = false;
  private someReferenceIgnoresCase = false;

  constructor(source: string) {
    this.cursor = new Cursor(source);
  }

  whole(): PatternTree {
    const root = this.alternatives();
    if (this.cursor.peek() !== '') this.cursor.fail("a ')' has no '(' before it");
    if (this.someReferenceIgnoresCase && this.someTermHeedsCase) {
      this.cursor.fail('a back reference can ignore case only where the whole pattern does');
    }
    return { root, referenced: this.referenced, ignoresCase: this.someReferenceIgnoresCase };
  }

  private alternatives(): Term {
    const terms = [this.sequence()];
    while (this.cursor.accept('|')) terms.push(this.sequence());
    return terms.length === 1 ? terms[0] : { kind: 'alternatives', terms };
  }

  private sequence(): Term {
    const { cursor } = this;
    const terms: Term[] = [];
    while (!['', '|', ')'].includes(cursor.peek())) {
      const switches = cursor.read(/\(\?([A-Za-z-]*)\)/y);
      if (switches) this.switchFlags(switches[1]);
      else terms.push(this.repeated(this.atom()));
    }
    return terms.length === 1 ? terms[0] : { kind: 'sequence', terms };
  }

  private switchFlags(switches: string): void {
    const match = /^([imsx]*)(?:-([imsx]*))?$/.exec(switches);
    const [, on, off = ''] = match ?? this.cursor.fail(`DFDL allows only the flags i, m, s and x, not '${switches}'`);
    this.cursor.flags = [...new Set(this.cursor.flags + on)].filter((flag) => !off.includes(flag)).join('');
  }

  private repeated(body: Term): Term {
    const { cursor } = this;
    const quantifier = cursor.peek() === '{' ? this.count() : cursor.read(/[*+?]/y)?.[0];
    if (!quantifier) return body;
    const repeat: Term = { kind: 'repeat', body, quantifier: cursor.accept('?') ? `${quantifier}?` : quantifier };
    const term: Term =
      repeat.quantifier === quantifier && cursor.accept('+') ? { kind: 'atomic', body: repeat } : repeat;
    return cursor.peek() === '{' ? cursor.nested(() => this.repeated(term)) : term;
  }

  private count(): string {
    const { cursor } = this;
    const written = cursor.read(/\{[^}]*\}/y)?.[0] ?? '';
    const count = cursor.flags.includes('x') ? written.replace(/\s/g, '') : written;
    const [, least, most] =
      /^\{(\d+)(?:,(\d*))?\}$/.exec(count) ?? cursor.fail("a '{' must begin a count such as {2}, {2,} or {2,5}");
    if (most && Number(most) < Number(least)) cursor.fail(`the count ${count} runs from high to low`);
    return count;
  }

  private atom(): Term {
    const { cursor } = this;
    if ('*+?{'.includes(cursor.peek())) cursor.fail(`there is nothing for '${cursor.peek()}' to repeat`);
    if (cursor.accept('(')) return cursor.nested(() => this.parenthesized());
    if (cursor.accept('\\A')) return { kind: 'start' };
    if (cursor.accept('\\z')) return { kind: 'end' };
    if (cursor.flags.includes('s') && cursor.accept('.')) return { kind: 'set', source: ANY_CHARACTER.source };
    const defined = cursor.read(/[.^$]|\\[ZGRbB]/y)?.[0];
    if (defined) {
      const definition = (cursor.flags.includes('m') && MULTILINE_DEFINITIONS[defined]) || DEFINITIONS[defined];
      return new PatternReader(definition).alternatives();
    }
    if (!cursor.ignoresCase) this.someTermHeedsCase = true;
    return this.reference() ?? { kind: 'set', source: readSet(cursor).source };
  }

  private reference(): Term | undefined {
    const { cursor } = this;
    const [, name, digit] = cursor.read(/\\(?:k<(\w+)>|([1-9]))/y) ?? [];
    if (!name && !digit) return undefined;
    let number = name ? (this.groupNumbers.get(name) ?? cursor.fail(`no group is named '${name}'`)) : Number(digit);
    // A further digit belongs to the number only while a group has that number.
    while (digit && /\d/.test(cursor.text.charAt(cursor.position))) {
      const longer = number * 10 + Number(cursor.text[cursor.position]);
      if (longer > this.groupCount) break;
      number = longer;
      cursor.position++;
    }
    this.referenced.add(number);
    if (cursor.ignoresCase) this.someReferenceIgnoresCase = true;
    return { kind: 'reference', number };
  }

  /** Flags that are switched inside parentheses hold only up to the closing one. */
  private parenthesized(): Term {
    const { cursor } = this;
    const outerFlags = cursor.flags;
    const term = this.groupContent();
    if (!cursor.accept(')')) cursor.fail("a group has no closing ')'");
    cursor.flags = outerFlags;
    return term;
  }

  private groupContent(): Term {
    const { cursor } = this;
    if (!cursor.accept('?')) return this.capture(undefined);
    if (cursor.read(/>/y)) return { kind: 'atomic', body: this.alternatives() };
    const look = cursor.read(/(<?)([=!])/y);
    if (look) return { kind: look[1] ? 'behind' : 'ahead', negated: look[2] === '!', body: this.alternatives() };
    const named = cursor.read(/<([A-Za-z][A-Za-z\d]*)>/y);
    if (named) return this.capture(named[1]);
    const switches =
      cursor.read(/([A-Za-z-]*):/y) ?? cursor.fail(`'(?${cursor.peek()}' begins no group that DFDL allows`);
    this.switchFlags(switches[1]);
    return this.alternatives();
  }

  private capture(name: string | undefined): Term {
    const number = ++this.groupCount;
    if (name) {
      if (this.groupNumbers.has(name)) this.cursor.fail(`two groups are named '${name}'`);
      this.groupNumbers.set(name, number);
    }
    return { kind: 'group', number, body: this.alternatives() };
  }
}

/** Reads the syntax that Java and ICU share. Throws `SettingError`. */
export function readPattern(source: string): PatternTree {
  return new PatternReader(source).whole();
}
