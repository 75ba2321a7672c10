import type { CaseInfo } from '../../../shared/debug/tests';
import { parseXml, type XmlNode } from '../schema/xml';
import { readXmlFile } from '../schema/xml-encoding';

export const TDML_NAMESPACE = 'http://www.ibm.com/xmlns/dfdl/testData';
const KNOWN_BUG = '{urn:tagwright:tdml}knownBug';

export type { CaseInfo };

export interface TestCase {
  readonly info: CaseInfo;
  readonly node: XmlNode;
}

export interface Suite {
  readonly file: string;
  readonly node: XmlNode;
  readonly cases: readonly TestCase[];
}

/** A fault in the TDML, or an expectation that does not hold. Either fails the case, whatever it expects. */
export class CaseFailure extends Error {
  constructor(
    message: string,
    readonly comparison?: { readonly expected: string; readonly actual: string },
  ) {
    super(message);
  }
}

/** Reads a TDML file, or `text` in its place. A fault within one case shows only when that case runs. */
export function readSuite(file: string, text = readXmlFile(file)): Suite {
  const node = parseXml(text, file);
  if (node.name !== 'testSuite') throw new Error(`${file} is not TDML: its root is ${node.name}, not testSuite.`);
  const cases = node.children
    .filter(({ name }) => name === 'parserTestCase' || name === 'unparserTestCase')
    .map((child, index) => ({ node: child, info: describeCase(child, index) }));
  return { file, node, cases };
}

function describeCase({ name, attributes, location }: XmlNode, index: number): CaseInfo {
  return {
    file: location.file,
    line: location.line,
    name: attributes.get('name') ?? '',
    index,
    direction: name === 'parserTestCase' ? 'parse' : 'unparse',
    description: attributes.get('description') ?? '',
    knownBug: attributes.get(KNOWN_BUG),
  };
}

export function childNamed(node: XmlNode, name: string): XmlNode | undefined {
  return node.children.find((child) => child.name === name);
}

/** The `defineSchema` or `defineConfig` of that name. */
export function findDefinition(suite: Suite, element: string, name: string): XmlNode | undefined {
  const found = suite.node.children.filter((child) => child.name === element && child.attributes.get('name') === name);
  if (found.length > 1) throw new CaseFailure(`There is more than one ${element} named "${name}".`);
  return found[0];
}

/** A case's attribute, or else the suite's default for it: `defaultRoundTrip` for `roundTrip`. */
export function settingOf(node: XmlNode, name: string): string | undefined {
  const suiteDefault = `default${name[0].toUpperCase()}${name.slice(1)}`;
  return (node.attributes.get(name) ?? node.parent?.attributes.get(suiteDefault))?.trim();
}

/** What an attribute's value stands for. */
export function choose<T>(attribute: string, value: string, meanings: Readonly<Record<string, T>>): T {
  if (Object.hasOwn(meanings, value)) return meanings[value];
  throw new CaseFailure(
    `${attribute}="${value}" is not supported. The values are ${Object.keys(meanings).join(', ')}.`,
  );
}
