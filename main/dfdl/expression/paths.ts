import { isNumericType } from '../values/primitives';
import { cast } from './casts';
import { schemaError } from './errors';
import type { DynamicContext, ElementInfo, ElementNode, StaticContext } from './host';
import { resolveName } from './names';
import type { Evaluator, Scope } from './operand';
import { requireSingle, type Selection, single } from './selection';
import type { PathSyntax, Step, Syntax } from './syntax';

/** A path so far. While it has only gone up, `levelsUp` says how far, and the whole of it is one jump. */
interface Trail extends Selection {
  readonly levelsUp?: number;
}

const FIRST: Evaluator<number> = () => 1;

function ancestorFinder(levels: number): Selection['find'] {
  if (levels === 0) return (node) => node;
  if (levels === 1) return (node) => node.parent;
  return (node) => {
    let ancestor: ElementNode | undefined = node;
    for (let level = 0; level < levels; level++) ancestor = ancestor?.parent;
    return ancestor;
  };
}

/** The namespaces in which a step without a prefix is looked for, in order. */
function unprefixedNamespaces(schema: StaticContext): string[] {
  const policy = schema.tunable('unqualifiedPathStepPolicy');
  const byDefault = schema.namespaceOf('') ?? '';
  if (policy === 'defaultNamespace') return [byDefault];
  return policy === 'preferDefaultNamespace' ? [byDefault, ''] : [''];
}

/** Where the data decides the count, `maxOccurs` is only validated, so even an optional element can repeat. */
function canRepeat({ isArray, occursCountKind }: ElementInfo): boolean {
  return isArray || (occursCountKind !== undefined && occursCountKind !== 'implicit' && occursCountKind !== 'fixed');
}

function describeMiss(name: string, namesake: ElementInfo | undefined, candidates: readonly ElementInfo[]): string {
  const miss = `No element matches the step '${name}'`;
  if (namesake?.namespace && !name.includes(':')) {
    const remedy = 'Give the step a prefix, or set the tunable unqualifiedPathStepPolicy to defaultNamespace';
    return `${miss}: '${namesake.name}' is in ${namesake.namespace}. ${remedy}`;
  }
  if (namesake) return `${miss}: '${namesake.name}' is in ${namesake.namespace || 'no namespace'}`;
  if (candidates.length === 0) return `${miss}: there are no child elements`;
  return `${miss}; it could be ${[...new Set(candidates.map((candidate) => candidate.name))].join(', ')}`;
}

/** The child of `parent` where several declarations have the step's name. Only one of them may occur. */
function declarationIn(
  parent: ElementNode,
  declarations: readonly ElementInfo[],
  context: DynamicContext,
): ElementInfo | undefined {
  const present = parent.declaration.childElements.filter(
    (child) => declarations.includes(child) && context.child(parent, child, 1),
  );
  if (present.length > 1) schemaError(`The step '${present[0].name}' is ambiguous: several elements have that name`);
  return present[0];
}

function childFinder(from: Trail, declarations: readonly ElementInfo[], index: Evaluator<number>): Selection['find'] {
  const findParent = from.find;
  const [only] = declarations;
  if (declarations.length === 1 && index === FIRST) {
    if (from.levelsUp === 0) return (node, context) => context.child(node, only, 1);
    if (from.levelsUp === 1) return (node, context) => node.parent && context.child(node.parent, only, 1);
  }
  return (node, context) => {
    const parent = findParent(node, context);
    if (!parent) return undefined;
    const declaration = declarations.length === 1 ? only : declarationIn(parent, declarations, context);
    const position = index(node, context);
    return declaration && position >= 1 ? context.child(parent, declaration, position) : undefined;
  };
}

function wholeArray(from: Trail, declarations: readonly ElementInfo[]): Selection {
  const count: Selection['count'] = (node, context) => {
    const parent = from.find(node, context);
    if (!parent) return 0;
    const declaration = declarations.length === 1 ? declarations[0] : declarationIn(parent, declarations, context);
    return declaration ? context.count(parent, declaration) : 0;
  };
  const all: Selection['all'] = (node, context) =>
    Array.from({ length: count(node, context) }).flatMap(
      (_, index) => childFinder(from, declarations, () => index + 1)(node, context) ?? [],
    );
  return { text: from.text, declarations, occurs: 'many', find: childFinder(from, declarations, FIRST), count, all };
}

