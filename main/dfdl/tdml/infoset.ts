import { toXmlSafe } from '../infoset/xml-characters';
import { parseXml, type XmlNode } from '../schema/xml';
import { readXmlFile } from '../schema/xml-encoding';
import type { ExpectedNode } from './compare-infoset';
import { CaseFailure, childNamed, choose } from './suite';
import { escapeXml, XmlWriter } from './xml-writer';

const XSI = '{http://www.w3.org/2001/XMLSchema-instance}';

/** The root element that an `infoset` holds or names. `locate` finds a file or fails the case. */
export function readInfoset(infoset: XmlNode, locate: (location: string) => string): XmlNode {
  const holder = childNamed(infoset, 'dfdlInfoset');
  if (!holder) throw new CaseFailure('An infoset needs a dfdlInfoset.');
  if (choose('type', holder.attributes.get('type') ?? 'infoset', { infoset: false, file: true })) {
    const file = locate(holder.text.trim());
    return parseXml(readXmlFile(file), file);
  }
  if (holder.children.length !== 1) throw new CaseFailure('A dfdlInfoset needs exactly one root element.');
  return holder.children[0];
}

export function toExpected({ name, text, attributes, children }: XmlNode): ExpectedNode {
  const nil = attributes.get(`${XSI}nil`)?.trim();
  return { name, text, nil: nil === 'true' || nil === '1', children: children.map(toExpected) };
}

/** What is compared of an infoset, an element to a line, so that two can be laid side by side. */
export function showInfoset({ name, text = '', nil, children }: ExpectedNode, indent = ''): string {
  if (nil) return `${indent}<${name} xsi:nil="true"/>\n`;
  const escaped = toXmlSafe(text).replace(/[&<\t\n\r]/g, escapeXml);
  if (children.length === 0) return `${indent}<${name}>${escaped}</${name}>\n`;
  const content = children.map((child) => showInfoset(child, `${indent}  `)).join('');
  return `${indent}<${name}>${text.trim() && escaped}\n${content}${indent}</${name}>\n`;
}

/** The infoset as a document of its own. `blobUri` replaces the text of each element of type `anyURI`. */
export function infosetText(root: XmlNode, blobUri: (location: string) => string = (location) => location): string {
  const isBlob = (node: XmlNode): boolean => /(^|:)anyURI$/.test(node.attributes.get(`${XSI}type`) ?? '');
  const writer = new XmlWriter(undefined, (node) => (isBlob(node) ? blobUri(node.text.trim()) : node.text));
  writer.writeElement(root, new Map());
  return writer.toString();
}
