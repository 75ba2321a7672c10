import type { SchemaLine } from '../../../shared/debug/steps';
import type { ElementTerm, Term } from '../plan/term';
import type { XmlNode } from '../schema/xml';

/** Which terms a line of a schema stands for. */
export class TermIndex {
  private readonly termsByNode = new Map<XmlNode, Term[]>();
  /** In document order. A file that is included into two namespaces has two lists. */
  private readonly documents: readonly { readonly file: string; readonly nodes: readonly XmlNode[] }[];

  constructor(root: ElementTerm) {
    this.documents = root.compilation.schemas.documents.map(({ file, root }) => ({
      file,
      nodes: withDescendants(root),
    }));
    const terms = new Set<Term>([root]);
    for (const term of terms) {
      for (const node of new Set(nodesOf(term))) {
        const known = this.termsByNode.get(node);
        if (known) known.push(term);
        else this.termsByNode.set(node, [term]);
      }
      for (const inner of term.kind !== 'element' ? term.children : term.group ? [term.group] : []) terms.add(inner);
    }
  }

  /** The terms that start on a line, or else those that the last tag before it belongs to. */
  termsAt({ file, line }: SchemaLine): Term[] {
    return this.documents.flatMap((document) => {
      if (document.file !== file) return [];
      const starting = document.nodes.filter((node) => node.location.line === line && this.termsByNode.has(node));
      if (starting.length > 0) return starting.flatMap((node) => this.termsByNode.get(node) ?? []);
      let node = document.nodes.filter(({ location }) => location.line <= line).at(-1);
      while (node && !this.termsByNode.has(node)) node = node.parent;
      return (node && this.termsByNode.get(node)) ?? [];
    });
  }
}

function withDescendants(node: XmlNode): XmlNode[] {
  return [node, ...node.children.flatMap(withDescendants)];
}

/** Where a term is written: where it is used, and the global declarations and types that it refers to. */
function nodesOf(term: Term): XmlNode[] {
  if (term.kind === 'element') return [term.node, term.declaration, ...(term.simpleType?.chain ?? [])];
  const model = term.children[0]?.node.parent ?? term.node;
  const isNamed = model.parent?.attributes.has('name') === true;
  return [term.node, model, ...(isNamed && model.parent ? [model.parent] : [])];
}
