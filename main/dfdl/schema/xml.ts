import { SaxesParser } from 'saxes';
import type { SchemaLocation } from '../diagnostics';
import { NODE_BYTES, noteGrowth } from '../run/heap';
import { schemaError } from './errors';
import { MAX_XML_DEPTH } from './limits';
import { isNcName } from './names';

export interface XmlNode {
  /** Empty where the element is in no namespace. */
  readonly namespace: string;
  /** The local name. */
  readonly name: string;
  /** Keyed by `local` or `{namespace}local`. Namespace declarations are not among them. */
  readonly attributes: Map<string, string>;
  readonly children: XmlNode[];
  /** The element's own character data, CDATA included. */
  readonly text: string;
  /** The text without the space that lays it out. Space inside CDATA is kept. */
  readonly body: string;
  readonly parent: XmlNode | undefined;
  readonly location: SchemaLocation;
  /** The namespace bound to a prefix here. The prefix of the default namespace is empty. */
  namespaceOf(prefix: string): string | undefined;
  /** Every prefix in scope here, with its namespace. */
  readonly bindings: ReadonlyMap<string, string>;
}

const PREDEFINED_BINDINGS: ReadonlyMap<string, string> = new Map([['xml', 'http://www.w3.org/XML/1998/namespace']]);

class Element implements XmlNode {
  namespace = '';
  name = '';
  text = '';
  /** The part of the text from the start of the first CDATA section to the end of the last. */
  verbatim: { readonly start: number; readonly end: number } | undefined;
  readonly attributes = new Map<string, string>();
  readonly children: XmlNode[] = [];

  constructor(
    readonly parent: Element | undefined,
    readonly location: SchemaLocation,
    readonly bindings: ReadonlyMap<string, string>,
  ) {}

  get body(): string {
    if (!this.verbatim) return this.text.trim();
    const { start, end } = this.verbatim;
    return this.text.slice(0, start).trimStart() + this.text.slice(start, end) + this.text.slice(end).trimEnd();
  }

  namespaceOf(prefix: string): string | undefined {
    return this.bindings.get(prefix) || undefined;
  }
}

/** Reads an XML document into a tree. Malformed XML is a Schema Definition Error. */
export function parseXml(text: string, file: string): XmlNode {
  // Namespaces are resolved here because saxes' own resolution nearly doubles the time for a large schema.
  const parser = new SaxesParser({ xmlns: false, position: true });
  const locate = createLocator(text, file);
  const here = (): SchemaLocation => ({ file, line: parser.line, column: Math.max(parser.column, 1) });
  let root: Element | undefined;
  let open: Element | undefined;
  let depth = 0;
  const addText = (characters: string): void => {
    if (open) open.text += characters;
  };

  parser.on('error', ({ message }) => {
    // Blank lines above the declaration are not XML, but they are harmless and people leave them.
    if (message.includes('must be at the start') && /^\s*<\?xml\s?$/.test(text.slice(0, parser.position))) return;
    malformed(text.trim() === '' ? 'the file is empty.' : message.replace(/^\d+:\d+: /, ''), here());
  });
  parser.on('doctype', () => {
    schemaError('doctype-not-allowed', 'A DOCTYPE is not allowed, because it could pull in other files.', here());
  });
  parser.on('opentag', (tag) => {
    const location = locate(text.lastIndexOf('<', parser.position - 1));
    if (++depth > MAX_XML_DEPTH) {
      schemaError('limit-exceeded', `The XML is nested more than ${MAX_XML_DEPTH} levels deep.`, location);
    }
    noteGrowth(NODE_BYTES);
    const element = createElement(tag.name, tag.attributes, open, location);
    open?.children.push(element);
    root ??= element;
    open = element;
  });
  parser.on('closetag', () => {
    open = open?.parent;
    depth--;
  });
  parser.on('text', addText);
  parser.on('cdata', (characters) => {
    if (!open) return;
    open.verbatim = { start: open.verbatim?.start ?? open.text.length, end: open.text.length + characters.length };
    addText(characters);
  });
  parser.write(text).close();
  return root ?? malformed('there is no root element.', here());
}

function malformed(reason: string, location: SchemaLocation): never {
  return schemaError('malformed-xml', `The XML is not well-formed: ${reason}`, location);
}

function createElement(
  tagName: string,
  attributes: Record<string, string>,
  parent: Element | undefined,
  location: SchemaLocation,
): Element {
  const inherited = parent?.bindings ?? PREDEFINED_BINDINGS;
  const names = Object.keys(attributes);
  let declared: Map<string, string> | undefined;
  for (const name of names) {
    if (!isDeclaration(name)) continue;
    if (name === 'xmlns:xmlns' || (name === 'xmlns:xml' && attributes[name] !== inherited.get('xml'))) {
      malformed(`${name} declares a reserved prefix.`, location);
    }
    if (name !== 'xmlns' && !isNcName(name.slice('xmlns:'.length))) malformed(`${name} is not a valid name.`, location);
    declared ??= new Map(inherited);
    declared.set(name.slice('xmlns:'.length), attributes[name]);
  }

  const element = new Element(parent, location, declared ?? inherited);
  const colon = tagName.indexOf(':');
  element.name = tagName.slice(colon + 1);
  element.namespace = colon < 0 ? (element.namespaceOf('') ?? '') : boundNamespace(element, tagName.slice(0, colon));
  for (const name of names) {
    if (declared && isDeclaration(name)) continue;
    const key = attributeKey(element, name);
    if (element.attributes.has(key)) malformed(`the attribute ${name} is given twice.`, location);
    element.attributes.set(key, attributes[name]);
  }
  return element;
}

function isDeclaration(attribute: string): boolean {
  return attribute === 'xmlns' || attribute.startsWith('xmlns:');
}

function attributeKey(element: Element, name: string): string {
  const colon = name.indexOf(':');
  return colon < 0 ? name : `{${boundNamespace(element, name.slice(0, colon))}}${name.slice(colon + 1)}`;
}

function boundNamespace(element: Element, prefix: string): string {
  return element.namespaceOf(prefix) ?? malformed(`the prefix "${prefix}" is not declared.`, element.location);
}

/** Turns offsets, which must come in increasing order, into lines and columns. */
function createLocator(text: string, file: string): (offset: number) => SchemaLocation {
  const lineEnd = /\r\n?|\n/g;
  const nextStart = (): number => (lineEnd.test(text) ? lineEnd.lastIndex : Number.POSITIVE_INFINITY);
  let line = 1;
  let lineStart = 0;
  let nextLineStart = nextStart();
  return (offset) => {
    for (; nextLineStart <= offset; nextLineStart = nextStart()) {
      line++;
      lineStart = nextLineStart;
    }
    return { file, line, column: offset - lineStart + 1 };
  };
}
