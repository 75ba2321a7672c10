import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { InfosetNode } from '../api';
import { toXmlSafe } from '../infoset/xml-characters';
import { valuesEqual } from '../values/compare';
import { parseLexical } from '../values/lexical';
import { isCalendarType } from '../values/primitives';
import { Invalid, type PrimitiveType } from '../values/types';

/** Namespaces are not compared, because most TDML in use leaves them out or lets them default to TDML's own. */
export interface ExpectedNode {
  readonly name: string;
  readonly text: string | undefined;
  readonly nil: boolean;
  readonly children: readonly ExpectedNode[];
}

export interface ComparisonRules {
  /** Allows for XML, which cannot hold every character, and for TDML's way of comparing times. */
  readonly fromTdml?: boolean;
  /** The file that an expected BLOB's text names. */
  readonly locateBlob?: (location: string) => string;
}

const SHOWN_CHARACTERS = 60;

/** The first difference in document order, if there is one. Simple values are compared as values of their type. */
export function describeInfosetDifference(
  expected: ExpectedNode,
  actual: InfosetNode,
  rules: ComparisonRules = {},
): string | undefined {
  return compareChildren([expected], [actual], '', rules);
}

function compareChildren(
  expected: readonly ExpectedNode[],
  actual: readonly InfosetNode[],
  path: string,
  rules: ComparisonRules,
): string | undefined {
  const counts = new Map<string, number>();
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const [wanted, found] = [expected.at(index), actual.at(index)];
    if (!wanted || wanted.name !== found?.name) {
      return `in ${path || '/'}, expected ${showElement(wanted)} but found ${showElement(found)}`;
    }
    const count = (counts.get(found.name) ?? 0) + 1;
    counts.set(found.name, count);
    const step = count > 1 || actual[index + 1]?.name === found.name ? `${found.name}[${count}]` : found.name;
    const difference = compareElement(wanted, found, `${path}/${step}`, rules);
    if (difference !== undefined) return difference;
  }
  return undefined;
}

function compareElement(
  expected: ExpectedNode,
  actual: InfosetNode,
  path: string,
  rules: ComparisonRules,
): string | undefined {
  const [wanted, found] = [expected.text ?? '', actual.text ?? ''];
  if (expected.nil !== actual.nil) {
    return `at ${path}, expected ${expected.nil ? 'nil' : 'a value'} but found ${actual.nil ? 'nil' : 'a value'}`;
  }
  const hasValue = actual.type !== undefined && !actual.nil;
  if (hasValue && expected.children.length > 0) return compareChildren(expected.children, [], path, rules);
  const isSame = hasValue ? isSameValue(actual.type as PrimitiveType, wanted, found, rules) : wanted.trim() === '';
  if (isSame) return compareChildren(expected.children, actual.children, path, rules);
  if (actual.type === 'anyURI') return `at ${path}, the BLOB differs from ${wanted.trim()}`;
  let common = 0;
  while (common < wanted.length && wanted[common] === found[common]) common++;
  return `at ${path}, expected ${showText(wanted, common)} but found ${hasValue ? showText(found, common) : 'no text'}`;
}

function isSameValue(type: PrimitiveType, expected: string, actual: string, rules: ComparisonRules): boolean {
  if (expected === actual) return true;
  if (type === 'string') return rules.fromTdml === true && isSameInXml(expected, actual);
  if (type === 'anyURI') {
    const { locateBlob = fileURLToPath } = rules;
    return readFileSync(locateBlob(expected.trim())).equals(readFileSync(fileURLToPath(actual)));
  }
  // Suites in use rely on a processor that keeps only milliseconds matching an expected time that has more digits.
  const mayBeCut = rules.fromTdml === true && (type === 'time' || type === 'dateTime');
  const forms = mayBeCut ? [expected, expected.replace(/(\.\d{3})\d+/, '$1')] : [expected];
  // They also rely on a time without a zone matching the same time in UTC.
  const zoned = (text: string): string =>
    rules.fromTdml && isCalendarType(type) && !/(Z|[+-]\d\d:\d\d)\s*$/.test(text) ? `${text.trim()}Z` : text;
  return forms.some((form) => isEqual(type, zoned(form), zoned(actual)));
}

function isEqual(type: PrimitiveType, expected: string, actual: string): boolean {
  const [wanted, found] = [parseLexical(type, expected), parseLexical(type, actual)];
  return !(wanted instanceof Invalid || found instanceof Invalid) && valuesEqual(type, wanted, found);
}

/** An XML reader turns every line end into a line feed, so a line feed may stand for any of them. */
function isSameInXml(expected: string, actual: string): boolean {
  return expected === toXmlSafe(actual) || expected === toXmlSafe(actual.replace(/\r\n?/g, '\n'));
}

function showElement(node: { readonly name: string } | undefined): string {
  return node ? `<${node.name}>` : 'no more elements';
}

/** A long text is cut to the part around `offset`. */
function showText(text: string, offset: number): string {
  const start = Math.max(offset - SHOWN_CHARACTERS / 2, 0);
  const end = start + SHOWN_CHARACTERS;
  return `${start > 0 ? '...' : ''}${JSON.stringify(text.slice(start, end))}${end < text.length ? '...' : ''}`;
}
