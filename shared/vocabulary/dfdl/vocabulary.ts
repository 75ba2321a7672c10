import { caretContext } from '../../markup/caret-context';
import type { MarkupDocument } from '../../markup/document';
import type { ContentPosition, MarkupElement } from '../../markup/element';
import { splitName } from '../../markup/namespaces';
import type { AttributeInfo, DefinitionTarget, TagInfo, ValueSet, Vocabulary } from '../vocabulary';
import { xmlVocabulary } from '../xml';
import { findDefinition } from './definition';
import { embeddedItems } from './embedded-items';
import { functionHover } from './expression-items';
import { expressionSpot } from './expression-paths';
import { CONSTRUCTS } from './grammar';
import { DFDL, TDML, XSD } from './namespaces';
import { propertyHover } from './property-hover';
import { missingPropertyFixes, type PropertyFix } from './quick-fix';
import { attributeText, EMBEDDED_NAMESPACE, namespaceOfPrefix, roleOf, USUAL_PREFIXES } from './roles';
import { schemaAttributes, schemaValues, valueSet } from './schema-attributes';
import { schemaChildren, schemaTagInfo } from './schema-tags';
import type { DfdlSources } from './sources';
import { tdmlAttributes, tdmlChildren, tdmlTagInfo, tdmlValues } from './tdml';
import { Workspace } from './workspace';

export interface DfdlVocabulary extends Vocabulary {
  /** Go to definition: for a QName, a path step, a variable, a schema location, a model, a root or an infoset's tag. */
  definitionAt(document: MarkupDocument, offset: number): DefinitionTarget | undefined;
  /** Quick fixes for the engine's `missing-property` error, whose location is the `<` at `tagOffset`. */
  fixesForMissingProperty(document: MarkupDocument, tagOffset: number, property: string): PropertyFix[];
}

/** The vocabulary of DFDL schemas and TDML files. Make a new one when the sources change, not when the text does. */
export function createDfdlVocabulary(sources: DfdlSources): DfdlVocabulary {
  const workspace = new Workspace(sources);
  const isTdml = /\.tdml$/i.test(sources.file);
  return {
    ...xmlVocabulary,
    name: isTdml ? 'TDML' : 'DFDL',
    children: (position) => (position.parent || position.previous ? childrenAt(position) : rootTags(isTdml)),
    tag: describeTag,
    attributes: attributesOf,
    values: (element, attribute) => valuesOf(element, attribute, sources.encodings),
    tolerates,
    completeEmbedded: (request) => embeddedItems(workspace, request),
    hoverEmbedded: (document, offset) => {
      const spot = expressionSpot(document, caretContext(document, offset));
      return (spot && functionHover(spot)) ?? propertyHover(workspace, document, offset);
    },
    definitionAt: (document, offset) => findDefinition(workspace, document, offset),
    fixesForMissingProperty: (document, tagOffset, property) =>
      missingPropertyFixes(workspace, document, tagOffset, property),
  };
}

/** A root comes with its namespaces declared, in each of the usual spellings. */
function rootTags(isTdml: boolean): TagInfo[] {
  const declare = (prefix: string, value: string): { name: string; value: string } => ({
    name: prefix ? `xmlns:${prefix}` : 'xmlns',
    value,
  });
  const dfdl = declare('dfdl', DFDL);
  if (isTdml) {
    const requiredAttributes = [declare('tdml', TDML), declare('ex', EMBEDDED_NAMESPACE), declare('xs', XSD), dfdl];
    return [
      { ...tdmlTagInfo('tdml:testSuite', 'testSuite'), requiredAttributes },
      { ...tdmlTagInfo('testSuite', 'testSuite'), requiredAttributes: [declare('', TDML), ...requiredAttributes] },
    ];
  }
  return ['xs', 'xsd', ''].map((prefix) => ({
    ...schemaTagInfo(prefix ? `${prefix}:schema` : 'schema', 'schema'),
    requiredAttributes: [declare(prefix, XSD), dfdl],
  }));
}

function childrenAt(position: ContentPosition): TagInfo[] {
  const { parent } = position;
  const { construct, tdml } = roleOf(parent);
  if (parent && construct) return schemaChildren(parent, construct, position);
  return parent && tdml ? tdmlChildren(parent, tdml, position) : [];
}

function describeTag(element: MarkupElement): TagInfo | undefined {
  const { construct, tdml } = roleOf(element);
  return tdml ? tdmlTagInfo(element.name, tdml) : construct && schemaTagInfo(element.name, construct);
}

function attributesOf(element: MarkupElement): AttributeInfo[] {
  const { construct, tdml } = roleOf(element);
  const own = tdml ? tdmlAttributes(tdml) : construct ? schemaAttributes(element, construct) : [];
  if (element.parent || own.length === 0) return own;
  const prefixes = [...USUAL_PREFIXES.keys(), tdml ? 'ex' : 'tns'].filter((prefix) => tdml || prefix !== 'tdml');
  return [...own, ...prefixes.map((prefix) => ({ name: `xmlns:${prefix}` })), { name: 'xmlns' }];
}

function valuesOf(
  element: MarkupElement,
  attribute: string | undefined,
  encodings: readonly string[],
): ValueSet | undefined {
  const { tdml } = roleOf(element);
  if (attribute === 'xmlns' || attribute?.startsWith('xmlns:')) {
    const usual = USUAL_PREFIXES.get(splitName(attribute).local);
    const target = tdml ? EMBEDDED_NAMESPACE : attributeText(element, 'targetNamespace');
    const namespaces = usual ? [usual] : [target, attribute === 'xmlns' ? (tdml ? TDML : XSD) : undefined];
    return valueSet(
      namespaces.filter((namespace) => namespace !== undefined),
      false,
    );
  }
  if (tdml) return attribute === undefined ? undefined : tdmlValues(tdml, attribute, encodings);
  return schemaValues(element, attribute, encodings);
}

/** Other languages may add attributes anywhere, and tags wherever the content is not DFDL's or TDML's. */
function tolerates(element: MarkupElement, attribute?: string): boolean {
  if (attribute !== undefined) {
    const { prefix } = splitName(attribute);
    return prefix === '' ? attribute.toLowerCase() === 'id' : namespaceOfPrefix(element, prefix) !== DFDL;
  }
  const { construct, tdml } = roleOf(element.parent);
  if (construct) return CONSTRUCTS[construct].content === undefined && !element.name.startsWith('dfdl:');
  return tdml === undefined || tdml === 'dfdlInfoset' || tdml === 'tunables' || tdml === 'tutorial';
}
