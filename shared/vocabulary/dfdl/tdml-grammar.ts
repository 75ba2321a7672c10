export type TdmlTagName =
  | 'testSuite'
  | 'parserTestCase'
  | 'unparserTestCase'
  | 'defineSchema'
  | 'defineConfig'
  | 'tutorial'
  | 'document'
  | 'documentPart'
  | 'infoset'
  | 'dfdlInfoset'
  | 'errors'
  | 'error'
  | 'warnings'
  | 'warning'
  | 'validationErrors'
  | 'tunables'
  | 'externalVariableBindings'
  | 'bind';

export interface TdmlAttribute {
  readonly description: string;
  readonly values?: readonly string[];
  /** Other values are fine too. */
  readonly open?: boolean;
  readonly required?: boolean;
}

export interface TdmlTag {
  readonly description: string;
  readonly attributes?: Readonly<Record<string, TdmlAttribute>>;
  readonly children?: readonly TdmlTagName[];
  /** Its parent may have it more than once. */
  readonly repeats?: boolean;
  /** It belongs to a configuration, whose tags are in the `daf` namespace. */
  readonly configures?: boolean;
}

const BOOLEAN = ['true', 'false'];
const ROUND_TRIP = {
  values: ['onePass', 'twoPass', 'threePass', 'none', ...BOOLEAN],
  description: 'Whether the case also runs in the other direction, and in how many passes it must settle.',
};
const VALIDATION = {
  values: ['off', 'limited', 'on'],
  open: true,
  description: 'No validation, facets and occurrences only, or the full XSD.',
};
const IMPLEMENTATIONS = {
  values: ['daffodil', 'ibm', 'daffodil ibm'],
  open: true,
  description: 'The processors that the case is for. "daffodil" includes this one.',
};
const CONFIG = { description: 'The name of a defineConfig, or a configuration file.' };
const UNEXPECTED_WARNINGS = {
  values: BOOLEAN,
  description: 'Whether warnings that the case does not list are let through.',
};
const UNEXPECTED_VALIDATION = {
  values: BOOLEAN,
  description: 'Whether validation errors that the case does not list are let through.',
};
const DESCRIPTION = { description: 'What it is about, for people.' };
const NAME = { required: true, description: 'The name by which it is run or referred to.' };
const BIT_ORDER = { values: ['MSBFirst', 'LSBFirst'], description: 'From which end the bits of a byte are filled.' };

function testCase(description: string, children: readonly TdmlTagName[]): TdmlTag {
  return {
    description,
    repeats: true,
    children: [...children, 'errors', 'warnings', 'validationErrors', 'tutorial'],
    attributes: {
      name: NAME,
      model: { required: true, description: 'The name of a defineSchema, or a schema file.' },
      root: { description: 'The global element to start from.' },
      rootNS: { description: "The root's namespace, where its name alone is ambiguous." },
      description: DESCRIPTION,
      roundTrip: ROUND_TRIP,
      validation: VALIDATION,
      config: CONFIG,
      implementations: IMPLEMENTATIONS,
      ignoreUnexpectedWarnings: UNEXPECTED_WARNINGS,
      ignoreUnexpectedValidationErrors: UNEXPECTED_VALIDATION,
      unsupported: { values: BOOLEAN, description: 'Whether the case is left out of a run.' },
    },
  };
}

/** The tags of a TDML file. */
export const TDML_TAGS: Readonly<Record<TdmlTagName, TdmlTag>> = {
  testSuite: {
    description: 'A set of test cases, with their schemas.',
    children: ['parserTestCase', 'unparserTestCase', 'defineSchema', 'defineConfig', 'tutorial'],
    attributes: {
      suiteName: { description: 'The name of the suite.' },
      description: DESCRIPTION,
      defaultRoundTrip: ROUND_TRIP,
      defaultValidation: VALIDATION,
      defaultConfig: CONFIG,
      defaultImplementations: IMPLEMENTATIONS,
      defaultIgnoreUnexpectedWarnings: UNEXPECTED_WARNINGS,
      defaultIgnoreUnexpectedValidationErrors: UNEXPECTED_VALIDATION,
    },
  },
  parserTestCase: testCase('Parses data, and expects an infoset or errors.', ['document', 'infoset']),
  unparserTestCase: testCase('Unparses an infoset, and expects data or errors.', ['infoset', 'document']),
  defineSchema: {
    description: 'A schema in the namespace http://example.com, with its DFDL definitions written directly inside.',
    repeats: true,
    attributes: {
      name: NAME,
      elementFormDefault: {
        values: ['qualified', 'unqualified'],
        description: 'Whether local elements are in the namespace too.',
      },
      useDefaultNamespace: {
        values: BOOLEAN,
        description: "Whether a name without a prefix is in the schema's namespace.",
      },
    },
  },
  defineConfig: {
    description: 'Tunables and variables for the cases that name it.',
    repeats: true,
    attributes: { name: NAME },
    children: ['tunables', 'externalVariableBindings'],
  },
  tutorial: { description: 'Prose for people. It is not run.', repeats: true },
  document: {
    description: 'The data, as text or in parts.',
    children: ['documentPart'],
    attributes: { bitOrder: BIT_ORDER },
  },
  documentPart: {
    description: 'A piece of the data.',
    repeats: true,
    attributes: {
      type: {
        required: true,
        values: ['text', 'byte', 'bits', 'file'],
        description: 'Whether the content is text, hex digits, binary digits or the name of a file.',
      },
      replaceDFDLEntities: {
        values: BOOLEAN,
        description: 'Whether entities such as %LF; stand for their characters.',
      },
      encoding: { description: 'The encoding of a text part. The default is UTF-8.' },
      bitOrder: BIT_ORDER,
      byteOrder: {
        values: ['LTR', 'RTL'],
        description: 'Whether the bytes are written from the left or from the right.',
      },
    },
  },
  infoset: { description: 'The infoset to expect or to unparse.', children: ['dfdlInfoset'] },
  dfdlInfoset: {
    description: 'Holds the root element.',
    attributes: {
      type: { values: ['infoset', 'file'], description: 'Whether the content is the infoset or the name of its file.' },
    },
  },
  errors: { description: 'The case must fail, with all of these.', children: ['error'] },
  error: { description: 'Text that a diagnostic must contain.', repeats: true },
  warnings: { description: 'The warnings to expect.', children: ['warning'] },
  warning: { description: 'Text that a warning must contain.', repeats: true },
  validationErrors: {
    description: 'The validation errors to expect. If it is empty, there must be none.',
    children: ['error'],
  },
  tunables: { description: 'One element for each tunable, with its value as content.', configures: true },
  externalVariableBindings: { description: 'Values for external variables.', configures: true, children: ['bind'] },
  bind: {
    description: "One variable's value.",
    configures: true,
    repeats: true,
    attributes: { name: { required: true, description: "The variable's QName." } },
  },
};
