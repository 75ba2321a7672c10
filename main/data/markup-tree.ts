import { SaxesParser } from 'saxes';
import type { Problem } from '../../shared/checking/problems';
import type { Range } from '../../shared/markup/text';
import { fromXmlSafe } from '../dfdl/infoset/xml-characters';

/** An element of an XML infoset, from its start tag to its end tag. */
export interface MarkupElement extends Range {
  /** Without its prefix. */
  readonly name: string;
  readonly nil: boolean;
  readonly contentFrom: number;
  to: number;
  contentTo: number;
  text: string;
  children: MarkupElement[];
}

/** Most elements are simple, and share this. */
const NO_CHILDREN: MarkupElement[] = [];

/** The root element, or the first thing that keeps the text from being XML. */
export function readMarkup(xml: string): MarkupElement | Problem {
  const parser = new SaxesParser();
  const open: MarkupElement[] = [];
  let root: MarkupElement | undefined;
  let closed: MarkupElement | undefined;
  let fault: Problem | undefined;
  const tagStart = (): number => xml.lastIndexOf('<', parser.position - 1);
  const addText = (text: string): void => {
    const element = open.at(-1);
    if (element?.children === NO_CHILDREN) element.text += fromXmlSafe(text);
  };
  parser.on('opentag', ({ name, attributes }) => {
    const end = parser.position;
    const element: MarkupElement = {
      name: name.slice(name.indexOf(':') + 1),
      nil: isNil(attributes),
      from: tagStart(),
      contentFrom: end,
      contentTo: end,
      to: end,
      text: '',
      children: NO_CHILDREN,
    };
    const parent = open.at(-1);
    if (!parent) root = element;
    else if (parent.children === NO_CHILDREN) parent.children = [element];
    else parent.children.push(element);
    open.push(element);
  });
  parser.on('closetag', ({ isSelfClosing }) => {
    closed = open.pop();
    if (!closed || isSelfClosing) return;
    closed.contentTo = tagStart();
    closed.to = parser.position;
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', (error) => {
    const reason = error.message.replace(/^\d+:\d+: /, '');
    const unclosed = /^unexpected close tag/.test(reason) ? closed : /^unclosed tag/.test(reason) && open.at(-1);
    fault = unclosed
      ? malformed(unclosed.from, unclosed.contentFrom, `<${unclosed.name}> has no matching end tag.`)
      : malformed(Math.max(0, parser.position - 1), parser.position, `The markup is not well-formed: ${reason}`);
    throw error;
  });
  try {
    parser.write(xml).close();
  } catch (error) {
    if (!fault) throw error;
  }
  return fault ?? (root as MarkupElement);
}

function isNil(attributes: Record<string, string>): boolean {
  for (const name in attributes) if (name.endsWith(':nil')) return /^\s*(true|1)\s*$/.test(attributes[name]);
  return false;
}

function malformed(from: number, to: number, message: string): Problem {
  return { from, to, severity: 'error', id: 'malformed-infoset', message };
}

/** The element at a path such as `/file/record[3]/name`, or the nearest one above it that the markup has. */
export function elementAtPath(root: MarkupElement, path: string): MarkupElement {
  let element = root;
  for (const step of path.split('/').slice(2)) {
    const [name, position = '1'] = step.split(/[[\]]/);
    let left = Number(position);
    const child = element.children.find((each) => each.name === name && --left === 0);
    if (!child) break;
    element = child;
  }
  return element;
}

/** What to underline for an element: its value, or failing that its start tag. */
export function underlineOf({ from, contentFrom, contentTo, children }: MarkupElement): Range {
  const hasValue = children.length === 0 && contentFrom < contentTo;
  return hasValue ? { from: contentFrom, to: contentTo } : { from, to: contentFrom };
}
