import { MarkupDocument } from '../markup/document';
import { attributeValue } from '../markup/element';
import type { ScannedElement, Step } from '../markup/scanner';
import { xmlSyntax } from '../markup/syntax';
import type { TextChange } from '../markup/text';
import { isTag } from '../markup/tokens';
import type { Vocabulary } from '../vocabulary/vocabulary';
import { xmlVocabulary } from '../vocabulary/xml';

/** The changes that format a document, or why it is left alone. */
export type Formatting =
  { readonly changes: readonly TextChange[] } | { readonly refusal: string; readonly offset: number };

/**
 * Puts each child of an element that holds only elements on its own line. Only white space between tags changes,
 * and none of it inside mixed content or under `xml:space="preserve"`.
 */
export function formatXml(text: string, indentUnit = '  ', vocabulary: Vocabulary = xmlVocabulary): Formatting {
  const steps = [...new MarkupDocument(text, xmlSyntax).steps()];
  const fault = firstFault(steps);
  if (fault) return fault;
  const untouchable = mixedElements(text, steps, vocabulary);
  const lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const changes: TextChange[] = [];
  let last: Step | undefined;
  for (const step of steps) {
    const { token, before } = step;
    if (token.kind === 'text' && isBlank(text.slice(token.from, token.to))) continue;
    const { parent } = before;
    if (parent?.parent && untouchable.has(parent.parent)) untouchable.add(parent);
    const leaf = token.kind === 'end-tag' && last?.token.from === parent?.from;
    const besideText = token.kind === 'text' || last?.token.kind === 'text';
    if (last && !leaf && !besideText && !before.section && !(parent && untouchable.has(parent))) {
      const gap = text.slice(last.token.to, token.from);
      const depth = parent ? parent.depth + (token.kind === 'end-tag' ? 0 : 1) : 0;
      const insert = lineBreak.repeat(/\n\s*\n/.test(gap) ? 2 : 1) + indentUnit.repeat(depth);
      if (insert !== gap) changes.push({ from: last.token.to, to: token.from, insert });
    }
    last = step;
  }
  return { changes };
}

function isBlank(text: string): boolean {
  return /^[ \t\r\n]*$/.test(text);
}

function firstFault(steps: readonly Step[]): Formatting | undefined {
  for (const { token, before } of steps) {
    if (!isTag(token)) continue;
    if (token.ending === 'unfinished') return { refusal: `The tag ${token.name} is not finished.`, offset: token.from };
    if (token.kind === 'end-tag' && token.name !== before.parent?.name) {
      return { refusal: `The end tag </${token.name}> does not match the open element.`, offset: token.from };
    }
  }
  const open = steps.at(-1)?.after.parent;
  return open && { refusal: `The element <${open.name}> is not closed.`, offset: open.from };
}

/** The elements in which white space is content. */
function mixedElements(text: string, steps: readonly Step[], vocabulary: Vocabulary): Set<ScannedElement> {
  const mixed = new Set<ScannedElement>();
  steps.forEach(({ token, before: { parent } }, index) => {
    if (!parent) return;
    const run = token.kind === 'text' ? text.slice(token.from, token.to) : '';
    // The space in `<b>one</b> <i>two</i>` separates words.
    const separatesWords =
      run === ' ' &&
      steps[index - 1].token.kind === 'end-tag' &&
      steps[index + 1].token.kind === 'start-tag' &&
      !vocabulary.tag(parent);
    const declared =
      token.kind === 'end-tag' &&
      (attributeValue(parent, 'xml:space') === 'preserve' || vocabulary.tag(parent)?.content === 'text');
    if (token.kind === 'cdata' || !isBlank(run) || separatesWords || declared) mixed.add(parent);
  });
  return mixed;
}
