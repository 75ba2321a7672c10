import type { MarkupDocument } from '../../markup/document';
import type { ScannedElement } from '../../markup/scanner';
import { attributeOf, closest, Outline, type OutlineNode } from './outline';
import { SchemaIndex, schemaOf } from './schema-index';
import type { DfdlSources } from './sources';

/** The edited file among the schemas that it uses. Each text is read once, when it is first asked about. */
export class Workspace {
  private readonly edited = new WeakMap<MarkupDocument, Outline>();
  private readonly included = new Map<string, Outline>();
  private readonly indexes = new WeakMap<OutlineNode, SchemaIndex>();

  constructor(readonly sources: DfdlSources) {}

  nodeOf(document: MarkupDocument, element: ScannedElement): OutlineNode {
    const outline = this.edited.get(document) ?? new Outline(this.sources.file, document);
    this.edited.set(document, outline);
    return outline.nodeOf(element);
  }

  /** The definitions that a node can use: those of its schema, or of the model of its test case. */
  indexAt(node: OutlineNode): SchemaIndex | undefined {
    const schema = schemaOf(node) ?? this.modelOf(node);
    if (!schema) return undefined;
    const index =
      this.indexes.get(schema) ?? new SchemaIndex(schema, (reference) => this.follow(reference, 'schemaLocation'));
    this.indexes.set(schema, index);
    return index;
  }

  /** The schema of the test case that a node is in. */
  modelOf(node: OutlineNode): OutlineNode | undefined {
    const testCase = closest(node, ({ tdml }) => tdml?.endsWith('TestCase') ?? false);
    const model = testCase && attributeOf(testCase, 'model');
    if (!model) return undefined;
    const embedded = testCase.parent?.children.find(
      (each) => each.tdml === 'defineSchema' && attributeOf(each, 'name') === model,
    );
    return embedded ?? this.follow(testCase, 'model');
  }

  /** The root of the file that an attribute names. */
  follow(node: OutlineNode, attribute: string): OutlineNode | undefined {
    const location = attributeOf(node, attribute);
    const { links, texts } = this.sources;
    const file = links.find((link) => link.from === node.outline.file && link.location === location)?.file;
    if (file === undefined || !Object.hasOwn(texts, file)) return undefined;
    const outline = this.included.get(file) ?? Outline.of(file, texts[file]);
    this.included.set(file, outline);
    return outline.root;
  }
}
