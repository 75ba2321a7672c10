import { caretContext } from '../../markup/caret-context';
import type { MarkupDocument } from '../../markup/document';
import type { Hover } from '../vocabulary';
import { CONSTRUCTS } from './grammar';
import type { OutlineNode } from './outline';
import { appliesTo, type PropertyFacts, propertyFacts } from './properties';
import { componentOf, type ScopedSetting, settingsInScope } from './scoping';
import type { Workspace } from './workspace';
import { propertyAt } from './written-properties';

/** What a hover over a component's tag sums up: the properties that decide its shape in the data. */
const SUMMARY = [
  'representation',
  'encoding',
  'lengthKind',
  'length',
  'lengthUnits',
  'occursCountKind',
  'initiator',
  'terminator',
  'sequenceKind',
  'separator',
  'separatorPosition',
  'separatorSuppressionPolicy',
  'choiceLengthKind',
  'escapeSchemeRef',
];

/** The properties in scope on the component that a node is or annotates. */
export function scopeAt(workspace: Workspace, node: OutlineNode): Map<string, ScopedSetting[]> {
  const component = componentOf(node);
  const index = component && workspace.indexAt(component);
  return component && index ? settingsInScope(index, component) : new Map();
}

/** Explains the property or the component at an offset, with the values in effect and where they come from. */
export function propertyHover(workspace: Workspace, document: MarkupDocument, offset: number): Hover | undefined {
  const { place, element, attribute } = caretContext(document, offset);
  if (!element) return undefined;
  if (place === 'tag-name') return componentHover(workspace, workspace.nodeOf(document, element));
  if (!attribute) return undefined;
  const facts =
    propertyAt(element, attribute.name) ?? (attribute.name === 'name' ? propertyAt(element, undefined) : undefined);
  if (!facts) return undefined;
  const settings = scopeAt(workspace, workspace.nodeOf(document, element)).get(facts.replacedBy?.name ?? facts.name);
  const { from, to } = attribute;
  return { from, to, title: facts.name, detail: describeValues(facts), documentation: explain(facts, settings ?? []) };
}

function componentHover(workspace: Workspace, node: OutlineNode): Hover | undefined {
  const construct = node.construct && CONSTRUCTS[node.construct];
  const component = construct?.component;
  if (!component) return undefined;
  const scope = scopeAt(workspace, node);
  const lines = SUMMARY.flatMap((name) => {
    const [setting] = scope.get(name) ?? [];
    const facts = propertyFacts(name);
    return setting?.value && facts && appliesTo(facts, component) ? [`${name}=${describeSetting(setting)}`] : [];
  });
  const { name, from } = node.element;
  const documentation = [construct.description, lines.join('\n')].filter(Boolean).join('\n\n');
  return { from: from + 1, to: from + 1 + name.length, title: `<${name}>`, documentation };
}

export function explain(facts: PropertyFacts, [effective, overridden]: readonly ScopedSetting[]): string {
  if (facts.name === 'ref') return facts.description;
  const lines = [`${facts.description}\n`, effective ? `In effect: ${describeSetting(effective)}` : 'It is not set.'];
  if (overridden) lines.push(`Instead of: ${describeSetting(overridden)}`);
  return lines.join('\n');
}

function describeValues({ kind, values, allowsExpression }: PropertyFacts): string | undefined {
  return kind === 'enum' ? [...values, ...(allowsExpression ? ['{ expression }'] : [])].join(' | ') : undefined;
}

function describeSetting({ value, origin, node, offset }: ScopedSetting): string {
  if (origin === 'here') return `"${value}", set here`;
  const { file, document } = node.outline;
  const line = document.slice(0, offset).split('\n').length;
  return `"${value}", from ${origin} (${file.split(/[\\/]/).pop()}:${line})`;
}
