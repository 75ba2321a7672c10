import { parseXml, type XmlNode } from './schema/xml';
import { readXmlFile } from './schema/xml-encoding';

export interface Configuration {
  /** By `name` or `{namespace}name`. */
  readonly variables: Readonly<Record<string, string>>;
  readonly tunables: Readonly<Record<string, string>>;
}

export const NO_CONFIGURATION: Configuration = { variables: {}, tunables: {} };

/** Reads a configuration file in Daffodil's format. */
export function readConfiguration(file: string): Configuration {
  const root = parseXml(readXmlFile(file), file);
  if (root.name !== 'dfdlConfig') refuse(root, `the root element must be dfdlConfig, not ${root.name}`);
  return configurationOf(root);
}

/** Reads a `dfdlConfig` or a TDML `defineConfig`. Files in use put these in several namespaces, so any will do. */
export function configurationOf(node: XmlNode): Configuration {
  const entriesOf = (section: string): XmlNode[] =>
    node.children.filter((child) => child.name === section).flatMap((child) => child.children);
  return {
    variables: Object.fromEntries(entriesOf('externalVariableBindings').map((bind) => [variableOf(bind), bind.text])),
    tunables: Object.fromEntries(entriesOf('tunables').map((tunable) => [tunable.name, tunable.text.trim()])),
  };
}

function variableOf(bind: XmlNode): string {
  const name = bind.attributes.get('name')?.trim() ?? refuse(bind, `${bind.name} needs a name attribute`);
  const colon = name.indexOf(':');
  if (colon < 0 || name.startsWith('{')) return name;
  const namespace = bind.namespaceOf(name.slice(0, colon));
  // An undeclared prefix may be one of the schema's, which the engine resolves.
  return namespace === undefined ? name : `{${namespace}}${name.slice(colon + 1)}`;
}

function refuse({ location }: XmlNode, reason: string): never {
  throw new Error(`${location.file}:${location.line}: ${reason}.`);
}
