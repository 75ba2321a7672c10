import { unescapeXml } from '../../markup/escaping';
import { CONSTRUCTS, isAnnotationName } from './grammar';
import { annotationsOn, attributeOf, type OutlineNode, textOf } from './outline';
import type { PropertyFacts } from './properties';
import { type SchemaIndex, schemaOf } from './schema-index';
import { propertyAt } from './written-properties';

/** One place where a property is given a value. */
export interface Setting {
  readonly value: string;
  readonly node: OutlineNode;
  /** The offset of the attribute or the `dfdl:property`, in the file of `node`. */
  readonly offset: number;
}

export interface ScopedSetting extends Setting {
  /** Such as `the default format`. */
  readonly origin: string;
}

type Settings = Map<string, Setting>;

/** The component that a format annotation or a `dfdl:property` belongs to. A `dfdl:format` stands for itself. */
export function componentOf(node: OutlineNode): OutlineNode | undefined {
  const holder = node.construct === 'property' ? node.parent : node;
  if (!holder?.construct || !CONSTRUCTS[holder.construct].component) return undefined;
  const standsAlone =
    !isAnnotationName(holder.construct) || holder.construct === 'format' || holder.construct === 'escapeScheme';
  return standsAlone ? holder : holder.parent?.parent?.parent;
}

/** The properties on a component or a `dfdl:format`, in all three forms. */
export function propertiesWrittenOn(component: OutlineNode): Settings {
  const settings: Settings = new Map();
  const add = (facts: PropertyFacts | undefined, { value, node, offset }: Setting): void => {
    if (!facts) return;
    const { replacedBy } = facts;
    if (replacedBy && settings.has(replacedBy.name)) return;
    settings.set(replacedBy?.name ?? facts.name, { value: replacedBy?.values?.[value] ?? value, node, offset });
  };
  for (const node of [component, ...annotationsOn(component)]) {
    for (const { name, value, from } of node.element.attributes) {
      if (value) add(propertyAt(node.element, name), { value: unescapeXml(value), node, offset: from });
      else if (value === '' && takesEmpty(node, name))
        add(propertyAt(node.element, name), { value, node, offset: from });
    }
    for (const child of node.children.filter(({ construct }) => construct === 'property')) {
      add(propertyAt(child.element, undefined), { value: textOf(child), node: child, offset: child.element.from });
    }
  }
  return settings;
}

/** For an enumeration or a number, empty quotes only mean that the value is still to be typed. */
function takesEmpty(node: OutlineNode, attribute: string): boolean {
  return !/^(enum|count|integer|encoding)$/.test(propertyAt(node.element, attribute)?.kind ?? '');
}

/** For each property in scope on a component, all its settings. The one in effect is first. */
export function settingsInScope(index: SchemaIndex, component: OutlineNode): Map<string, ScopedSetting[]> {
  const scope = new Map<string, ScopedSetting[]>();
  const visited = new Set<OutlineNode>();
  const collect = (holder: OutlineNode | undefined, origin: string, through: string): void => {
    if (!holder || visited.has(holder)) return;
    visited.add(holder);
    const settings = propertiesWrittenOn(holder);
    for (const [name, setting] of settings) {
      if (name !== 'ref') scope.set(name, [...(scope.get(name) ?? []), { ...setting, origin }]);
    }
    const ref = settings.get('ref');
    const format = ref && index.find('format', ref.value, ref.node);
    if (format) collect(format.children[0], `the format ${attributeOf(format, 'name')}${through}`, through);
  };

  const chain = referenceChain(index, component);
  for (const node of chain) collect(node, node === component ? 'here' : describe(node), '');
  if (component.construct && isAnnotationName(component.construct)) return scope;
  for (const node of chain.reverse()) {
    const schema = schemaOf(node);
    const format = schema && annotationsOn(schema).find(({ construct }) => construct === 'format');
    collect(format, 'the default format', ', through the default format');
  }
  return scope;
}

/** A component and those whose properties combine with its own, nearest first. */
export function referenceChain(index: SchemaIndex, component: OutlineNode): OutlineNode[] {
  const chain: OutlineNode[] = [];
  for (let node: OutlineNode | undefined = component; node && !chain.includes(node); node = nextInChain(index, node)) {
    chain.push(node);
  }
  return chain;
}

function nextInChain(index: SchemaIndex, node: OutlineNode): OutlineNode | undefined {
  if (node.construct === 'groupReference') {
    const definition = index.find('group', attributeOf(node, 'ref'), node);
    return definition?.children.find(({ construct }) => construct !== 'annotation');
  }
  if (node.construct === 'localElement' && attributeOf(node, 'ref'))
    return index.find('element', attributeOf(node, 'ref'), node);
  const holder = node.children.find(({ construct }) => construct === 'restriction') ?? node;
  const named = index.find('type', attributeOf(holder, 'type') ?? attributeOf(holder, 'base'), holder);
  if (named) return named.construct === 'globalSimpleType' ? named : undefined;
  return holder.children.find(({ construct }) => construct === 'localSimpleType');
}

function describe(node: OutlineNode): string {
  const name = attributeOf(node, 'name');
  if (node.construct === 'globalElement') return `the element ${name}`;
  if (node.construct?.endsWith('SimpleType')) return name ? `the type ${name}` : 'its simple type';
  return `the group ${node.parent && attributeOf(node.parent, 'name')}`;
}
