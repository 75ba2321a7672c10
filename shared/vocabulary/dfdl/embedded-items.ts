import { attributeItems } from '../../completion/attribute-items';
import type { CompletionRequest, PivotItem } from '../../completion/pivot-item';
import { tagItems } from '../../completion/tag-items';
import { attributeValueItems, textValueItems } from '../../completion/value-items';
import type { MarkupDocument } from '../../markup/document';
import type { ValueSet, Vocabulary } from '../vocabulary';
import { dfdlEntityItems } from './entity-items';
import { expressionItems } from './expression-items';
import { expressionSpot } from './expression-paths';
import type { OutlineNode } from './outline';
import { explain, scopeAt } from './property-hover';
import { referenceKindAt, referenceValues } from './references';
import { roleOf } from './roles';
import { valueSet } from './schema-attributes';
import { componentOf } from './scoping';
import { enclosingInfoset, infosetPlace, infosetTags, infosetValues, tdmlTargets } from './tdml';
import { isUsedBy, typeFamilyOf } from './type-families';
import type { Workspace } from './workspace';
import { propertyAt } from './written-properties';

const PREFIX_USE = /<([\w.-]+):|\s([\w.-]+):[\w.-]+=|(?:type|base|[rR]ef)=["']([\w.-]+):/g;

/** The items that depend on the rest of the document and on the schemas that it uses. */
export function embeddedItems(workspace: Workspace, request: CompletionRequest): PivotItem[] | undefined {
  const { document, context, trigger } = request;
  const spot = expressionSpot(document, context);
  if (spot) {
    // After a space or an operator nearly anything may follow, so the menu waits for a letter.
    if (trigger === 'typing' && spot.typed === '' && !spot.isVariable && spot.steps.length === 0) return [];
    const node = workspace.nodeOf(document, spot.element);
    const index = workspace.indexAt(node);
    return index && expressionItems(index, node, spot);
  }
  const entities = dfdlEntityItems(request);
  if (entities.length > 0) return [...attributeValueItems(request), ...entities];
  if (context.place === 'attribute-value') return namedValueItems(workspace, request);
  if (context.place === 'attribute-name') return propertyItems(workspace, request);
  return context.place === 'tag-name' || context.place === 'text' ? infosetItems(workspace, request) : undefined;
}

function answering(request: CompletionRequest, answers: Partial<Vocabulary>): CompletionRequest {
  return { ...request, vocabulary: { ...request.vocabulary, ...answers } };
}

/** The names of definitions, properties and schema files, and in TDML of models, roots and configurations. */
function namedValueItems(workspace: Workspace, request: CompletionRequest): PivotItem[] | undefined {
  const { element, attribute } = request.context;
  if (!element || !attribute) return undefined;
  const kind = referenceKindAt(element, attribute.name);
  const { construct, tdml } = roleOf(element);
  const { name } = attribute;
  const offer = (set: ValueSet | undefined): PivotItem[] | undefined =>
    set && attributeValueItems(answering(request, { values: () => set }));
  const { locations = [] } = workspace.sources;
  if (construct && name === 'schemaLocation') return offer(valueSet(locations, false));
  const isPropertyName = construct === 'property' && name === 'name';
  if (!kind && !tdml && !isPropertyName) return undefined;
  const node = workspace.nodeOf(request.document, element);
  if (isPropertyName) {
    const applies = appliesAt(workspace, node);
    return attributeValueItems(request).filter(({ label }) => applies(label));
  }
  const index = kind && workspace.indexAt(node);
  if (index)
    return offer({ values: referenceValues(index, node, name, kind), closed: false, list: name === 'memberTypes' });
  const files = name === 'model' ? locations.filter((location) => !location.startsWith('/org/apache/daffodil/')) : [];
  return offer(valueSet([...new Set([...(tdmlTargets(workspace, node, name)?.keys() ?? []), ...files])], false));
}

/** The attributes, each property with the value that it has now, and without those set in another form. */
function propertyItems(workspace: Workspace, request: CompletionRequest): PivotItem[] | undefined {
  const { element } = request.context;
  if (!element || !roleOf(element).construct) return undefined;
  const node = workspace.nodeOf(request.document, element);
  const scope = scopeAt(workspace, node);
  const applies = appliesAt(workspace, node);
  const declarations = element.parent
    ? []
    : prefixesUsedIn(request.document).map((prefix) => ({ name: `xmlns:${prefix}` }));
  const all = new Map([...request.vocabulary.attributes(element), ...declarations].map((info) => [info.name, info]));
  return attributeItems(answering(request, { attributes: () => [...all.values()] })).flatMap((item) => {
    const facts = item.kind === 'attribute' ? propertyAt(element, item.label) : undefined;
    if (facts && !applies(facts.name)) return [];
    const settings = facts && scope.get(facts.name);
    if (!facts || !settings) return [item];
    if (settings[0].origin === 'here' && settings[0].node !== node) return [];
    return [{ ...item, detail: `"${settings[0].value}"`, documentation: explain(facts, settings) }];
  });
}

/** The prefixes of tags, attributes and QName values, which the root has to declare. */
function prefixesUsedIn(document: MarkupDocument): string[] {
  const uses = document.slice(0, document.text.length).matchAll(PREFIX_USE);
  return [...new Set(Array.from(uses, (match) => match[1] ?? match[2] ?? match[3]))].filter(
    (prefix) => !/^xml/.test(prefix),
  );
}

/** Whether a property has any effect on the type of the component that a node is or annotates. */
function appliesAt(workspace: Workspace, node: OutlineNode): (property: string) => boolean {
  const component = componentOf(node);
  const index = component && workspace.indexAt(component);
  const family = component && index && typeFamilyOf(index, component);
  return (property) => !family || isUsedBy(family, property);
}

function infosetItems(workspace: Workspace, request: CompletionRequest): PivotItem[] | undefined {
  const { parent, place } = request.context;
  const infoset = enclosingInfoset(parent);
  const found = parent && infoset && infosetPlace(workspace, workspace.nodeOf(request.document, infoset), parent);
  if (!found) return undefined;
  if (place === 'tag-name')
    return tagItems(answering(request, { children: (position) => infosetTags(found, position) }));
  const values = infosetValues(found);
  return values && textValueItems(answering(request, { values: () => values }));
}
