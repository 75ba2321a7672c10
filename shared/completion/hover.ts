import { type CaretContext, caretContext } from '../markup/caret-context';
import type { MarkupDocument } from '../markup/document';
import { unescapeXml } from '../markup/escaping';
import { fragmentAt } from '../markup/fragment';
import { endedByEndTag } from '../markup/syntax';
import { findAttribute } from '../vocabulary/lookup';
import type { Hover, Vocabulary } from '../vocabulary/vocabulary';

/** What the vocabulary says of the tag, attribute, value or entity at an offset. */
export function hoverAt(document: MarkupDocument, offset: number, vocabulary: Vocabulary): Hover | undefined {
  const hover =
    vocabulary.hoverEmbedded?.(document, offset) ?? markupHover(document, caretContext(document, offset), vocabulary);
  return hover?.documentation || hover?.detail ? hover : undefined;
}

function markupHover(document: MarkupDocument, context: CaretContext, vocabulary: Vocabulary): Hover | undefined {
  const { place, tag, element, attribute, parent } = context;
  if (tag && (place === 'tag-name' || place === 'end-tag-name')) {
    const named = element ?? endedByEndTag(document.syntax, parent, tag.name);
    return describe(`<${tag.name}>`, tag.nameFrom, tag.name.length, named && vocabulary.tag(named));
  }
  if (element && attribute && place === 'attribute-name') {
    const info = findAttribute(vocabulary, element, attribute.name);
    return describe(attribute.name, attribute.from, attribute.name.length, info);
  }
  if (element && attribute?.valueRange && attribute.value !== undefined) {
    const value = unescapeXml(attribute.value);
    const info = vocabulary.values(element, attribute.name)?.values.find((each) => each.value === value);
    if (info) return describe(value, attribute.valueRange.from, attribute.value.length, info);
  }
  if (place !== 'text' && place !== 'attribute-value') return undefined;
  const { from, to } = fragmentAt(document, context.offset, { backward: /[^\s<>&;"']/, forward: /[^\s<>&;"']/ });
  const word = document.slice(from, to);
  if (document.slice(from - 1, to + 1) === `&${word};`) {
    const entity = vocabulary.entities.find(({ name }) => name === word);
    return describe(`&${word};`, from - 1, word.length + 2, entity && { detail: entity.text });
  }
  const values = place === 'text' && parent ? vocabulary.values(parent)?.values : undefined;
  const info = values?.find(({ value }) => value === word);
  return describe(word, from, word.length, info);
}

function describe(
  title: string,
  from: number,
  length: number,
  info: Pick<Hover, 'detail' | 'documentation'> | undefined,
): Hover | undefined {
  return info && { title, from, to: from + length, detail: info.detail, documentation: info.documentation };
}
