import type { Syntax } from '../../shared/markup/syntax';
import { TextReader, textSource } from '../../shared/markup/text';

/** A template with each of its own constructs blanked to a placeholder of the same length, so only markup is left. */
export function withoutEmbedded(text: string, { skipEmbedded }: Syntax): string {
  if (!skipEmbedded) return text;
  const reader = new TextReader(textSource(text));
  let result = '';
  for (const { index } of text.matchAll(/[<$]/g)) {
    const end = index < result.length ? index : skipEmbedded(reader, index);
    if (end > index) result += text.slice(result.length, index) + '%'.repeat(end - index);
  }
  return result + text.slice(result.length);
}
