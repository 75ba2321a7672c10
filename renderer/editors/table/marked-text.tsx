import type { ComponentChild, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { MarkupDocument } from '../../../shared/markup/document';
import type { Syntax } from '../../../shared/markup/syntax';
import { isTag } from '../../../shared/markup/tokens';

/** More than the widest cell shows. */
const SHOWN_LENGTH = 400;

/** A value on one line, with its tags in colour. It is always text, never markup. */
export function MarkedText({ text, syntax }: { text: string; syntax: Syntax }): JSX.Element {
  const pieces = useMemo(() => piecesOf(text.slice(0, SHOWN_LENGTH), syntax), [text, syntax]);
  return <bdi class="marked-text">{pieces}</bdi>;
}

function piecesOf(text: string, syntax: Syntax): ComponentChild[] {
  const onOneLine = (part: string): string => part.replace(/\r\n?|\n/g, '↵');
  if (!text.includes('<')) return [onOneLine(text)];
  return [...new MarkupDocument(text, syntax).steps()].map(({ token }) => {
    const part = onOneLine(text.slice(token.from, token.to));
    return isTag(token) ? (
      <span key={token.from} class="syntax-tag" dir="ltr">
        {part}
      </span>
    ) : (
      part
    );
  });
}
