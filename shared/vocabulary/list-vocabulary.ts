import type { ContentPosition, MarkupElement } from '../markup/element';
import { isVoid, nameKey, type Syntax } from '../markup/syntax';
import type { VocabularyList } from './list-format';
import type { AttributeInfo, EntityInfo, TagInfo, ValueSet, Vocabulary, WordInfo } from './vocabulary';

/** The flat tables of a vocabulary list, laid over another vocabulary. */
export class ListVocabulary implements Vocabulary {
  readonly name: string;
  readonly syntax: Syntax;
  readonly words: readonly WordInfo[];
  private readonly tags: ReadonlyMap<string, TagInfo>;

  constructor(
    private readonly list: VocabularyList,
    private readonly base: Vocabulary,
  ) {
    this.name = list.name ?? base.name;
    this.syntax = base.syntax;
    const words = list.words.map(({ word, after = [], pivot, snippet, documentation }) => {
      return { word, after, pivot: pivot ?? (after.length > 0 ? '.' : ''), snippet, documentation };
    });
    this.words = [...words, ...base.words];
    this.tags = new Map(list.tags.map((tag) => [this.key(tag.name), this.describe(tag)]));
  }

  get entities(): readonly EntityInfo[] {
    return this.base.entities;
  }

  children(position: ContentPosition): readonly TagInfo[] {
    return [
      ...this.tags.values(),
      ...this.base.children(position).filter(({ name }) => !this.tags.has(this.key(name))),
    ];
  }

  tag(element: MarkupElement): TagInfo | undefined {
    return this.tags.get(this.key(element.name)) ?? this.base.tag(element);
  }

  attributes(element: MarkupElement): readonly AttributeInfo[] {
    const own = this.attributesOf(element.name);
    const all = [...own.filter(({ required }) => required), ...own, ...this.base.attributes(element)];
    return this.distinct<AttributeInfo>(all, ({ name }) => this.key(name));
  }

  values(element: MarkupElement, attribute?: string): ValueSet | undefined {
    const inherited = this.base.values(element, attribute);
    if (attribute === undefined) return inherited;
    const key = this.key(attribute);
    const own = this.list.values.filter((row) => this.key(row.attribute) === key && this.applies(row, element.name));
    if (own.length === 0) return inherited;
    const declared = this.attributesOf(element.name).find(({ name }) => this.key(name) === key);
    return {
      ...inherited,
      values: this.distinct([...own, ...(inherited?.values ?? [])], ({ value }) => value),
      closed: declared ? !declared.anyValue : (inherited?.closed ?? false),
    };
  }

  tolerates(element: MarkupElement, attribute?: string): boolean {
    return this.base.tolerates(element, attribute);
  }

  private describe({ name, documentation, empty }: VocabularyList['tags'][number]): TagInfo {
    const attributes = this.attributesOf(name);
    const inherited = this.base.tag({ name, attributes: [] });
    return {
      name,
      documentation: documentation ?? inherited?.documentation,
      content: empty || isVoid(this.syntax, name) ? 'empty' : (inherited?.content ?? 'text'),
      takesAttributes: attributes.length > 0 || (inherited?.takesAttributes ?? false),
      requiredAttributes: attributes.filter(({ required, flag }) => required && !flag).map(({ name }) => ({ name })),
    };
  }

  private attributesOf(tagName: string): VocabularyList['attributes'] {
    return this.list.attributes.filter((row) => this.applies(row, tagName));
  }

  private applies({ tags }: { readonly tags?: readonly string[] | undefined }, tagName: string): boolean {
    return !tags?.length || tags.some((each) => this.key(each) === this.key(tagName));
  }

  private distinct<Row>(rows: readonly Row[], keyOf: (row: Row) => string): Row[] {
    const seen = new Set<string>();
    return rows.filter((row) => !seen.has(keyOf(row)) && seen.add(keyOf(row)));
  }

  private key(name: string): string {
    return nameKey(this.syntax, name);
  }
}
