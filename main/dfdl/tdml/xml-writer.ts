import type { XmlNode } from '../schema/xml';

export type Bindings = ReadonlyMap<string, string>;

export function escapeXml(text: string): string {
  return text.replace(/[&<>"\t\n\r\u0085\u2028]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Writes parts of a TDML file as a document of their own, with each start tag on the line that it had there. */
export class XmlWriter {
  private readonly parts: string[] = [];
  private line = 1;
  private column = 1;

  constructor(
    private readonly bindingsOf: (node: XmlNode) => Bindings = (node) => node.bindings,
    private readonly textOf: (node: XmlNode) => string = (node) => node.text,
  ) {}

  /** Adds markup that has no line break. */
  write(markup: string): void {
    this.parts.push(markup);
    this.column += markup.length;
  }

  /** Adds white space to reach the node's place, unless that is already past. */
  moveTo({ location }: XmlNode): void {
    if (location.line > this.line) {
      this.parts.push('\n'.repeat(location.line - this.line));
      this.line = location.line;
      this.column = 1;
    }
    if (location.line === this.line) this.write(' '.repeat(Math.max(location.column - this.column, 0)));
  }

  writeElement(node: XmlNode, inScope: Bindings, inPlace = true): void {
    const bindings = new Map([...inScope, ['', ''], ...this.bindingsOf(node)]);
    const isDefault = node.namespace === '' || node.namespace === bindings.get('');
    const name = isDefault ? node.name : `${prefixFor(node.namespace, bindings)}:${node.name}`;
    const attributes = [...node.attributes].map(([key, value]) => {
      const qualified = key.replace(/^\{(.*)\}/, (_, namespace) => `${prefixFor(namespace, bindings)}:`);
      return ` ${qualified}="${escapeXml(value)}"`;
    });
    if (inPlace) this.moveTo(node);
    this.write(`<${name}${declarations(bindings, inScope)}${attributes.join('')}>`);
    const text = this.textOf(node);
    if (node.children.length === 0 || text.trim() !== '') this.write(escapeXml(text));
    for (const child of node.children) this.writeElement(child, bindings, inPlace);
    this.write(`</${name}>`);
  }

  toString(): string {
    return this.parts.join('');
  }
}

export function declarations(bindings: Bindings, inScope: Bindings = new Map()): string {
  return [...bindings]
    .filter(([prefix, namespace]) => prefix !== 'xml' && (inScope.get(prefix) ?? '') !== namespace)
    .map(([prefix, namespace]) => ` xmlns${prefix && ':'}${prefix}="${escapeXml(namespace)}"`)
    .join('');
}

/** A prefix bound to the namespace, which is added to the bindings if they have none. */
export function prefixFor(namespace: string, bindings: Map<string, string>): string {
  for (const [prefix, bound] of bindings) {
    if (prefix !== '' && bound === namespace) return prefix;
  }
  let prefix = 'ns';
  while (bindings.has(prefix)) prefix += '_';
  bindings.set(prefix, namespace);
  return prefix;
}