class PathCompiler {
  /** The context element, then each element around it up to the root. */
  private readonly ancestors: ElementInfo[] = [];

  constructor(
    private readonly path: PathSyntax,
    private readonly scope: Scope,
  ) {
    for (let element = scope.schema.element; element; element = element.parent) this.ancestors.push(element);
  }

  compile(): Selection {
    const { absolute, steps, text } = this.path;
    if (this.ancestors.length === 0) schemaError(`The path '${text}' has no element to start from here`);
    if (absolute && steps[0].axis !== 'child') schemaError(`The path '${text}' must begin with the root's name`);
    let trail = this.ancestor(absolute ? this.ancestors.length - 1 : 0);
    steps.forEach((step, position) => {
      const from = this.currentOccurrence(trail);
      if (step.axis === 'child' && !(absolute && position === 0)) trail = this.down(from, step);
      else trail = this.tested(step.axis === 'parent' ? this.up(from) : from, step);
    });
    return trail;
  }

  private ancestor(levelsUp: number): Trail {
    const { text } = this.path;
    const declaration = this.ancestors[levelsUp] ?? schemaError(`The path '${text}' goes above the root element`);
    return { ...single({ text, declarations: [declaration], occurs: 'once' }, ancestorFinder(levelsUp)), levelsUp };
  }

  /** A path may pass through an array without an index only where it means the occurrence that it stands in. */
  private currentOccurrence(trail: Trail): Trail {
    const levelsUp = trail.occurs === 'many' ? this.ancestors.indexOf(trail.declarations[0]) : -1;
    return levelsUp < 0 ? requireSingle(trail) : this.ancestor(levelsUp);
  }

  private up(from: Trail): Trail {
    if (from.levelsUp !== undefined) return this.ancestor(from.levelsUp + 1);
    const declarations = [...new Set(from.declarations.flatMap((declaration) => declaration.parent ?? []))];
    if (declarations.length === 0) schemaError(`The path '${from.text}' goes above the root element`);
    return single({ ...from, declarations }, (node, context) => from.find(node, context)?.parent);
  }

  private tested(trail: Trail, { name, index }: Step): Trail {
    if (index) schemaError(`In '${trail.text}', only a step down to an array can have an index`);
    if (name) this.named(name, trail.declarations);
    return trail;
  }

  private down(from: Trail, { name = '', index }: Step): Trail {
    const children = from.declarations.flatMap((declaration) => declaration.childElements);
    const declarations = this.named(name, children);
    for (const declaration of declarations) this.scope.schema.noteUse(declaration, 'step');
    const isArray = declarations.some((declaration) => declaration.isArray);
    if (index && !declarations.some(canRepeat)) {
      schemaError(`In '${from.text}', '${name}' is not an array, so it cannot have an index`);
    }
    if (isArray && !index) return wholeArray(from, declarations);
    if (!index && declarations.some(canRepeat)) return { ...wholeArray(from, declarations), occurs: 'optional' };
    const occurs = declarations.some((declaration) => declaration.isOptional || isArray) ? 'optional' : from.occurs;
    return single(
      { ...from, declarations, occurs },
      childFinder(from, declarations, index ? this.index(index) : FIRST),
    );
  }

  /** As in Daffodil, paths inside an index start from the expression's own element, not from the array. */
  private index(syntax: Syntax): Evaluator<number> {
    const operand = this.scope.compile(syntax);
    if (!isNumericType(operand.type)) schemaError(`An index must be an integer, not an xs:${operand.type}`);
    const { evaluate } = cast(operand, 'integer');
    return (node, context) => Number(evaluate(node, context));
  }

  private named(name: string, candidates: readonly ElementInfo[]): ElementInfo[] {
    const { namespace, local } = resolveName(name, this.scope.schema);
    const namesakes = candidates.filter((candidate) => candidate.name === local);
    for (const wanted of namespace === undefined ? unprefixedNamespaces(this.scope.schema) : [namespace]) {
      const matches = namesakes.filter((candidate) => candidate.namespace === wanted);
      if (matches.length > 0) return matches;
    }
    return schemaError(describeMiss(name, namesakes[0], candidates));
  }
}

/** Resolves every step to its declaration, so that nothing is looked up by name at run time. */
export function compilePath(path: PathSyntax, scope: Scope): Selection {
  return new PathCompiler(path, scope).compile();
}
