import { type CaretContext, caretContext } from '../../markup/caret-context';
import type { MarkupDocument } from '../../markup/document';
import { fragmentAt } from '../../markup/fragment';
import type { DefinitionTarget } from '../vocabulary';
import { elementsAfter, expressionSpot, isNamed } from './expression-paths';
import type { OutlineNode } from './outline';
import { scopeAt } from './property-hover';
import { referenceKindAt } from './references';
import { enclosingInfoset, infosetPlace, tdmlTargets } from './tdml';
import type { Workspace } from './workspace';
import { propertyAt } from './written-properties';

const QNAME_CHARACTER = /[^\s"'=<>]/;

/** Where the name at an offset is defined. A property's name leads to the setting that it overrides. */
export function findDefinition(
  workspace: Workspace,
  document: MarkupDocument,
  offset: number,
): DefinitionTarget | undefined {
  const context = caretContext(document, offset);
  if (context.place === 'attribute-name') return overriddenSetting(workspace, document, context);
  const node = definingNode(workspace, document, context);
  if (!node) return undefined;
  const { from, to } = node.element.attributes.find(({ name }) => name === 'name')?.valueRange ?? node.element;
  return { file: node.outline.file, from, to };
}

function definingNode(workspace: Workspace, document: MarkupDocument, context: CaretContext): OutlineNode | undefined {
  const spot = expressionSpot(document, context);
  if (spot) {
    const node = workspace.nodeOf(document, spot.element);
    const index = workspace.indexAt(node);
    if (spot.isVariable) return index?.find('variable', spot.name, node);
    return index && elementsAfter(index, node, spot.steps).find((element) => isNamed(element, spot.name));
  }

  const { element, attribute, offset } = context;
  if (!element) return undefined;
  const infoset = enclosingInfoset(element.parent);
  if (infoset) return infosetPlace(workspace, workspace.nodeOf(document, infoset), element)?.declaration;
  if (attribute?.value === undefined) return undefined;
  const node = workspace.nodeOf(document, element);
  if (attribute.name === 'schemaLocation') return workspace.follow(node, attribute.name);
  if (node.tdml) return tdmlTargets(workspace, node, attribute.name)?.get(attribute.value.trim());
  const kind = referenceKindAt(element, attribute.name);
  const { from, to } = fragmentAt(document, offset, { backward: QNAME_CHARACTER, forward: QNAME_CHARACTER });
  return kind && workspace.indexAt(node)?.find(kind, document.slice(from, to), node);
}

function overriddenSetting(
  workspace: Workspace,
  document: MarkupDocument,
  { element, attribute }: CaretContext,
): DefinitionTarget | undefined {
  const facts = element && attribute && propertyAt(element, attribute.name);
  const settings = facts && scopeAt(workspace, workspace.nodeOf(document, element)).get(facts.name);
  const setting = settings?.find(({ origin }) => origin !== 'here');
  return setting && { file: setting.node.outline.file, from: setting.offset, to: setting.offset };
}
