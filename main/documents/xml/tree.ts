import { SaxesParser } from 'saxes';
import type { TextChange } from '../../../shared/markup/text';
import { fileErrorAt } from '../file-error';
import { insertion } from '../formats/format';
import { indentAt, leadLike } from '../formats/lines';
import { MAX_NESTING } from '../limits';
import type { SourceText } from '../source-text';
import { escapeAttribute } from './escapes';

export interface XmlElement {
  readonly name: string;
  readonly localName: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent: XmlElement | undefined;
  readonly children: XmlElement[];
  /** The comment on the line above. */
  readonly comment: string | undefined;
  readonly selfClosing: boolean;
  readonly from: number;
  readonly contentFrom: number;
  contentTo: number;
  to: number;
}

/** A well-formed XML file, with each element's place in the text. */
export interface XmlFile {
  readonly source: SourceText;
  readonly root: XmlElement;
  /** The names of the entities that its DOCTYPE declares. */
  readonly entities: ReadonlySet<string>;
}

export function readXml(source: SourceText): XmlFile {
  const { text } = source;
  const parser = new SaxesParser();
  // Blank lines above the declaration are not XML, but they are harmless and people leave them.
  const skipped = Math.max(0, text.search(/[^ \t\r\n]/));
  const position = (): number => skipped + parser.position;
  const entities = new Set<string>();
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let comment: { text: string; end: number } | undefined;

  parser.on('error', ({ message }) => {
    const reason = `This is not well-formed XML: ${message.replace(/^\d+:\d+: /, '').replace(/\.?$/, '.')}`;
    throw fileErrorAt('malformed-file', source, Math.max(0, position() - 1), reason);
  });
  parser.on('doctype', (doctype) => {
    for (const [, name] of doctype.matchAll(/<!ENTITY\s+([^\s%]+)/g)) {
      if (name in parser.ENTITIES) continue;
      entities.add(name);
      parser.ENTITIES[name] = `&${name};`;
    }
  });
  parser.on('comment', (content) => {
    const ownsLine = indentAt(text, text.lastIndexOf('<!--', position() - 3)) !== undefined;
    comment = ownsLine ? { text: content.trim(), end: text.indexOf('>', position() - 1) + 1 } : undefined;
  });
  parser.on('opentag', ({ name, attributes, isSelfClosing }) => {
    const end = position();
    const from = text.lastIndexOf('<', end - 1);
    if (open.length >= MAX_NESTING) {
      throw fileErrorAt('limit-exceeded', source, from, `The XML is nested more than ${MAX_NESTING} levels deep.`);
    }
    const parent = open.at(-1);
    const element: XmlElement = {
      name,
      localName: name.slice(name.indexOf(':') + 1),
      attributes,
      parent,
      children: [],
      comment: comment && /^(\r\n?|\n)?[ \t]*$/.test(text.slice(comment.end, from)) ? comment.text : undefined,
      selfClosing: isSelfClosing,
      from,
      contentFrom: end,
      contentTo: end,
      to: end,
    };
    comment = undefined;
    parent?.children.push(element);
    root ??= element;
    open.push(element);
  });
  parser.on('closetag', () => {
    const element = open.pop() as XmlElement;
    element.to = position();
    if (!element.selfClosing) element.contentTo = text.lastIndexOf('<', element.to - 1);
  });
  parser.write(text.slice(skipped)).close();
  return { source, root: root as XmlElement, entities };
}

export function childNamed(element: XmlElement, localName: string): XmlElement | undefined {
  return element.children.find((child) => child.localName === localName);
}

export function replaceContent(element: XmlElement, content: string): TextChange {
  if (!element.selfClosing) return { from: element.contentFrom, to: element.contentTo, insert: content };
  return { from: element.to - '/>'.length, to: element.to, insert: `>${content}</${element.name}>` };
}

export function setAttribute({ source }: XmlFile, element: XmlElement, name: string, value: string): TextChange {
  const startTag = source.text.slice(element.from, element.contentFrom);
  for (const match of startTag.matchAll(/\s([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g)) {
    if (match[1] !== name) continue;
    const to = element.from + match.index + match[0].length - 1;
    return { from: to - match[2].length + 2, to, insert: escapeAttribute(source, value, match[2][0]) };
  }
  return insertion(element.from + 1 + element.name.length, ` ${name}="${escapeAttribute(source, value)}"`);
}

/** Adds an element after a sibling, laid out like it. A tab at the start of a line stands for one level of depth. */
export function insertAfter(file: XmlFile, sibling: XmlElement, lines: readonly string[]): TextChange {
  const comment = /[ \t]*<!--[^\r\n]*?-->(?=[ \t]*[\r\n])/y;
  comment.lastIndex = sibling.to;
  const at = comment.test(file.source.text) ? comment.lastIndex : sibling.to;
  return insertion(at, layOut(file, leadLike(file.source, sibling.from), lines));
}

export function appendChild(file: XmlFile, parent: XmlElement, lines: readonly string[]): TextChange {
  const last = parent.children.at(-1);
  if (last) return insertAfter(file, last, lines);
  const lead = leadLike(file.source, parent.from);
  const child = layOut(file, lead && lead + indentUnit(file), lines);
  const content = file.source.text.slice(parent.contentFrom, parent.contentTo).trimEnd();
  return replaceContent(parent, content + child + lead);
}

function layOut(file: XmlFile, lead: string, lines: readonly string[]): string {
  const unit = lead && indentUnit(file);
  return lines.map((line) => lead + line.replace(/^\t+/, (tabs) => unit.repeat(tabs.length))).join('');
}

function indentUnit({ source, root }: XmlFile): string {
  return (root.children[0] && indentAt(source.text, root.children[0].from)) || '  ';
}
