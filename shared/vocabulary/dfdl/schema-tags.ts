import type { ContentPosition, MarkupElement } from '../../markup/element';
import { splitName } from '../../markup/namespaces';
import type { TagInfo } from '../vocabulary';
import { type AnnotationName, CONSTRUCTS, type ConstructName, namespaceOfConstruct } from './grammar';
import { DFDL, DFDL_SOURCE } from './namespaces';
import { attributeText, holdsAnnotations, roleOf, spellings } from './roles';

/** Laid out on one line, because their content is a value. */
const WITH_TEXT = new Set<ConstructName>([
  'documentation',
  'property',
  'assert',
  'discriminator',
  'setVariable',
  'newVariableInstance',
  'defineVariable',
]);
/** They can hold an annotation, but hardly ever do. */
const USUALLY_EMPTY = new Set<ConstructName>([
  'include',
  'import',
  'enumeration',
  'pattern',
  'boundFacet',
  'countFacet',
  'totalDigits',
]);
const REPEATABLE_ANNOTATIONS = /^(assert|setVariable|newVariableInstance|define.*)$/;

export function schemaTagInfo(name: string, construct: ConstructName): TagInfo {
  const { description, attributes, component, required = [] } = CONSTRUCTS[construct];
  return {
    name,
    content: WITH_TEXT.has(construct) ? 'text' : USUALLY_EMPTY.has(construct) ? 'empty' : 'elements',
    takesAttributes:
      component !== undefined || Object.keys(attributes).some((key) => key !== 'mixed' && key !== 'source'),
    requiredAttributes:
      construct === 'appinfo' ? [{ name: 'source', value: DFDL_SOURCE }] : required.map((key) => ({ name: key })),
    documentation: description,
  };
}

/** The tags that may stand at a place inside a construct. */
export function schemaChildren(parent: MarkupElement, construct: ConstructName, position: ContentPosition): TagInfo[] {
  const annotations = holdsAnnotations(parent) ? annotationChildren(parent, position) : [];
  const slots = CONSTRUCTS[construct].content ?? [];
  const previous = position.previous && splitName(position.previous.name).local;
  const reached = slots.findIndex((slot) => previous !== undefined && Object.hasOwn(slot.accepts, previous));
  const choices = slots
    .filter((slot, index) => index > reached || (index === reached && slot.repeats))
    // Annotations come first in a document, but they are not what is wanted most.
    .sort((a, b) => Number('annotation' in a.accepts) - Number('annotation' in b.accepts))
    .flatMap((slot) => Object.entries(slot.accepts).map(([tag, child]) => ({ tag, child, required: slot.required })))
    .filter(({ child }) => !(/^local\w+Type$/.test(child) && namesItsType(parent)));
  const variants = choices.map(({ tag, child, required }) =>
    spellings(parent, namespaceOfConstruct(child), tag, 'qname').map((name) => ({
      ...schemaTagInfo(name, child),
      required,
    })),
  );
  return [
    ...variants.flatMap((each) => each.slice(0, 1)),
    ...annotations,
    ...variants.flatMap((each) => each.slice(1)),
  ];
}

function namesItsType(element: MarkupElement): boolean {
  return ['type', 'ref', 'base'].some((name) => attributeText(element, name) !== undefined);
}

function annotationChildren(holder: MarkupElement, { previous }: ContentPosition): TagInfo[] {
  const owner = roleOf(holder).construct === 'schema' ? 'schema' : roleOf(holder.parent?.parent).construct;
  const present = new Set<ConstructName | undefined>();
  for (let sibling = previous; sibling; sibling = sibling.previous) present.add(roleOf(sibling).construct);
  const isFree = (name: AnnotationName): boolean => {
    if (name === 'assert') return !present.has('discriminator');
    if (name === 'discriminator' && present.has('assert')) return false;
    return REPEATABLE_ANNOTATIONS.test(name) || !present.has(name);
  };
  return ((owner && CONSTRUCTS[owner].annotations) ?? [])
    .filter(isFree)
    .flatMap((name) => spellings(holder, DFDL, name, 'qname').map((written) => schemaTagInfo(written, name)));
}
