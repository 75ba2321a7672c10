import { namespaceOf, splitName } from '../../shared/markup/namespaces';
import type { Range } from '../../shared/markup/text';
import type { Fault } from './libxml';
import type { MarkupAnalysis } from './markup-analysis';
import { nameRangeOf } from './markup-tokens';
import type { NestedElement } from './nesting';

/** An enumeration may be listed in full. */
const MESSAGE_LENGTH = 400;

const SUBJECT = /^Element '(?:\{[^}]*\})?([^']*)'(?:, attribute '(?:\{([^}]*)\})?([^']*)')?: (.*)$/s;

/** A fault in a schema has the component for its subject, as in "element decl. 'a', attribute 'type': …". */
const SCHEMA_ATTRIBUTE = /^[^:]*, attribute '([^']*)': /;

/** Finds the text that libxml2 objects to, of which it gives only a path and a sentence. */
export class FaultPlaces {
  private readonly children = new Map<NestedElement | undefined, NestedElement[]>();

  constructor(private readonly markup: MarkupAnalysis) {
    for (const element of markup.elements) {
      if (!this.children.get(element.parent)?.push(element)) this.children.set(element.parent, [element]);
    }
  }

  /** `root` is the element that libxml2 took for the document's. */
  rangeOf({ xpath = '', message }: Fault, root: NestedElement): Range {
    const [, , ...steps] = xpath.split('/');
    const element = this.follow(root, steps);
    const otherwiseNamed = (/@(.+)/.exec(xpath) ?? SCHEMA_ATTRIBUTE.exec(message.replace(/\{[^}]*\}/g, '')))?.[1];
    const [, , namespace, named = otherwiseNamed, cause = ''] = SUBJECT.exec(message) ?? [];
    const attribute = element.start.attributes.find(
      ({ name }) => name === named || (namespace && name.endsWith(`:${named}`)),
    );
    if (attribute) {
      const { from, name, value, valueFrom } = attribute;
      const isAboutName = !value || /is not allowed|No matching global/.test(cause);
      return isAboutName ? { from, to: from + name.length } : { from: valueFrom, to: valueFrom + value.length };
    }
    const isAboutText = /^(\[facet|'|Character content|The (actual|initial) value)/.test(cause);
    return (isAboutText && this.firstText(element)) || nameRangeOf(element.start);
  }

  /** A step counts namesakes. An element in a default namespace is `*`, and counts all its siblings. */
  private follow(root: NestedElement, steps: readonly string[]): NestedElement {
    let element = root;
    for (const step of steps) {
      const [, name, position = 1] = /^([^[]*)(?:\[(\d+)\])?/.exec(step) ?? [];
      const all = this.children.get(element) ?? [];
      const isNamesake = (child: NestedElement): boolean =>
        child.name === name && (splitName(name).prefix !== '' || namespaceOf(child) === '');
      const next = (name === '*' ? all : all.filter(isNamesake))[Number(position) - 1];
      if (!next) break;
      element = next;
    }
    return element;
  }

  /** The first run of an element's own text, without the white space around it. */
  private firstText(element: NestedElement): Range | undefined {
    if (!element.end) return undefined;
    let from = element.start.to;
    for (const child of [...(this.children.get(element) ?? []), undefined]) {
      const run = this.markup.text.slice(from, child?.start.from ?? element.end.from);
      const content = run.replace(/<!--.*?-->/gs, (comment) => ' '.repeat(comment.length));
      const start = content.search(/\S/);
      if (start >= 0) return { from: from + start, to: from + content.trimEnd().length };
      from = (child?.end ?? child?.start)?.to ?? from;
    }
    return undefined;
  }
}

/** A message of libxml2's, with the names that the user sees. */
export function describeFault({ message }: Fault): string {
  const [, element, , attribute, cause = message] = SUBJECT.exec(message.trim()) ?? [];
  const subject = element ? `<${element}>${attribute ? `, attribute ${attribute}` : ''}: ` : '';
  const plain = cause
    .trim()
    .replace(/^\[facet '\w+'\] /, '')
    .replace(/(?<=[\s'(])\{[a-z][\w+.-]*:[^}\s]*\}(?=[\p{L}_])/giu, '')
    .replace(/Expected is (one of )?\( (.*?) \)/, (_, several, names) => `Expected: ${several ?? ''}${names}`)
    .replace(/^Maximum entity amplification.*/s, 'Its entities expand to far more text than it holds.')
    .replace(/^(Invalid input or i|I)nternal error.*/s, 'Validation gave up. A pattern may need too much backtracking.')
    .replace('Missing child element(s).', 'A child element is missing.');
  return subject + (plain.length > MESSAGE_LENGTH ? `${plain.slice(0, MESSAGE_LENGTH)}…` : plain);
}
