import { splitName } from '../../markup/namespaces';
import { referencesOf } from './references';
import { parseSchemaTree, rootOf, type SchemaNode } from './schema-tree';

/** A schema document as plain data. */
export interface SchemaFile {
  /** Its path, or any other name that tells it from the others. */
  readonly location: string;
  readonly text: string;
  /**
   * For each `schemaLocation` as written in it, the `location` of the file meant. Without an entry, the file whose
   * location has the longest ending in common with the written one is taken.
   */
  readonly resolved?: Readonly<Record<string, string>>;
}

export interface ExpandedName {
  readonly namespace: string;
  readonly local: string;
}

export type SymbolSpace = 'element' | 'attribute' | 'type' | 'group' | 'attributeGroup';

export function nameKeyOf({ namespace, local }: ExpandedName): string {
  return `{${namespace}}${local}`;
}

function spaceOf({ kind }: SchemaNode): string {
  return kind === 'complexType' || kind === 'simpleType' ? 'type' : kind;
}

/** The global components of some schema documents, by name. */
export class SchemaSet {
  /** The `schema` elements, those of the files that nothing refers to first. */
  readonly roots: SchemaNode[] = [];
  /** The namespaces of the first file and of those that nothing refers to. */
  readonly mainNamespaces = new Set<string>();
  private readonly namespaces = new Map<SchemaNode, string>();
  private readonly locations = new Map<SchemaNode, string>();
  private readonly components = new Map<string, SchemaNode>();
  /** For each component in a `redefine`, the one that it replaces. */
  private readonly originals = new Map<SchemaNode, SchemaNode>();
  private readonly loaded = new Set<string>();
  private readonly trees: ReadonlyMap<SchemaFile, SchemaNode | undefined>;

  constructor(private readonly files: readonly SchemaFile[]) {
    this.trees = new Map(files.map((file) => [file, parseSchemaTree(file.text)]));
    const referenced = new Set(files.flatMap((file) => this.referencedBy(file).map((reference) => reference.file)));
    for (const file of files.filter((each, index) => index === 0 || !referenced.has(each))) {
      const root = this.trees.get(file);
      if (root) this.mainNamespaces.add(root.attributes.targetNamespace ?? '');
      this.load(file, '');
    }
    const used = new Set(this.roots);
    for (const [file, root] of this.trees) {
      if (root && !used.has(root)) this.load(file, '');
    }
  }

  targetNamespace(node: SchemaNode): string {
    return this.namespaces.get(rootOf(node)) ?? '';
  }

  /** The `location` of the file that a node is in. */
  locationOf(node: SchemaNode): string {
    return this.locations.get(rootOf(node)) ?? '';
  }

  globals(space: SymbolSpace): SchemaNode[] {
    return [...this.components.values()].filter((node) => spaceOf(node) === space);
  }

  global(space: SymbolSpace, name: ExpandedName): SchemaNode | undefined {
    return this.components.get(space + nameKeyOf(name));
  }

  /** The name that a QName written in a node stands for. */
  expand(node: SchemaNode, qualifiedName: string): ExpandedName {
    const { prefix, local } = splitName(qualifiedName);
    const bound = node.bindings.get(prefix) ?? '';
    // A schema with no namespace takes on that of the schema which includes it.
    const adopted = bound === '' && !rootOf(node).attributes.targetNamespace;
    return { namespace: adopted ? this.targetNamespace(node) : bound, local };
  }

  /** The component that a QName written in a node refers to. */
  resolve(space: SymbolSpace, node: SchemaNode, qualifiedName: string | undefined): SchemaNode | undefined {
    if (!qualifiedName) return undefined;
    const found = this.global(space, this.expand(node, qualifiedName));
    if (node.kind === 'element' || node.kind === 'attribute') return found;
    // Inside a redefinition, its own name means the component that it replaces.
    for (let outer: SchemaNode | undefined = node; found && outer; outer = outer.parent) {
      const original = this.originals.get(outer);
      if (original?.attributes.name === found.attributes.name && spaceOf(outer) === space) return original;
    }
    return found;
  }

  /** The name that a declaration or definition gives, qualified or not as its form says. */
  nameOf(node: SchemaNode): ExpandedName {
    const { name = '', form, ref } = node.attributes;
    if (ref) return this.expand(node, ref);
    const global = node.parent?.kind === 'schema' || node.parent?.kind === 'redefine';
    const qualified = global || (form ?? rootOf(node).attributes[`${node.kind}FormDefault`]) === 'qualified';
    return { namespace: qualified ? this.targetNamespace(node) : '', local: name };
  }

  private load(file: SchemaFile, includingNamespace: string): void {
    const parsed = this.trees.get(file);
    const namespace = parsed?.attributes.targetNamespace ?? includingNamespace;
    const key = `{${namespace}}${file.location}`;
    if (!parsed || this.loaded.has(key)) return;
    this.loaded.add(key);
    // A file that is included into a second namespace needs nodes of its own there.
    const root = (this.namespaces.has(parsed) && parseSchemaTree(file.text)) || parsed;
    this.namespaces.set(root, namespace);
    this.locations.set(root, file.location);
    this.roots.push(root);
    for (const node of root.children) this.define(node);
    for (const reference of this.referencedBy(file)) this.load(reference.file, reference.imported ? '' : namespace);
    for (const { kind, children } of root.children) {
      if (kind === 'redefine') for (const node of children) this.define(node);
    }
  }

  private define(node: SchemaNode): void {
    if (!node.attributes.name) return;
    const key = spaceOf(node) + nameKeyOf(this.nameOf(node));
    const original = this.components.get(key);
    if (original && node.parent?.kind !== 'redefine') return;
    if (original) this.originals.set(node, original);
    this.components.set(key, node);
  }

  private referencedBy(file: SchemaFile): { file: SchemaFile; imported: boolean }[] {
    const root = this.trees.get(file);
    return (root ? referencesOf(root) : []).flatMap(({ kind, location }) => {
      const target = location && this.fileAt(file.resolved?.[location] ?? location, file);
      return target ? [{ file: target, imported: kind === 'import' }] : [];
    });
  }

  private fileAt(location: string, referrer: SchemaFile): SchemaFile | undefined {
    const wanted = location.split(/[\\/]/).reverse();
    let best: SchemaFile | undefined;
    let bestLength = 0;
    for (const file of this.files) {
      if (file.location === location) return file;
      const segments = file.location.split(/[\\/]/).reverse();
      const difference = wanted.findIndex((segment, index) => segment !== segments[index]);
      const length = difference < 0 ? wanted.length : difference;
      if (file !== referrer && length > bestLength) [best, bestLength] = [file, length];
    }
    return best;
  }
}
