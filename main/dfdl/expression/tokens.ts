import { schemaError } from './errors';

export interface Token {
  readonly kind: 'string' | 'number' | 'name' | 'symbol' | 'end';
  /** As written, so a string has its quotes and is never mistaken for a keyword. */
  readonly text: string;
  readonly start: number;
}

/** XML's name characters, by their ranges: Unicode properties would take milliseconds to compile. */
const NAME_START = 'A-Za-z_\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u1FFF\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uFFFD';
const LOCAL_NAME = `[${NAME_START}][${NAME_START}0-9.\\u00B7-]*`;

const PATTERNS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['name', new RegExp(`${LOCAL_NAME}(?::${LOCAL_NAME})?`, 'y')],
  ['number', /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y],
  ['string', /(?:'[^']*')+|(?:"[^"]*")+/y],
  ['symbol', /\.\.|::|\/\/|[!<>]=|[^'"]/y],
];

/** Comments nest. */
function endOfComment(text: string, start: number): number {
  const brackets = /\(:|:\)/g;
  brackets.lastIndex = start;
  let depth = 0;
  do {
    const bracket = brackets.exec(text) ?? schemaError("A comment has no closing ':)'");
    depth += bracket[0] === '(:' ? 1 : -1;
  } while (depth > 0);
  return brackets.lastIndex;
}

function tokenAt(text: string, start: number): Token {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    if (pattern.test(text)) return { kind, text: text.slice(start, pattern.lastIndex), start };
  }
  return schemaError(`A string has no closing ${text[start]}`);
}

/** The tokens of the text, without white space and comments, and then an `end`. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let position = 0;
  while (position < text.length) {
    if (' \t\r\n'.includes(text[position])) position++;
    else if (text.startsWith('(:', position)) position = endOfComment(text, position);
    else {
      const token = tokenAt(text, position);
      tokens.push(token);
      position += token.text.length;
    }
  }
  tokens.push({ kind: 'end', text: '', start: position });
  return tokens;
}
