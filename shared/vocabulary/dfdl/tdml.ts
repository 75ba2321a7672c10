import { type ContentPosition, lineage, type MarkupElement } from '../../markup/element';
import { prefixFor, splitName } from '../../markup/namespaces';
import type { ScannedElement } from '../../markup/scanner';
import type { AttributeInfo, TagInfo, ValueSet } from '../vocabulary';
import { isNamed } from './expression-paths';
import { DAF, TDML } from './namespaces';
import { attributeOf, closest, type OutlineNode } from './outline';
import { prefixesAt, roleOf, spellings } from './roles';
import { valueSet } from './schema-attributes';
import type { SchemaIndex } from './schema-index';
import { referenceChain } from './scoping';
import { childElements } from './structure';
import { TDML_TAGS, type TdmlTagName } from './tdml-grammar';
import { typeFamilyOf } from './type-families';
import type { Workspace } from './workspace';

const WITH_TEXT = new Set<TdmlTagName>(['document', 'documentPart', 'error', 'warning', 'bind', 'tutorial']);

export function tdmlTagInfo(name: string, tag: TdmlTagName): TagInfo {
  const requiredAttributes = tdmlAttributes(tag).filter(({ required }) => required);
  const content = WITH_TEXT.has(tag) ? 'text' : 'elements';
  return {
    name,
    content,
    takesAttributes: requiredAttributes.length > 0,
    requiredAttributes,
    documentation: TDML_TAGS[tag].description,
  };
}

export function tdmlChildren(parent: MarkupElement, tag: TdmlTagName, { previous }: ContentPosition): TagInfo[] {
  const present = new Set<TdmlTagName | undefined>();
  for (let sibling = previous; sibling; sibling = sibling.previous) present.add(roleOf(sibling).tdml);
  const { prefix } = splitName(parent.name);
  const free = (TDML_TAGS[tag].children ?? []).filter((child) => TDML_TAGS[child].repeats || !present.has(child));
  const variants = free.map((child) => {
    const inConfiguration = TDML_TAGS[child].configures ? spellings(parent, DAF, child, 'qname') : [];
    const own = [prefix ? `${prefix}:${child}` : child, ...spellings(parent, TDML, child, 'qname')];
    return [...new Set(inConfiguration.length > 0 ? inConfiguration : own)].map((name) => tdmlTagInfo(name, child));
  });
  return [...variants.map(([first]) => first), ...variants.flatMap((each) => each.slice(1))];
}

export function tdmlAttributes(tag: TdmlTagName): AttributeInfo[] {
  return Object.entries(TDML_TAGS[tag].attributes ?? {}).map(([name, { description, required }]) => ({
    name,
    required,
    documentation: description,
  }));
}

export function tdmlValues(tag: TdmlTagName, attribute: string, encodings: readonly string[]): ValueSet | undefined {
  if (tag === 'documentPart' && attribute === 'encoding') return valueSet(encodings, false);
  const facts = TDML_TAGS[tag].attributes?.[attribute];
  return facts?.values && valueSet(facts.values, !facts.open);
}

/** What an attribute of a TDML tag can name, by name: a model, a root or a configuration. */
export function tdmlTargets(
  workspace: Workspace,
  node: OutlineNode,
  attribute: string,
): Map<string, OutlineNode> | undefined {
  const defined = (tag: TdmlTagName): [string, OutlineNode][] =>
    (node.outline.root?.children ?? [])
      .filter(({ tdml }) => tdml === tag)
      .map((each) => [attributeOf(each, 'name') ?? '', each]);
  if (attribute === 'config' || attribute === 'defaultConfig') return new Map(defined('defineConfig'));
  if (attribute === 'root')
    return new Map(
      workspace
        .indexAt(node)
        ?.all('element')
        .map((each) => [each.name, each.node]),
    );
  if (attribute !== 'model') return undefined;
  const files = (node.parent?.children ?? []).flatMap((testCase): [string, OutlineNode][] => {
    const schema = workspace.follow(testCase, 'model');
    return schema ? [[attributeOf(testCase, 'model') ?? '', schema]] : [];
  });
  return new Map([...defined('defineSchema'), ...files]);
}

/** A place in the infoset of a test case. */
export interface InfosetPlace {
  readonly index: SchemaIndex;
  /** The declaration of the element, unless that is `dfdlInfoset` itself. */
  readonly declaration: OutlineNode | undefined;
  readonly children: readonly OutlineNode[];
}

export function enclosingInfoset(element: ScannedElement | undefined): ScannedElement | undefined {
  return lineage(element).find((each) => roleOf(each).tdml === 'dfdlInfoset');
}

/** Follows the open elements from `dfdlInfoset` down to `element` through the model of the test case. */
export function infosetPlace(
  workspace: Workspace,
  infoset: OutlineNode,
  element: ScannedElement,
): InfosetPlace | undefined {
  const index = workspace.indexAt(infoset);
  if (!index) return undefined;
  const testCase = closest(infoset, (node) => attributeOf(node, 'model') !== undefined);
  const root = testCase && attributeOf(testCase, 'root');
  let children = index
    .all('element')
    .filter(({ name }) => !root || name === root)
    .map(({ node }) => node);
  let declaration: OutlineNode | undefined;
  for (const { name } of lineage(element).slice(infoset.element.depth + 1)) {
    declaration = children.find((child) => isNamed(child, name));
    if (!declaration) return undefined;
    children = childElements(index, declaration, { hidden: false });
  }
  return { index, declaration, children };
}

/** The elements that may come next in an infoset: those after the previous one, and that one if it repeats. */
export function infosetTags(
  { index, declaration, children }: InfosetPlace,
  { parent, previous }: ContentPosition,
): TagInfo[] {
  if (!parent || (!declaration && previous)) return [];
  const last = previous ? children.findIndex((child) => isNamed(child, previous.name)) : -1;
  const prefixes = prefixesAt(parent);
  // How often a global element occurs is said by the reference to it, which is not known here.
  const again = children.filter(
    (child, position) =>
      position === last && (child.construct === 'globalElement' || (attributeOf(child, 'maxOccurs') ?? '1') !== '1'),
  );
  return [...children.slice(last + 1), ...again].map((child) => {
    const { namespace, name } = index.nameOf(child);
    const prefix = prefixFor(prefixes, namespace, 'element');
    return {
      name: prefix ? `${prefix}:${name}` : name,
      content: childElements(index, child, { hidden: false }).length > 0 ? 'elements' : 'text',
      takesAttributes: false,
      detail: attributeOf(child, 'type'),
    };
  });
}

/** The enumerated or boolean values of a simple element in an infoset. */
export function infosetValues({ index, declaration }: InfosetPlace): ValueSet | undefined {
  const lists = (declaration ? referenceChain(index, declaration) : []).map((node) =>
    node.children.flatMap(({ children }) => children).filter(({ construct }) => construct === 'enumeration'),
  );
  if (declaration && typeFamilyOf(index, declaration) === 'boolean') return valueSet(['true', 'false'], false);
  const nearest = lists.find((list) => list.length > 0) ?? [];
  return valueSet(
    nearest.map((facet) => attributeOf(facet, 'value') ?? ''),
    false,
  );
}
