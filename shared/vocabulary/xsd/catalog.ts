import { MarkupDocument } from '../../markup/document';
import { attributeValue, lineage, type MarkupElement } from '../../markup/element';
import { unescapeXml } from '../../markup/escaping';
import { splitName } from '../../markup/namespaces';
import { xmlSyntax } from '../../markup/syntax';

/** An OASIS XML catalog. What it gives are absolute URLs, which may or may not be files. */
export interface Catalog {
  /** Where a namespace name or a schema location is to be found, if this catalog says. */
  resolve(name: string): string | undefined;
  /** The catalogs to ask when this one does not say. */
  readonly next: readonly string[];
}

interface Entry {
  readonly match: 'exact' | 'prefix' | 'suffix';
  readonly key: string;
  readonly target: string;
}

/** For each kind of entry: how it matches, and the attributes with its key and its target. */
const ENTRY_KINDS = new Map<string, readonly [Entry['match'], string, string]>([
  ['uri', ['exact', 'name', 'uri']],
  ['system', ['exact', 'systemId', 'uri']],
  ['public', ['exact', 'publicId', 'uri']],
  ['rewriteURI', ['prefix', 'uriStartString', 'rewritePrefix']],
  ['rewriteSystem', ['prefix', 'systemIdStartString', 'rewritePrefix']],
  ['uriSuffix', ['suffix', 'uriSuffix', 'uri']],
  ['systemSuffix', ['suffix', 'systemIdSuffix', 'uri']],
]);

/** Reads a catalog's text. `url` is the catalog's own, against which relative targets are resolved. */
export function parseCatalog(text: string, url: string): Catalog {
  const entries: Entry[] = [];
  const next: string[] = [];
  for (const { token, after } of new MarkupDocument(text, xmlSyntax).steps()) {
    const element = token.kind === 'start-tag' ? (after.previous ?? after.parent) : undefined;
    if (!element) continue;
    const kind = ENTRY_KINDS.get(splitName(element.name).local);
    const key = kind && attributeValue(element, kind[1]);
    const target = absoluteUrl(element, kind?.[2] ?? 'catalog', url);
    if (target && kind && key) entries.push({ match: kind[0], key: unescapeXml(key), target });
    else if (target && !kind) next.push(target);
  }
  entries.sort((a, b) => b.key.length - a.key.length);
  return { next, resolve: (name) => resolveIn(entries, name) };
}

/** An exact entry wins, then the longest prefix, then the longest suffix. */
function resolveIn(entries: readonly Entry[], name: string): string | undefined {
  const exact = entries.find(({ match, key }) => match === 'exact' && key === name);
  if (exact) return exact.target;
  const rewrite = entries.find(({ match, key }) => match === 'prefix' && name.startsWith(key));
  if (rewrite) return rewrite.target + name.slice(rewrite.key.length);
  return entries.find(({ match, key }) => match === 'suffix' && name.endsWith(key))?.target;
}

/** An entry whose target is no URL is passed over, as catalog processors do. */
function absoluteUrl(element: MarkupElement, attribute: string, catalogUrl: string): string | undefined {
  const written = attributeValue(element, attribute);
  if (written === undefined) return undefined;
  const bases = lineage(element).flatMap((each) => attributeValue(each, 'xml:base') ?? []);
  try {
    return [...bases, written].reduce((base, relative) => new URL(unescapeXml(relative), base).href, catalogUrl);
  } catch {
    return undefined;
  }
}
