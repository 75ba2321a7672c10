import type { Range } from '../../shared/markup/text';
import type { InfosetNode } from '../dfdl/api';
import type { ParsedText } from './engine-run';

export interface AttributeToken extends Range {
  readonly name: string;
  /** What stands between the attribute and whatever is before it. */
  readonly gap: string;
  /** Without quotes. */
  readonly value?: string;
  readonly valueFrom: number;
  readonly quoting: 'closed' | 'open' | 'none';
}

export interface TagToken extends Range {
  readonly kind: 'startTag' | 'endTag';
  readonly name: string;
  readonly attributes: readonly AttributeToken[];
  readonly gap: string;
  /** `>` or `/>`, or empty where the tag is unfinished. */
  readonly close: string;
}

export interface OtherToken extends Range {
  readonly kind: 'text' | 'rawText' | 'reference' | 'comment' | 'cdata' | 'instruction' | 'doctype';
  /** Its terminator is missing. */
  readonly open: boolean;
}

export type MarkupToken = TagToken | OtherToken;

export function isTagToken(token: MarkupToken): token is TagToken {
  return token.kind === 'startTag' || token.kind === 'endTag';
}

export function nameRangeOf({ kind, from, name }: TagToken): Range {
  const start = from + (kind === 'endTag' ? '</' : '<').length;
  return { from: start, to: start + name.length };
}

/** Reads the infoset of the bundled schema for marked-up text. */
export function tokensOf({ root, offsetOf }: ParsedText): MarkupToken[] {
  const tokens: MarkupToken[] = [];
  for (const token of root?.children ?? []) {
    const [node] = token.children;
    const { name, children } = node;
    const from = offsetOf(node.startBit);
    const to = offsetOf(node.endBit);
    if (name === 'rawElement') {
      const contentFrom = offsetOf(children[children.length - 1].startBit);
      tokens.push(startTagOf(children.slice(0, -1), from, contentFrom, offsetOf));
      if (to > contentFrom) tokens.push({ kind: 'rawText', from: contentFrom, to, open: false });
    } else if (name === 'startTag') {
      tokens.push(startTagOf(children, from, to, offsetOf));
    } else if (name === 'endTag') {
      const close = textOf(children[1]).trim();
      tokens.push({ kind: name, from, to, name: textOf(children[0]), attributes: [], gap: '', close });
    } else {
      tokens.push({ kind: name as OtherToken['kind'], from, to, open: children[1]?.text === '' });
    }
  }
  return tokens;
}

function startTagOf(
  parts: readonly InfosetNode[],
  from: number,
  to: number,
  offsetOf: ParsedText['offsetOf'],
): TagToken {
  const [gap, close] = parts.slice(-2).map(textOf);
  const attributes = parts.slice(1, -2).map((attribute) => attributeOf(attribute, offsetOf));
  return { kind: 'startTag', from, to, name: textOf(parts[0]), attributes, gap, close };
}

function attributeOf({ children, endBit }: InfosetNode, offsetOf: ParsedText['offsetOf']): AttributeToken {
  const [gap, name, assignment] = children;
  const written = assignment?.children[1];
  const quoting = !written || written.name === 'unquoted' ? 'none' : written.name === 'openQuote' ? 'open' : 'closed';
  const opener = quoting === 'none' ? 0 : 1;
  return {
    from: offsetOf(name.startBit),
    to: offsetOf(endBit),
    name: textOf(name),
    gap: textOf(gap),
    value: written && textOf(written).slice(opener, quoting === 'closed' ? -1 : undefined),
    valueFrom: offsetOf(written?.startBit ?? endBit) + opener,
    quoting,
  };
}

function textOf(node: InfosetNode): string {
  return node.text ?? '';
}
