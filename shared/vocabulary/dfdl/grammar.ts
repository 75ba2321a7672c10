import { DFDL, DFDLX, XSD } from './namespaces';
import type { Component, DefinitionKind } from './properties';

/** What an attribute holds: a list gives all its values, and a definition kind means the QName of such a definition. */
export type AttributeType =
  | 'text'
  | 'name'
  | 'count'
  | 'positive'
  | 'maxOccurs'
  | 'boolean'
  | 'expression'
  | 'types'
  | DefinitionKind
  | readonly string[];

/** One place in a construct's content. */
export interface Slot {
  /** The constructs that may stand here, by tag name. */
  readonly accepts: Readonly<Record<string, ConstructName>>;
  readonly repeats?: boolean;
  readonly required?: boolean;
}

/** A tag of a DFDL schema in one of its roles. */
export interface Construct {
  readonly description: string;
  readonly attributes: Readonly<Record<string, AttributeType>>;
  readonly required?: readonly string[];
  /** The children in order. They are in the construct's own namespace. */
  readonly content?: readonly Slot[];
  /** Whose DFDL properties it takes: in short form on an XSD tag, as plain attributes on a DFDL one. */
  readonly component?: Component;
  /** The DFDL annotations that belong in its `xs:appinfo`. */
  readonly annotations?: readonly AnnotationName[];
}

type XsdConstructName =
  | 'schema'
  | 'include'
  | 'import'
  | 'annotation'
  | 'appinfo'
  | 'documentation'
  | 'globalElement'
  | 'localElement'
  | 'globalComplexType'
  | 'localComplexType'
  | 'globalSimpleType'
  | 'localSimpleType'
  | 'groupDefinition'
  | 'groupReference'
  | 'modelSequence'
  | 'modelChoice'
  | 'restriction'
  | 'union'
  | 'enumeration'
  | 'pattern'
  | 'boundFacet'
  | 'countFacet'
  | 'totalDigits';

export type AnnotationName =
  | 'format'
  | 'element'
  | 'simpleType'
  | 'sequence'
  | 'choice'
  | 'group'
  | 'escapeScheme'
  | 'property'
  | 'defineFormat'
  | 'defineEscapeScheme'
  | 'defineVariable'
  | 'assert'
  | 'discriminator'
  | 'setVariable'
  | 'newVariableInstance';

export type ConstructName = XsdConstructName | AnnotationName;

const FORMS = ['qualified', 'unqualified'];
const ONLY_ONE = ['1'];
const NOTES: Slot = { accepts: { annotation: 'annotation' } };
const MODEL_GROUPS = { sequence: 'modelSequence', choice: 'modelChoice' } as const;
const TERMS: Slot = { accepts: { element: 'localElement', ...MODEL_GROUPS, group: 'groupReference' }, repeats: true };
const FACETS: Slot = {
  accepts: {
    enumeration: 'enumeration',
    pattern: 'pattern',
    length: 'countFacet',
    minLength: 'countFacet',
    maxLength: 'countFacet',
    minInclusive: 'boundFacet',
    maxInclusive: 'boundFacet',
    minExclusive: 'boundFacet',
    maxExclusive: 'boundFacet',
    totalDigits: 'totalDigits',
    fractionDigits: 'countFacet',
  },
  repeats: true,
};
const STATEMENTS = ['assert', 'discriminator', 'setVariable'] as const;
const GROUP_STATEMENTS = [...STATEMENTS, 'newVariableInstance'] as const;

const ELEMENT = {
  content: [NOTES, { accepts: { complexType: 'localComplexType', simpleType: 'localSimpleType' } }],
  component: 'element',
  annotations: ['element', ...STATEMENTS],
} as const;
const ELEMENT_ATTRIBUTES = {
  name: 'name',
  type: 'type',
  nillable: 'boolean',
  default: 'text',
  fixed: 'text',
  block: 'text',
} as const;
const COMPLEX_CONTENT: readonly Slot[] = [NOTES, { accepts: { ...MODEL_GROUPS, group: 'groupReference' } }];
const SIMPLE_TYPE = {
  content: [NOTES, { accepts: { restriction: 'restriction', union: 'union' }, required: true }],
  component: 'simpleType',
  annotations: ['simpleType', ...STATEMENTS],
} as const;
const ONCE = { minOccurs: ONLY_ONE, maxOccurs: ONLY_ONE };

