import type { Highlight } from '../vocabulary';
import { bodyStart, type Construct } from './constructs';
import { type ExpressionToken, tokenize } from './expression';

export function highlightsOf(construct: Construct): Highlight[] {
  const { from, to, opener, body, closer } = construct;
  if (opener === '<#--') return [{ from, to, style: 'comment' }];
  const start = bodyStart(construct);
  const pieces: Highlight[] = [{ from, to: start, style: 'keyword' }];
  tokenize(body).forEach((token, index, tokens) => {
    const style = styleOf(token, tokens[index - 1], tokens[index + 1]);
    if (style) pieces.push({ from: start + token.from, to: start + token.to, style });
  });
  if (closer) pieces.push({ from: to - closer.length, to, style: 'keyword' });
  return pieces;
}

function styleOf(
  { kind, text }: ExpressionToken,
  before: ExpressionToken | undefined,
  after: ExpressionToken | undefined,
): Highlight['style'] | undefined {
  if (kind !== 'name') return kind === 'symbol' ? undefined : kind;
  if (before?.text === '?' || after?.text === '(') return 'function';
  return before?.text !== '.' && /^(as|in|using|true|false|gte?|lte?)$/.test(text) ? 'keyword' : 'variable';
}
