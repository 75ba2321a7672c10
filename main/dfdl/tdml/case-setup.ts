import type { CompileOptions } from '../api';
import { type Configuration, configurationOf, NO_CONFIGURATION, readConfiguration } from '../configuration';
import type { XmlNode } from '../schema/xml';
import { readDocument, type TestData } from './document';
import { embeddedSchemaText } from './embedded-schema';
import { fragmentsOf } from './expected-diagnostics';
import { locateFile, locateModel } from './files';
import { readInfoset } from './infoset';
import {
  CaseFailure,
  childNamed,
  choose,
  findDefinition,
  type Suite,
  settingOf,
  TDML_NAMESPACE,
  type TestCase,
} from './suite';

export type RoundTripMode = 'none' | 'onePass' | 'twoPass' | 'threePass';

/** A case with its defaults applied and its files read: all that is known before the engine runs. */
export interface CaseSetup extends TestCase {
  readonly schemaFile: string;
  readonly compileOptions: Pick<CompileOptions, 'root' | 'tunables' | 'sources'>;
  readonly variables: Configuration['variables'];
  readonly roundTrip: RoundTripMode;
  readonly validation: 'off' | 'limited' | 'on';
  readonly data: TestData | undefined;
  readonly infoset: XmlNode | undefined;
  readonly errors: string[] | undefined;
  find(location: string): string | undefined;
  /** As `find`, but a missing file fails the case. */
  locate(location: string): string;
}

const ROUND_TRIPS: Readonly<Record<string, RoundTripMode>> = {
  none: 'none',
  false: 'none',
  onePass: 'onePass',
  true: 'onePass',
  twoPass: 'twoPass',
  threePass: 'threePass',
};

const VALIDATIONS: Readonly<Record<string, CaseSetup['validation']>> = {
  off: 'off',
  limited: 'limited',
  daffodil: 'limited',
  on: 'on',
  xerces: 'on',
};

const embeddedTexts = new WeakMap<XmlNode, string>();

export function setUpCase(suite: Suite, testCase: TestCase, searchPath: readonly string[]): CaseSetup {
  const { node } = testCase;
  const find = (location: string): string | undefined => locateFile(location, suite.file, searchPath);
  const locate = (location: string): string => find(location) ?? notFound(location);
  const [document, infosetHolder] = [childNamed(node, 'document'), childNamed(node, 'infoset')];
  const infoset = infosetHolder && readInfoset(infosetHolder, locate);
  const { variables, tunables } = configurationFor(suite, settingOf(node, 'config'), locate);

  const model = node.attributes.get('model');
  if (model === undefined) throw new CaseFailure('The case names no model.');
  const embedded = findDefinition(suite, 'defineSchema', model);
  if (embedded && !embeddedTexts.has(embedded)) embeddedTexts.set(embedded, embeddedSchemaText(embedded));
  const text = embedded && embeddedTexts.get(embedded);
  return {
    ...testCase,
    schemaFile: embedded ? suite.file : (locateModel(model, suite.file, searchPath) ?? notFound(model)),
    compileOptions: { root: rootOf(node, infoset), tunables, sources: text ? { [suite.file]: text } : undefined },
    variables,
    roundTrip: choose('roundTrip', settingOf(node, 'roundTrip') ?? 'none', ROUND_TRIPS),
    validation: choose('validation', settingOf(node, 'validation') ?? 'off', VALIDATIONS),
    data: document && readDocument(document, locate),
    infoset,
    errors: fragmentsOf(node, 'errors'),
    find,
    locate,
  };
}

function notFound(location: string): never {
  throw new CaseFailure(`"${location}" is not in the TDML file, beside it or on the search path.`);
}

function configurationFor(suite: Suite, name: string | undefined, locate: CaseSetup['locate']): Configuration {
  if (!name) return NO_CONFIGURATION;
  const embedded = findDefinition(suite, 'defineConfig', name);
  return embedded ? configurationOf(embedded) : readConfiguration(locate(name));
}

function rootOf(node: XmlNode, infoset: XmlNode | undefined): string | undefined {
  const name = node.attributes.get('root')?.trim() ?? infoset?.name;
  // An infoset's root is often left in no namespace, or in TDML's own, which says nothing about the schema.
  const implied = infoset?.namespace === TDML_NAMESPACE ? undefined : infoset?.namespace || undefined;
  const namespace = node.attributes.get('rootNS') ?? implied;
  return name === undefined || namespace === undefined ? name : `{${namespace}}${name}`;
}