function facet(description: string, value: AttributeType): Construct {
  return { description, attributes: { value, fixed: 'boolean' }, required: ['value'], content: [NOTES] };
}

/** The part of XML Schema that DFDL keeps. */
const XSD_CONSTRUCTS: Readonly<Record<XsdConstructName, Construct>> = {
  schema: {
    description: 'A schema document.',
    attributes: {
      targetNamespace: 'text',
      elementFormDefault: FORMS,
      attributeFormDefault: FORMS,
      version: 'text',
      blockDefault: 'text',
      finalDefault: 'text',
    },
    content: [
      {
        accepts: {
          element: 'globalElement',
          complexType: 'globalComplexType',
          simpleType: 'globalSimpleType',
          group: 'groupDefinition',
          annotation: 'annotation',
          include: 'include',
          import: 'import',
        },
        repeats: true,
      },
    ],
    annotations: ['format', 'defineFormat', 'defineVariable', 'defineEscapeScheme'],
  },
  include: {
    description: 'Adds a schema of the same namespace, or of none.',
    attributes: { schemaLocation: 'text' },
    required: ['schemaLocation'],
    content: [NOTES],
  },
  import: {
    description: 'Adds a schema of another namespace.',
    attributes: { namespace: 'text', schemaLocation: 'text' },
    content: [NOTES],
  },
  annotation: {
    description: 'Holds DFDL annotations and documentation.',
    attributes: {},
    content: [{ accepts: { appinfo: 'appinfo', documentation: 'documentation' }, repeats: true }],
  },
  appinfo: {
    description: 'Holds the annotations of the language that its source names.',
    attributes: { source: 'text' },
  },
  documentation: { description: 'Notes for people.', attributes: { source: 'text' } },
  globalElement: {
    description: 'An element that can be the root or be referred to.',
    attributes: { ...ELEMENT_ATTRIBUTES, final: 'text', abstract: ['false', '0'] },
    required: ['name'],
    ...ELEMENT,
  },
  localElement: {
    description: 'A field or a record, declared here or by reference.',
    attributes: { ...ELEMENT_ATTRIBUTES, ref: 'element', minOccurs: 'count', maxOccurs: 'maxOccurs', form: FORMS },
    ...ELEMENT,
  },
  globalComplexType: {
    description: 'A named structure for elements.',
    attributes: { name: 'name', mixed: 'boolean', abstract: ['false', '0'], final: 'text', block: 'text' },
    required: ['name'],
    content: COMPLEX_CONTENT,
  },
  localComplexType: {
    description: "This element's structure.",
    attributes: { mixed: 'boolean' },
    content: COMPLEX_CONTENT,
  },
  globalSimpleType: {
    description: 'A named kind of value.',
    attributes: { name: 'name', final: 'text' },
    required: ['name'],
    ...SIMPLE_TYPE,
  },
  localSimpleType: { description: 'A kind of value that is used only here.', attributes: {}, ...SIMPLE_TYPE },
  groupDefinition: {
    description: 'A named sequence or choice.',
    attributes: { name: 'name' },
    required: ['name'],
    content: [NOTES, { accepts: MODEL_GROUPS, required: true }],
  },
  groupReference: {
    description: 'Uses a named sequence or choice here.',
    attributes: { ref: 'group', ...ONCE },
    required: ['ref'],
    content: [NOTES],
    component: 'group',
    annotations: ['group', ...GROUP_STATEMENTS],
  },
  modelSequence: {
    description: 'Items one after another.',
    attributes: ONCE,
    content: [NOTES, TERMS],
    component: 'sequence',
    annotations: ['sequence', ...GROUP_STATEMENTS],
  },
  modelChoice: {
    description: 'One of several branches.',
    attributes: ONCE,
    content: [NOTES, TERMS],
    component: 'choice',
    annotations: ['choice', ...GROUP_STATEMENTS],
  },
  restriction: {
    description: 'Derives the type from another.',
    attributes: { base: 'type' },
    content: [NOTES, { accepts: { simpleType: 'localSimpleType' } }, FACETS],
  },
  union: {
    description: 'Allows the values of any of several types with the same built-in base.',
    attributes: { memberTypes: 'types' },
    content: [NOTES, { accepts: { simpleType: 'localSimpleType' }, repeats: true }],
  },
  enumeration: {
    description: 'One of the valid values.',
    attributes: { value: 'text' },
    required: ['value'],
    content: [NOTES],
  },
  pattern: {
    description: 'A regular expression that a valid string matches.',
    attributes: { value: 'text' },
    required: ['value'],
    content: [NOTES],
  },
  boundFacet: facet('A limit on valid values.', 'text'),
  countFacet: facet('A limit on the size of valid values.', 'count'),
  totalDigits: facet('The most digits that a valid number has.', 'positive'),
};

