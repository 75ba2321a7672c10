import type { Attribute } from '../../shared/markup/tag';
import type { TextChange } from '../../shared/markup/text';

/** A start tag, from its `<`. */
interface StartTag {
  readonly from: number;
  readonly name: string;
  readonly attributes: readonly Attribute[];
}

const REFERENCE_BODY = String.raw`#?\w+;`;

/** A value for the property grid. Other references stay as written, so that editing the rest leaves them alone. */
export function shownValue(written: string): string {
  const plain: Record<string, string> = { '&lt;': '<', '&quot;': '"', '&#39;': "'", '&amp;': '&' };
  return written.replace(new RegExp(`&lt;|&quot;|&#39;|&amp;(?!${REFERENCE_BODY})`, 'g'), (found) => plain[found]);
}

function writtenValue(shown: string, quote: string): string {
  const escaped = shown
    .replace(new RegExp(`&(?!${REFERENCE_BODY})`, 'g'), '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll(quote, quote === '"' ? '&quot;' : '&#39;');
  return quote + escaped + quote;
}

/** Sets an attribute, keeping its place and its kind of quote. `true` writes the name alone. */
export function setAttribute(
  tag: StartTag,
  existing: Attribute | undefined,
  name: string,
  value: string | true,
): TextChange {
  const assignment = value === true ? '' : `=${writtenValue(value, existing?.quote || '"')}`;
  if (existing) return { from: existing.from + existing.name.length, to: existing.to, insert: assignment };
  const end = endOfPart(tag, tag.attributes.length - 1);
  return { from: end, to: end, insert: ` ${name}${assignment}` };
}

/** Takes the space before the attribute with it. */
export function removeAttribute(tag: StartTag, attribute: Attribute): TextChange {
  return { from: endOfPart(tag, tag.attributes.indexOf(attribute) - 1), to: attribute.to, insert: '' };
}

/** Where an attribute ends, or for -1 the tag's name. */
function endOfPart(tag: StartTag, index: number): number {
  return index < 0 ? tag.from + '<'.length + tag.name.length : tag.attributes[index].to;
}
