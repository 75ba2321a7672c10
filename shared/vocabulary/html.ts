import htmlData from '@vscode/web-custom-data/data/browsers.html-data.json';
import { characterEntities } from 'character-entities';
import { lineage, type MarkupElement } from '../markup/element';
import { htmlSyntax } from '../markup/html-syntax';
import * as facts from './html-facts';
import type { AttributeInfo, EntityInfo, TagInfo, ValueSet, Vocabulary } from './vocabulary';

interface DataEntry {
  readonly name: string;
  readonly description?: string | { readonly value: string };
  readonly valueSet?: string;
}

const data = htmlData as {
  readonly tags: readonly (DataEntry & { readonly attributes: readonly DataEntry[] })[];
  readonly globalAttributes: readonly DataEntry[];
  readonly valueSets: readonly { readonly name: string; readonly values: readonly DataEntry[] }[];
};

/** The data's name for the value set of an attribute that takes no value. */
const FLAG = 'v';

interface HtmlAttribute extends AttributeInfo {
  readonly valueSet: string | undefined;
}

/** The data's Markdown as plain text. */
function documentationOf({ description }: DataEntry): string | undefined {
  return (typeof description === 'object' ? description.value : description)
    ?.replace(/\[([^\]]*)\]\((?:[^()"]|"[^"]*"|\([^()]*\))*\)/g, '$1')
    .replace(/`|\*\*/g, '')
    .replace(/^\* +/gm, '• ')
    .replace(/(?<=^|\s)_([^_\n]+[^\s_])_(?=[\s.,:;]|$)/g, '$1');
}

/** The entries, with the named ones moved to the front in that order. */
function preferring<Entry extends { readonly name: string }>(names: readonly string[], all: readonly Entry[]): Entry[] {
  const first = names.flatMap((name) => all.find((entry) => entry.name === name) ?? []);
  return [...first, ...all.filter(({ name }) => !names.includes(name))];
}

function attributeOf(entry: DataEntry): HtmlAttribute {
  const { name, valueSet } = entry;
  return { name, valueSet, flag: valueSet === FLAG, documentation: documentationOf(entry) };
}

/** Its tables are built on first use, so that loading the module costs little. */
class HtmlVocabulary implements Vocabulary {
  readonly name = 'HTML';
  readonly syntax = htmlSyntax;
  readonly words = [];
  private entityList?: readonly EntityInfo[];
  private tagList?: readonly TagInfo[];
  private tagsByName?: ReadonlyMap<string, TagInfo>;
  private globalAttributes?: readonly HtmlAttribute[];
  private readonly attributesByTag = new Map<string, readonly HtmlAttribute[]>();

  get entities(): readonly EntityInfo[] {
    this.entityList ??= preferring(
      facts.COMMON_ENTITIES,
      Object.entries(characterEntities)
        .map(([name, text]) => ({ name, text }))
        .sort((a, b) => Number(a.name < 'a') - Number(b.name < 'a')),
    );
    return this.entityList;
  }

  private get tags(): readonly TagInfo[] {
    this.tagList ??= preferring(
      facts.COMMON_TAGS,
      [...data.tags].sort((a, b) => (a.name < b.name ? -1 : 1)),
    ).map((entry) => ({
      name: entry.name,
      content: htmlSyntax.voidElements.has(entry.name)
        ? 'empty'
        : facts.CONTAINERS.has(entry.name)
          ? 'elements'
          : 'text',
      takesAttributes: entry.attributes.some(({ name }) => !facts.OBSOLETE_ATTRIBUTES.has(name)),
      documentation: documentationOf(entry),
    }));
    return this.tagList;
  }

  children({ parent }: { readonly parent?: MarkupElement | undefined }): readonly TagInfo[] {
    const usual = parent && facts.USUAL_CHILDREN.get(parent.name.toLowerCase());
    return usual ? preferring(usual, this.tags) : this.tags;
  }

  tag(element: MarkupElement): TagInfo | undefined {
    this.tagsByName ??= new Map(this.tags.map((info) => [info.name, info]));
    return this.tagsByName.get(element.name.toLowerCase());
  }

  attributes(element: MarkupElement): readonly HtmlAttribute[] {
    this.globalAttributes ??= preferring(['class', 'id', 'style', 'title'], data.globalAttributes).map(attributeOf);
    const name = this.tag(element)?.name;
    if (!name) return element.name.includes('-') ? this.globalAttributes : [];
    let attributes = this.attributesByTag.get(name);
    if (!attributes) {
      const own = data.tags.find((tag) => tag.name === name)?.attributes.map(attributeOf) ?? [];
      const all = [...own, ...this.globalAttributes];
      attributes = all.filter((each) => all.find((other) => other.name === each.name) === each);
      this.attributesByTag.set(name, attributes);
    }
    return attributes;
  }

  values(element: MarkupElement, attribute?: string): ValueSet | undefined {
    const name = attribute?.toLowerCase();
    const info = name && this.attributes(element).find((each) => each.name === name);
    if (!info) return undefined;
    const list = facts.LIST_ATTRIBUTES.has(name);
    const extra = facts.EXTRA_VALUES.get(`${element.name.toLowerCase()}.${name}`) ?? facts.EXTRA_VALUES.get(name);
    if (extra) return { values: extra.map((value) => ({ value })), closed: false, list };
    const set = data.valueSets.find((each) => each.name === (info.valueSet ?? name));
    return (
      set && {
        values: set.values.map((entry) => ({ value: entry.name, documentation: documentationOf(entry) })),
        closed: !facts.OPEN_VALUE_SETS.has(set.name),
        // A target may name any frame; only the names with an underscore are keywords.
        alsoValid: set.name === 'target' ? /^[^_]/ : undefined,
        list,
      }
    );
  }

  tolerates(element: MarkupElement, attribute?: string): boolean {
    const name = (attribute ?? element.name).toLowerCase();
    const listed = attribute
      ? facts.OBSOLETE_ATTRIBUTES.has(name) || /^(data-|aria-|on[a-z]+$|xml:)/.test(name)
      : facts.OBSOLETE_TAGS.has(name) || name.includes('-');
    return listed || lineage(element).some((each) => /^(svg|math)$/i.test(each.name));
  }
}

export const htmlVocabulary: Vocabulary = new HtmlVocabulary();
