import type { Property } from './bindings';
import { schemaError } from './errors';
import type { XmlNode } from './xml';

/** Checks the properties that suit a kind of component only in some places. */
export function checkPropertyPlacement(component: XmlNode, bindings: ReadonlyMap<string, Property>): void {
  const owner = component.parent?.name;
  const branchKey = bindings.get('choiceBranchKey') ?? bindings.get('choiceBranchKeyRanges');
  if (branchKey && (owner === 'schema' || owner === 'group')) {
    const place = owner === 'schema' ? 'a global element' : `the ${component.name} of a global group`;
    misplaced(branchKey, `cannot be on ${place}. Put it on the reference in the choice`);
  }
  const hidden = bindings.get('hiddenGroupRef');
  if (!hidden) return;
  if (component.children.some((child) => child.name !== 'annotation')) {
    misplaced(hidden, 'needs a sequence that is otherwise empty');
  }
  if (owner === 'complexType' || owner === 'group') {
    misplaced(hidden, `cannot be on the outermost sequence of xs:${owner}. Wrap it in another sequence`);
  }
}

function misplaced({ name, node }: Property, fault: string): never {
  return schemaError('misplaced-property', `${name} ${fault}.`, node.location, name);
}
