import type { ContentPosition, MarkupElement } from '../../markup/element';
import { type Bindings, bindingsOf, splitName } from '../../markup/namespaces';
import { ComplexTypes, type Term, type TypeModel } from './complex-types';
import type { Model } from './content-model';
import { Declarations, type ElementDeclaration } from './declarations';
import { type ExpandedName, nameKeyOf, type SchemaSet } from './schema-set';
import { editorSetting, isTrue, rootOf, type SchemaNode, XSI_NAMESPACE } from './schema-tree';

/** What the schemas make of an element in a document. */
export interface Assessment {
  readonly declaration: ElementDeclaration | undefined;
  /** The type that `xsi:type` names. */
  readonly chosenType: SchemaNode | undefined;
  readonly type: TypeModel | undefined;
  /** What its parent allows after it. */
  readonly rest: Model<Term> | undefined;
  /** Its parent's content model has a place for it. */
  readonly expected: boolean;
  /** The namespace that names without a prefix are taken to be in, where the root element left out its `xmlns`. */
  readonly assumedNamespace: string | undefined;
}

/** A child that may come next. */
export interface Candidate {
  readonly declaration: ElementDeclaration;
  readonly required: boolean;
}

/** More of the following siblings than this seldom change what fits before them. */
const FOLLOWING_LIMIT = 64;

/** Of the siblings that are only passed on the way, one in so many is kept: a `WeakMap` of millions takes seconds to grow. */
const CACHE_SPACING = 32;

/** Follows a document's elements through the schemas. Each element is assessed from its parent and sibling. */
export class Assessor {
  readonly declarations: Declarations;
  readonly types: ComplexTypes;
  private readonly cache = new WeakMap<MarkupElement, Assessment>();
  private readonly caseless: ReadonlySet<SchemaNode>;

  /** `inHtml`: the schemas' elements stand inside HTML, so case is ignored and names without a prefix are HTML's. */
  constructor(
    private readonly schemas: SchemaSet,
    private readonly inHtml: boolean,
  ) {
    this.declarations = new Declarations(schemas);
    this.types = new ComplexTypes(schemas, this.declarations);
    this.caseless = new Set(schemas.roots.filter((root) => ignoresCase(root, inHtml)));
  }

  assess(element: MarkupElement): Assessment {
    // Loops, because an element may have more ancestors or siblings than the call stack has room for.
    const { known, unknown } = this.backToKnown(element, 'parent');
    let assessment = known;
    for (const each of unknown) assessment = this.assessChild(each, assessment);
    return assessment as Assessment;
  }

  /** What the parent allows at a place, or nothing if the schemas do not describe the parent. */
  modelAt({ parent, previous }: ContentPosition): Model<Term> | undefined {
    if (!parent) return undefined;
    return previous ? this.assess(previous).rest : this.assess(parent).type?.content;
  }

  /** The children that the model allows next and that leave room for the siblings which follow. */
  candidates(model: Model<Term>, position: ContentPosition): Candidate[] {
    const { models } = this.types;
    const assumed = position.parent && this.assess(position.parent).assumedNamespace;
    const bindings = bindingsOf(position.parent);
    const following = (position.following?.() ?? []).slice(0, FOLLOWING_LIMIT).map((name) => expand(name, bindings));
    const run = (start: Model<Term>): Model<Term> =>
      following.reduce((rest, name) => this.after(rest, name, assumed), start);
    const fits = (start: Model<Term>): boolean => run(models.relaxed(start)) !== models.impossible;
    const filters = following.length > 0 && fits(model);
    const satisfied = run(model) !== models.impossible && following.length > 0;
    const declarations = models.first(model).flatMap((term) => {
      if (term.kind === 'element') return [term];
      return term.offersGlobals ? this.declarations.globals.filter(({ namespace }) => term.allows(namespace)) : [];
    });
    const verdicts = new Map<Model<Term>, boolean>();
    return declarations.flatMap((declaration) => {
      const rest = this.after(model, declaration, undefined);
      if (!verdicts.has(rest)) verdicts.set(rest, !filters || fits(rest));
      if (!verdicts.get(rest) || isTrue(declaration.node.attributes.abstract)) return [];
      return [{ declaration, required: !satisfied && rest.shortest < model.shortest }];
    });
  }

  /** Whether a local name in a document is the one that a node declares. */
  isNamed(node: SchemaNode, declared: string, written: string): boolean {
    if (declared === written) return true;
    return (
      this.caseless.size > 0 && this.caseless.has(rootOf(node)) && declared.toLowerCase() === written.toLowerCase()
    );
  }

  /** The nearest assessment along a link, and the elements after it up to the given one. */
  private backToKnown(
    element: MarkupElement,
    link: 'parent' | 'previous',
  ): { known: Assessment | undefined; unknown: MarkupElement[] } {
    const unknown: MarkupElement[] = [];
    let known: Assessment | undefined;
    for (let each: MarkupElement | undefined = element; each; each = each[link]) {
      known = this.cache.get(each);
      if (known) break;
      unknown.push(each);
    }
    return { known, unknown: unknown.reverse() };
  }

