import { MalformedInfoset } from './cursor';

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

function resolveReference(reference: string, name: string | undefined): string {
  const code = name && /^#(\d+|x[0-9a-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : undefined;
  if (code !== undefined && code <= 0x10ffff) return String.fromCodePoint(code);
  if (name && Object.hasOwn(ENTITIES, name)) return ENTITIES[name];
  throw new MalformedInfoset(`"${reference}" is not a reference that XML knows. Write &amp; for an ampersand.`);
}

export function normalizeLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

export function resolveReferences(text: string): string {
  return normalizeLineEnds(text).replace(/&(?:([^;&\s]+);)?/g, resolveReference);
}

/** A start tag as it is written. One serves every tag of the same spelling. */
export interface StartTag {
  readonly qualifiedName: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly isEmpty: boolean;
}

const START_TAG = /^<([^\s<>/"'=&!?]+)((?:\s+[^\s<>/"'=]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*(\/?)>$/;
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** Returns undefined if the text is not one whole start tag. */
export function readStartTag(text: string): StartTag | undefined {
  const [, qualifiedName, attributeText, slash] = START_TAG.exec(text) ?? [];
  if (qualifiedName === undefined) return undefined;
  const attributes = new Map<string, string>();
  for (const [, name, doubleQuoted, singleQuoted] of attributeText.matchAll(ATTRIBUTE)) {
    if (attributes.has(name)) throw new MalformedInfoset(`The attribute ${name} is given twice.`);
    attributes.set(name, resolveReferences(doubleQuoted ?? singleQuoted));
  }
  return { qualifiedName, attributes, isEmpty: slash === '/' };
}
