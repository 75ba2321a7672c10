import type { Range } from '../../markup/text';

/** A token of an expression. Its range counts from the start of the expression. */
export interface ExpressionToken extends Range {
  readonly kind: 'name' | 'string' | 'number' | 'symbol';
  readonly text: string;
  /** How many brackets are open around it. */
  readonly depth: number;
}

const STRING = /r"[^"]*"?|r'[^']*'?|"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?/s;
const NAME = /[\p{L}_$](?:[\p{L}\p{N}_$]|\\[-.:])*/u;
const TOKEN = new RegExp(`(${STRING.source})|(${NAME.source})|(\\d+(?:\\.\\d+)?)|\\.{2,3}|\\?\\?|[=!<>]=|\\S`, 'gsu');

export function tokenize(expression: string): ExpressionToken[] {
  let depth = 0;
  return [...expression.matchAll(TOKEN)].map(({ 0: text, 1: string, 2: name, 3: number, index }) => {
    if (/^[)\]}]$/.test(text)) depth = Math.max(depth - 1, 0);
    const kind = string ? 'string' : name ? 'name' : number ? 'number' : 'symbol';
    const token: ExpressionToken = { kind, text, from: index, to: index + text.length, depth };
    if (/^[([{]$/.test(text)) depth++;
    return token;
  });
}

export function isOpenString({ kind, text }: ExpressionToken): boolean {
  return kind === 'string' && !/^(?:r(["']).*\1|(["'])(?:\\.|[^\\])*\2)$/s.test(text);
}

/** The text of a string literal, without its quotes. */
export function stringValue({ text }: ExpressionToken): string {
  return text.replace(/^r?(["'])(.*?)\1?$/s, '$2');
}

/** A name with the tokens that are assigned to it, as in a macro's parameters or an `assign`. */
export interface Assignment {
  readonly name: ExpressionToken;
  readonly value: ExpressionToken[];
  /** There is an `=`, though perhaps no value yet. */
  assigned: boolean;
}

/** Splits `a b=1 + x c=[d]` at the names that start a new entry. */
export function assignments(tokens: readonly ExpressionToken[]): Assignment[] {
  const entries: Assignment[] = [];
  const level = tokens[0]?.depth ?? 0;
  tokens.forEach((token, index) => {
    const before = tokens[index - 1];
    const current = entries.at(-1);
    const afterEntry = before?.kind !== 'symbol' || /^([,)\]}]|\?\?|\.{3})$/.test(before.text);
    if (token.depth === level && token.kind === 'name' && (afterEntry || tokens[index + 1]?.text === '=')) {
      entries.push({ name: token, value: [], assigned: false });
    } else if (current && token.text === '=' && !current.assigned) {
      current.assigned = true;
    } else if (token.text !== ',' || token.depth > level) {
      current?.value.push(token);
    }
  });
  return entries;
}