  private assessChild(element: MarkupElement, parent: Assessment | undefined): Assessment | undefined {
    const { known, unknown } = this.backToKnown(element, 'previous');
    let assessment = known;
    for (const [index, each] of unknown.entries()) {
      assessment = this.compute(each, parent, assessment);
      if ((unknown.length - 1 - index) % CACHE_SPACING === 0) this.cache.set(each, assessment);
    }
    return assessment;
  }

  private compute(
    element: MarkupElement,
    parent: Assessment | undefined,
    previous: Assessment | undefined,
  ): Assessment {
    const { models } = this.types;
    const name = expand(element.name, bindingsOf(element));
    const assumedNamespace = parent ? parent.assumedNamespace : this.omittedNamespace(name);
    const termIn = (model: Model<Term>): Term | undefined => {
      const terms = models.first(model).filter((term) => this.matches(term, name, assumedNamespace));
      return terms.find(({ kind }) => kind === 'element') ?? terms[0];
    };
    let rest = parent && (previous ? previous.rest : parent.type?.content);
    let term = rest && termIn(rest);
    if (rest && term) {
      rest = this.after(rest, name, assumedNamespace);
    } else if (rest && parent?.type) {
      // A child that comes too early skips what is missing. One that has no place leaves the model as it is.
      const skipped = this.skipTo(rest, name, assumedNamespace);
      term = termIn(models.relaxed(rest)) ?? termIn(models.relaxed(parent.type.content));
      if (skipped !== models.impossible) rest = skipped;
    }
    const declaration =
      term?.kind === 'element'
        ? term
        : this.declarations.globals.find((global) => this.matches(global, name, assumedNamespace));
    const chosenType = this.chosenType(element, assumedNamespace);
    const reference = chosenType ?? (declaration && this.declarations.typeOf(declaration.node));
    let type = reference && this.types.of(reference);
    if (type && isTrue(instanceAttribute(element, 'nil'))) type = { ...type, content: models.empty };
    return { declaration, chosenType, type, rest, expected: term !== undefined, assumedNamespace };
  }

  /** The model after a child for which required children before it are missing; those after it stay required. */
  private skipTo(model: Model<Term>, name: ExpandedName, assumed: string | undefined): Model<Term> {
    const { models } = this.types;
    const parts = model.kind === 'sequence' ? model.parts : [model];
    for (const [index, part] of parts.entries()) {
      const rest = this.after(models.relaxed(part), name, assumed);
      if (rest !== models.impossible) return models.group('sequence', [rest, ...parts.slice(index + 1)]);
    }
    return models.impossible;
  }

  private after(model: Model<Term>, name: ExpandedName, assumed: string | undefined): Model<Term> {
    return this.types.models.after(model, `${nameKeyOf(name)} ${assumed}`, (term) => this.matches(term, name, assumed));
  }

  private matches(term: Term, { namespace, local }: ExpandedName, assumed: string | undefined): boolean {
    if (term.kind === 'wildcard') return term.allows(namespace);
    const inNamespace = term.namespace === namespace || (namespace === '' && term.namespace === assumed);
    return inNamespace && this.isNamed(term.node, term.local, local);
  }

  private omittedNamespace(root: ExpandedName): string | undefined {
    if (root.namespace !== '') return undefined;
    const html = this.schemas.roots.find((schema) => isTrue(editorSetting(schema, 'ishtmlschema')));
    if (html) return this.schemas.targetNamespace(html) || undefined;
    const named = this.declarations.globals.filter(({ node, local }) => this.isNamed(node, local, root.local));
    return this.inHtml || named.some(({ namespace }) => namespace === '') ? undefined : named[0]?.namespace;
  }

  private chosenType(element: MarkupElement, assumed: string | undefined): SchemaNode | undefined {
    const written = instanceAttribute(element, 'type');
    if (!written) return undefined;
    const { namespace, local } = expand(written, bindingsOf(element));
    return this.schemas.global('type', { namespace: namespace || (assumed ?? ''), local });
  }
}

export function ignoresCase(schema: SchemaNode, inHtml: boolean): boolean {
  const setting = editorSetting(schema, 'iscasesensitive');
  return setting === undefined ? inHtml || isTrue(editorSetting(schema, 'ishtmlschema')) : !isTrue(setting);
}

/** A prefix that is not declared gets a namespace that no schema has. */
function expand(name: string, bindings: Bindings): ExpandedName {
  const { prefix, local } = splitName(name);
  return { namespace: bindings.get(prefix) ?? `undeclared ${prefix}`, local };
}

function instanceAttribute(element: MarkupElement, local: string): string | undefined {
  const attribute = element.attributes.find(
    ({ name }) => name.endsWith(`:${local}`) && bindingsOf(element).get(splitName(name).prefix) === XSI_NAMESPACE,
  );
  return attribute?.value?.trim();
}