function formatAnnotation(component: Component, description: string): Construct {
  return { description, attributes: {}, component, content: [{ accepts: { property: 'property' }, repeats: true }] };
}

const TEST_ATTRIBUTES = {
  test: 'expression',
  message: 'text',
  testKind: ['expression', 'pattern'],
  testPattern: 'text',
} as const;

const ANNOTATIONS: Readonly<Record<AnnotationName, Construct>> = {
  format: formatAnnotation(
    'format',
    'A set of properties: the defaults of this document, or the body of a named format.',
  ),
  element: formatAnnotation('element', "This element's properties."),
  simpleType: formatAnnotation('simpleType', "This simple type's properties."),
  sequence: formatAnnotation('sequence', "This sequence's properties."),
  choice: formatAnnotation('choice', "This choice's properties."),
  group: formatAnnotation('group', "This group reference's properties."),
  escapeScheme: formatAnnotation('escapeScheme', 'How delimiters are escaped or quoted inside values.'),
  property: {
    description: 'One property, with its value as content.',
    attributes: { name: 'text' },
    required: ['name'],
  },
  defineFormat: {
    description: 'Names a set of properties for use through ref.',
    attributes: { name: 'name' },
    required: ['name'],
    content: [{ accepts: { format: 'format' }, required: true }],
  },
  defineEscapeScheme: {
    description: 'Names an escape scheme for use through escapeSchemeRef.',
    attributes: { name: 'name' },
    required: ['name'],
    content: [{ accepts: { escapeScheme: 'escapeScheme' }, required: true }],
  },
  defineVariable: {
    description: 'Declares a variable, which is set at most once.',
    attributes: {
      name: 'name',
      type: 'type',
      defaultValue: 'text',
      external: 'boolean',
      [`{${DFDLX}}direction`]: ['both', 'parseOnly', 'unparseOnly'],
    },
    required: ['name'],
  },
  assert: {
    description: 'A test that the data must pass in order to parse.',
    attributes: { ...TEST_ATTRIBUTES, failureType: ['processingError', 'recoverableError'] },
  },
  discriminator: {
    description: 'A test that, once passed, rules out the other branches or absence.',
    attributes: TEST_ATTRIBUTES,
  },
  setVariable: {
    description: 'Gives a variable its value.',
    attributes: { ref: 'variable', value: 'text' },
    required: ['ref'],
  },
  newVariableInstance: {
    description: 'Gives this group its own copy of a variable.',
    attributes: { ref: 'variable', defaultValue: 'text' },
    required: ['ref'],
  },
};

/** The grammar of DFDL schema documents. The engine checks by it and the editor completes from it. */
export const CONSTRUCTS: Readonly<Record<ConstructName, Construct>> = { ...XSD_CONSTRUCTS, ...ANNOTATIONS };

export function isAnnotationName(name: string): name is AnnotationName {
  return Object.hasOwn(ANNOTATIONS, name);
}

export function namespaceOfConstruct(name: ConstructName): string {
  return isAnnotationName(name) ? DFDL : XSD;
}

/** The role that a tag has as a child of `parent`, if it is allowed there at all. */
export function childConstruct(parent: Construct, tag: string): ConstructName | undefined {
  return parent.content?.find((slot) => Object.hasOwn(slot.accepts, tag))?.accepts[tag];
}
