import type { MarkupElement } from '../markup/element';
import { unescapeXml } from '../markup/escaping';
import { isNamespaceDeclaration } from '../markup/namespaces';
import { nameKey } from '../markup/syntax';
import type { AttributeInfo, ValueInfo, Vocabulary } from './vocabulary';

/** Something in a start tag that the vocabulary does not know. */
export interface UnknownName {
  readonly kind: 'tag' | 'attribute' | 'value';
  readonly name: string;
  /** The index in the element's attributes, unless the tag itself is unknown. */
  readonly attributeIndex?: number;
  /** What could stand there, for a quick fix. */
  readonly known: readonly string[];
}

/** A value with a placeholder or a reference in it is not known until the string is used. */
const PLACEHOLDER = /[{%$&<]/;

interface ValueIndex {
  readonly known: readonly string[];
  readonly exact: ReadonlySet<string>;
  readonly caseless: ReadonlySet<string>;
}

/** An enumeration may have thousands of values, and a document use it thousands of times. */
const indexes = new WeakMap<readonly ValueInfo[], ValueIndex>();

function indexOf(values: readonly ValueInfo[]): ValueIndex {
  let index = indexes.get(values);
  if (!index) {
    const known = values.map(({ value }) => value);
    index = { known, exact: new Set(known), caseless: new Set(known.map((value) => value.toLowerCase())) };
    indexes.set(values, index);
  }
  return index;
}

export function findAttribute(vocabulary: Vocabulary, element: MarkupElement, name: string): AttributeInfo | undefined {
  const key = nameKey(vocabulary.syntax, name);
  return vocabulary.attributes(element).find((info) => nameKey(vocabulary.syntax, info.name) === key);
}

/** What deserves a warning in an element's start tag. The attributes of an unknown tag are not judged. */
export function unknownNames(vocabulary: Vocabulary, element: MarkupElement): UnknownName[] {
  if (!vocabulary.tag(element)) {
    if (vocabulary.tolerates(element)) return [];
    return [{ kind: 'tag', name: element.name, known: vocabulary.children(element).map(({ name }) => name) }];
  }
  return element.attributes.flatMap(({ name, value }, attributeIndex): UnknownName[] => {
    if (!findAttribute(vocabulary, element, name)) {
      if (isNamespaceDeclaration(name) || PLACEHOLDER.test(name) || vocabulary.tolerates(element, name)) return [];
      const known = vocabulary.attributes(element).map((info) => info.name);
      return [{ kind: 'attribute', name, attributeIndex, known }];
    }
    const set = vocabulary.values(element, name);
    if (!set?.closed || !value) return [];
    const { known, exact, caseless } = indexOf(set.values);
    const keys = vocabulary.syntax.caseSensitive ? exact : caseless;
    const text = unescapeXml(value).trim();
    if (PLACEHOLDER.test(text)) return [];
    return (set.list ? text.split(/\s+/) : [text])
      .filter((each) => !keys.has(nameKey(vocabulary.syntax, each)) && !set.alsoValid?.test(each))
      .map((each) => ({ kind: 'value', name: each, attributeIndex, known }));
  });
}
