import type { CompletionRequest, PivotItem } from '../../completion/pivot-item';
import type { MarkupDocument } from '../../markup/document';
import type { Range } from '../../markup/text';
import type { Highlight, Hover, Vocabulary } from '../vocabulary';
import { bodyStart, type Construct, readConstruct, readConstructs } from './constructs';
import { DIRECTIVES } from './directives';
import { expressionItems } from './expression-items';
import { highlightsOf } from './highlights';
import { Libraries, type Library } from './libraries';
import { outlineOf } from './outline';
import { scopeAfter } from './scope';
import { findCallable, type Site, signatureOf } from './site';
import { argumentItems, nameItems } from './tag-items';

export interface FreeMarkerOptions {
  /** The vocabulary of the markup that the template writes. */
  readonly host: Vocabulary;
  readonly libraries?: readonly Library[];
  /** Parsed JSON. Only its structure matters. */
  readonly dataModel?: unknown;
}

const constructsByDocument = new WeakMap<MarkupDocument, readonly Construct[]>();

/** A definition anywhere in a template counts everywhere, so each version of it is read whole, once. */
function constructsOf(document: MarkupDocument): readonly Construct[] {
  const constructs = constructsByDocument.get(document) ?? readConstructs(document.text);
  constructsByDocument.set(document, constructs);
  return constructs;
}

/** FreeMarker on top of another vocabulary, which answers for everything outside FreeMarker's own constructs. */
export function freeMarkerVocabulary({ host, libraries = [], dataModel }: FreeMarkerOptions): Vocabulary {
  const known = new Libraries(libraries);
  const siteAt = (document: MarkupDocument, offset: number, trigger: Site['trigger']): Site | undefined => {
    const constructs = constructsOf(document);
    const index = constructs.findIndex(({ from, to, closer }) => from < offset && offset < to + (closer ? 0 : 1));
    if (index < 0) return undefined;
    const outline = outlineOf(constructs);
    const scope = scopeAfter(constructs.slice(0, index), dataModel);
    return {
      construct: constructs[index],
      offset,
      trigger,
      scope,
      own: known.own(outline),
      namespaces: known.namespaces(outline),
    };
  };
  return {
    name: `FreeMarker, ${host.name}`,
    syntax: { ...host.syntax, skipEmbedded: (reader, offset) => readConstruct(reader, offset)?.to ?? offset },
    entities: host.entities,
    words: host.words,
    children: (position) => host.children(position),
    tag: (element) => host.tag(element),
    attributes: (element) => host.attributes(element),
    values: (element, attribute) => host.values(element, attribute),
    tolerates: (element, attribute) => host.tolerates(element, attribute),
    completeEmbedded(request: CompletionRequest): readonly PivotItem[] | undefined {
      const site = siteAt(request.document, request.context.offset, request.trigger);
      return site ? itemsAt(site) : host.completeEmbedded?.(request);
    },
    hoverEmbedded(document: MarkupDocument, offset: number): Hover | undefined {
      const site = siteAt(document, offset, 'explicit');
      return site ? hoverOf(site) : host.hoverEmbedded?.(document, offset);
    },
    highlightEmbedded(document: MarkupDocument, range: Range): Highlight[] {
      return constructsOf(document)
        .filter(({ from, to }) => from < range.to && to > range.from)
        .flatMap(highlightsOf);
    },
  };
}

function itemsAt(site: Site): PivotItem[] {
  const { construct, offset } = site;
  const { opener, from, to, closer } = construct;
  if (opener === '<#--' || offset < from + opener.length || offset > to - closer.length) return [];
  if (opener === '${') return expressionItems(site);
  if (offset <= bodyStart(construct)) return nameItems(site);
  if (opener === '</#' || opener === '</@') return [];
  const inCall = opener === '<@' ? argumentItems(site) : undefined;
  return inCall?.exclusive ? inCall.items : [...(inCall?.items ?? []), ...expressionItems(site)];
}

function hoverOf(site: Site): Hover | undefined {
  const { construct, offset } = site;
  const { opener, name, from } = construct;
  const range = { from: from + opener.length, to: bodyStart(construct) };
  if (offset > range.to || name === '') return undefined;
  const title = `${opener}${name}>`;
  if (opener.endsWith('#'))
    return { ...range, title, documentation: DIRECTIVES.get(name.toLowerCase())?.documentation };
  const macro = findCallable(site, name);
  return macro && { ...range, title, detail: signatureOf(macro), documentation: macro.documentation };
}
