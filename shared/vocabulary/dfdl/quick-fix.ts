import { literal, type SnippetEdit } from '../../completion/snippet';
import { caretContext } from '../../markup/caret-context';
import type { MarkupDocument } from '../../markup/document';
import { DFDL } from './namespaces';
import { annotationsOn, type OutlineNode } from './outline';
import { appliesTo, propertyFacts } from './properties';
import { spellings } from './roles';
import { schemaOf } from './schema-index';
import type { Workspace } from './workspace';

export interface PropertyFix extends SnippetEdit {
  readonly title: string;
}

/** The ways to add a missing property to the component whose start tag is at an offset. Each leaves the caret in the quotes. */
export function missingPropertyFixes(
  workspace: Workspace,
  document: MarkupDocument,
  tagOffset: number,
  property: string,
): PropertyFix[] {
  const facts = propertyFacts(property);
  const { element } = caretContext(document, Math.min(tagOffset + 1, document.text.length));
  if (!facts || !element) return [];
  const node = workspace.nodeOf(document, element);
  const fix = (title: string, { element: tag }: OutlineNode, isAnnotation: boolean): PropertyFix[] => {
    const [name] =
      isAnnotation && facts.namespace === DFDL ? [property] : spellings(tag, facts.namespace, property, 'prefixed');
    const at = tag.attributes.at(-1)?.to ?? tag.from + 1 + tag.name.length;
    return name ? [{ title, from: at, to: at, snippet: ` ${literal(name)}="^"` }] : [];
  };
  const schema = schemaOf(node);
  const format = schema && annotationsOn(schema).find(({ construct }) => construct === 'format');
  return [
    ...fix(`Add ${property} here`, node, node.construct === 'escapeScheme'),
    ...(format && appliesTo(facts, 'format') ? fix(`Add ${property} to the default format`, format, true) : []),
  ];
}
