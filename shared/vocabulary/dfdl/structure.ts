import { attributeOf, closest, type OutlineNode } from './outline';
import type { SchemaIndex } from './schema-index';
import { propertiesWrittenOn } from './scoping';

export function isElement({ construct }: OutlineNode): boolean {
  return construct === 'localElement' || construct === 'globalElement';
}

/** The declaration of an element, which for a reference is the global element. */
export function declarationOf(index: SchemaIndex, element: OutlineNode): OutlineNode {
  return index.find('element', attributeOf(element, 'ref'), element) ?? element;
}

/** The global element, type or group that a node takes its content from. */
function referencedBy(index: SchemaIndex, node: OutlineNode, hidden: boolean): OutlineNode | undefined {
  if (node.construct === 'groupReference') return index.find('group', attributeOf(node, 'ref'), node);
  if (node.construct === 'restriction') return index.find('type', attributeOf(node, 'base'), node);
  if (isElement(node)) {
    return index.find('element', attributeOf(node, 'ref'), node) ?? index.find('type', attributeOf(node, 'type'), node);
  }
  const group = hidden && node.construct === 'modelSequence' && propertiesWrittenOn(node).get('hiddenGroupRef');
  return group ? index.find('group', group.value, group.node) : undefined;
}

/** The declarations of the elements directly inside an element. Hidden ones exist only for expressions. */
export function childElements(
  index: SchemaIndex,
  element: OutlineNode,
  { hidden }: { hidden: boolean },
): OutlineNode[] {
  const found = new Set<OutlineNode>();
  const seen = new Set<OutlineNode>();
  const enter = (node: OutlineNode): void => {
    if (seen.has(node)) return;
    seen.add(node);
    const referenced = referencedBy(index, node, hidden);
    if (referenced) enter(referenced);
    for (const child of node.children) {
      if (child.construct === 'localElement') found.add(declarationOf(index, child));
      else if (child.construct !== 'annotation') enter(child);
    }
  };
  enter(element);
  return [...found];
}

const userTables = new WeakMap<SchemaIndex, Map<OutlineNode, OutlineNode[]>>();

/** The nodes that refer to a global definition. */
function usersOf(index: SchemaIndex, definition: OutlineNode): OutlineNode[] {
  let table = userTables.get(index);
  if (!table) {
    table = new Map();
    const pending = index.schemas;
    for (const node of pending) {
      for (const child of node.children) pending.push(child);
      const referenced = referencedBy(index, node, true);
      if (referenced) table.set(referenced, [...(table.get(referenced) ?? []), node]);
    }
    userTables.set(index, table);
  }
  return table.get(definition) ?? [];
}

/** The elements that a node is part of, itself if it is one. A global type or group is part of all its users. */
export function owningElements(index: SchemaIndex, node: OutlineNode, seen = new Set<OutlineNode>()): OutlineNode[] {
  const owner = closest(node, (each) => isElement(each) || each.parent?.construct === 'schema');
  if (!owner || seen.has(owner)) return [];
  seen.add(owner);
  return isElement(owner) ? [owner] : usersOf(index, owner).flatMap((user) => owningElements(index, user, seen));
}

/** The elements that `..` can mean from an element. */
export function parentElements(index: SchemaIndex, element: OutlineNode): OutlineNode[] {
  const places = element.construct === 'globalElement' ? usersOf(index, element) : [element];
  const seen = new Set<OutlineNode>();
  return places.flatMap(({ parent }) => (parent ? owningElements(index, parent, seen) : []));
}
