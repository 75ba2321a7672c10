import { caretContext } from '../../markup/caret-context';
import type { MarkupDocument } from '../../markup/document';
import type { ContentPosition, MarkupElement } from '../../markup/element';
import { htmlSyntax } from '../../markup/html-syntax';
import { type Bindings, bindingsOf, splitName } from '../../markup/namespaces';
import { type Syntax, xmlSyntax } from '../../markup/syntax';
import type {
  AttributeInfo,
  DefinitionTarget,
  EntityInfo,
  TagInfo,
  ValueSet,
  Vocabulary,
  WordInfo,
} from '../vocabulary';
import { xmlVocabulary } from '../xml';
import { Assessor, type Candidate, ignoresCase } from './assessor';
import { Attributes, writtenName } from './attributes';
import type { TypeModel } from './complex-types';
import type { ElementDeclaration } from './declarations';
import { type SchemaFile, SchemaSet } from './schema-set';
import { documentationOf, editorSetting, isTrue, type SchemaNode, XSI_NAMESPACE } from './schema-tree';
import { SimpleValues, withValueConstraint } from './simple-values';

export interface XsdOptions {
  /** Answers for whatever the schemas do not describe, such as HTML around prefixed controls. */
  readonly host?: Vocabulary;
  /** The local name of the only element to offer as the document's root. */
  readonly root?: string;
}

/** The vocabulary of some schemas. `files` holds them, the main one first, and all that they include and import. */
export function xsdVocabulary(files: readonly SchemaFile[], options: XsdOptions = {}): Vocabulary {
  return new XsdVocabulary(new SchemaSet(files), options.host ?? xmlVocabulary, options.root);
}

function syntaxFor(main: SchemaNode | undefined, host: Vocabulary): Syntax {
  if (!main || host.syntax !== xmlSyntax) return host.syntax;
  const base = isTrue(editorSetting(main, 'ishtmlschema')) ? htmlSyntax : xmlSyntax;
  const caseSensitive = !ignoresCase(main, false);
  return base.caseSensitive === caseSensitive ? base : { ...base, caseSensitive };
}

class XsdVocabulary implements Vocabulary {
  readonly name: string;
  readonly syntax: Syntax;
  readonly words: readonly WordInfo[];
  private readonly inHtml: boolean;
  private readonly assessor: Assessor;
  private readonly simpleValues: SimpleValues;
  private readonly schemaAttributes: Attributes;
  /** A menu is asked for at each keystroke, mostly under the same bindings. */
  private readonly tags = new WeakMap<Bindings, Map<ElementDeclaration, TagInfo>>();

  constructor(
    private readonly schemas: SchemaSet,
    private readonly host: Vocabulary,
    private readonly root: string | undefined,
  ) {
    const [main] = schemas.roots;
    this.name = (main && (editorSetting(main, 'friendlyname') ?? main.attributes.targetNamespace)) || 'XML Schema';
    this.syntax = syntaxFor(main, host);
    this.words = host.words;
    this.inHtml = !host.syntax.caseSensitive;
    this.assessor = new Assessor(schemas, this.inHtml);
    this.simpleValues = new SimpleValues(schemas);
    this.schemaAttributes = new Attributes(schemas, this.assessor, this.simpleValues);
  }

  get entities(): readonly EntityInfo[] {
    return this.host.entities;
  }

  children(position: ContentPosition): readonly TagInfo[] {
    const parent = position.parent && this.assessor.assess(position.parent);
    const model = this.assessor.modelAt(position);
    let bindings = bindingsOf(position.element ?? position.parent);
    const assumed = parent?.assumedNamespace;
    const candidates = model ? this.assessor.candidates(model, position) : this.globalsAt(position, bindings, assumed);
    // The declarations of a tag that is renamed must not rename its siblings-to-be out of their namespace.
    if (model && bindings.get('') !== bindingsOf(position.parent).get('')) bindings = bindingsOf(position.parent);
    const own = [
      ...candidates.filter(({ required }) => required),
      ...candidates.filter(({ required }) => !required),
    ].map(({ declaration, required }): TagInfo => {
      const info = this.offered(declaration, bindings);
      const bare = declaration.namespace === assumed && info.name === declaration.local;
      const requiredAttributes = info.requiredAttributes?.filter(({ name }) => !bare || name !== 'xmlns');
      return { ...info, requiredAttributes, required };
    });
    const hosted = !model || (this.inHtml && parent?.type?.allowsText) ? this.host.children(position) : [];
    const seen = new Set<string>();
    return [...own, ...hosted].filter(({ name }) => !seen.has(name) && seen.add(name));
  }

  tag(element: MarkupElement): TagInfo | undefined {
    const { declaration, type } = this.assessor.assess(element);
    return declaration && type ? this.describe(element.name, declaration, type) : this.host.tag(element);
  }

