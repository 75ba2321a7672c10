import { ANY_CHARACTER } from './character-sets';
import { readSet } from './class-reader';
import { readCount } from './counts';
import { Cursor } from './cursor';

/** A pattern with its flags applied, and its anchors spelled out as look-arounds. */
export type Term =
  | { readonly kind: 'set'; readonly source: string }
  | { readonly kind: 'start' | 'end' }
  | { readonly kind: 'sequence' | 'alternatives'; readonly terms: readonly Term[] }
  | Repeat
  | { readonly kind: 'group'; readonly body: Term; readonly number: number }
  | { readonly kind: 'atomic'; readonly body: Term }
  | { readonly kind: 'ahead' | 'behind'; readonly body: Term; readonly negated: boolean }
  | { readonly kind: 'reference'; readonly number: number; readonly ignoresCase: boolean };

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: Term;
  readonly least: number;
  readonly most: number;
  readonly lazy: boolean;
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

/** As in Java, quoting is undone first, so it works everywhere. Other escapes are matched only to be stepped over. */
function unquoted(source: string): string {
  return source.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (whole, quoted: string | undefined) =>
    quoted === undefined ? whole : quoted.replace(/./gsu, (each) => `\\x{${each.codePointAt(0)?.toString(16)}}`),
  );
}

class PatternReader {
  private readonly cursor: Cursor;
  private groupCount = 0;
  private readonly groupNumbers = new Map<string, number>();

  constructor(source: string) {
    this.cursor = new Cursor(source, unquoted(source));
  }

  whole(): Term {
    const root = this.alternatives();
    if (this.cursor.peek() !== '') this.cursor.fail("a ')' has no '(' before it");
    return root;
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
    const count = readCount(cursor);
    if (!count) return body;
    const repeat: Repeat = { kind: 'repeat', body, least: count[0], most: count[1], lazy: cursor.accept('?') };
    const term: Term = !repeat.lazy && cursor.accept('+') ? { kind: 'atomic', body: repeat } : repeat;
    return cursor.peek() === '{' ? cursor.nested(() => this.repeated(term)) : term;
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
    return { kind: 'reference', number, ignoresCase: cursor.ignoresCase };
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
export function readPattern(source: string): Term {
  return new PatternReader(source).whole();
}