  attributes(element: MarkupElement): readonly AttributeInfo[] {
    return this.assessor.assess(element).type ? this.schemaAttributes.of(element) : this.host.attributes(element);
  }

  values(element: MarkupElement, attribute?: string): ValueSet | undefined {
    if (attribute !== undefined && /^xmlns(:|$)/.test(attribute)) return this.namespaceValues(attribute);
    const { declaration, chosenType, type } = this.assessor.assess(element);
    if (!type) return this.host.values(element, attribute);
    if (attribute !== undefined) {
      return this.schemaAttributes
        .of(element)
        .find(({ name, node }) => (node ? this.assessor.isNamed(node, name, attribute) : name === attribute))
        ?.values();
    }
    const set = chosenType
      ? this.simpleValues.ofType(chosenType)
      : declaration && this.assessor.declarations.valuesOf(declaration.node, this.simpleValues);
    return withValueConstraint(set, declaration?.node.attributes ?? {});
  }

  tolerates(element: MarkupElement, attribute?: string): boolean {
    const { type, expected } = this.assessor.assess(element);
    if (attribute === undefined) {
      const inDescribedParent = this.assessor.modelAt(element) !== undefined;
      return expected || ((this.inHtml || !inDescribedParent) && this.host.tolerates(element));
    }
    if (!type) return this.host.tolerates(element, attribute);
    const { prefix } = splitName(attribute);
    const namespace = prefix ? bindingsOf(element).get(prefix) : '';
    return namespace === XSI_NAMESPACE || (namespace !== undefined && (type.anyAttribute?.allows(namespace) ?? false));
  }

  definitionAt(document: MarkupDocument, offset: number): DefinitionTarget | undefined {
    const { element, attribute } = caretContext(document, offset);
    if (!element) return undefined;
    const { declaration, type } = this.assessor.assess(element);
    if (!type) return this.host.definitionAt?.(document, offset);
    const uses = attribute && this.schemaAttributes.of(element);
    const node = uses ? uses.find(({ name }) => name === attribute.name)?.node : declaration?.node;
    return node && { file: this.schemas.locationOf(node), from: node.from, to: node.from };
  }

  /** Where no content model applies: the root elements, or those of the namespaces that are in scope. */
  private globalsAt(position: ContentPosition, bindings: Bindings, assumed: string | undefined): Candidate[] {
    const atRoot = !position.parent && this.host === xmlVocabulary;
    if (atRoot && position.previous && this.syntax.caseSensitive) return [];
    const inScope = new Set([...bindings.values(), assumed]);
    return this.assessor.declarations.globals
      .filter(({ node }) => !isTrue(node.attributes.abstract))
      .filter(({ namespace, local }) =>
        atRoot && this.root
          ? local === this.root
          : atRoot
            ? this.schemas.mainNamespaces.has(namespace) || (namespace !== '' && inScope.has(namespace))
            : inScope.has(namespace),
      )
      .map((declaration) => ({ declaration, required: false }));
  }

  /** A declaration as a tag to write. Where no prefix is bound to its namespace, the tag declares it. */
  private offered(declaration: ElementDeclaration, bindings: Bindings): TagInfo {
    const cache = this.tags.get(bindings) ?? new Map<ElementDeclaration, TagInfo>();
    this.tags.set(bindings, cache);
    const cached = cache.get(declaration);
    if (cached) return cached;
    const { declarations, types } = this.assessor;
    const { namespace, local, node } = declaration;
    const name = writtenName(declaration, bindings, 'element');
    const own = name ? bindings : new Map(bindings).set('', namespace);
    const info = {
      ...this.describe(name ?? local, declaration, types.of(declarations.typeOf(node))),
      requiredAttributes: [
        ...(name ? [] : [{ name: 'xmlns', value: namespace }]),
        ...this.schemaAttributes.requiredFor(declaration, own),
      ],
    };
    cache.set(declaration, info);
    return info;
  }

  private describe(name: string, { node }: ElementDeclaration, type: TypeModel): TagInfo {
    const definition = this.assessor.declarations.typeOf(node);
    const childless = type.content === this.assessor.types.models.empty;
    return {
      name,
      content: type.allowsText ? 'text' : childless ? 'empty' : 'elements',
      takesAttributes: type.attributes.length > 0,
      detail: editorSetting(node, 'friendlyname') ?? node.attributes.type,
      documentation:
        documentationOf(node) ?? (typeof definition === 'string' ? undefined : documentationOf(definition)),
    };
  }

  private namespaceValues(attribute: string): ValueSet {
    const names = new Map(
      this.schemas.roots.map((root) => [this.schemas.targetNamespace(root), editorSetting(root, 'friendlyname')]),
    );
    names.delete('');
    const values = [...names].map(([value, detail]) => ({ value, detail }));
    const instance = attribute === 'xmlns' ? [] : [{ value: XSI_NAMESPACE }];
    return { values: attribute === 'xmlns:xsi' ? instance : [...values, ...instance], closed: false };
  }
}
