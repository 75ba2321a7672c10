import { basename } from 'node:path';
import { placeholdersOf } from '../../shared/checking/placeholders';
import type { Problem } from '../../shared/checking/problems';
import type { FileRules, VocabularySource } from '../../shared/checking/rules';
import { schemasOf } from '../../shared/checking/vocabulary';
import { LineIndex } from '../../shared/documents/line-index';
import { attributeValue } from '../../shared/markup/element';
import { escapeXml } from '../../shared/markup/escaping';
import { bindingsOf, namespaceOf, splitName } from '../../shared/markup/namespaces';
import { ignoresCase } from '../../shared/vocabulary/xsd/assessor';
import { type SchemaFile, SchemaSet } from '../../shared/vocabulary/xsd/schema-set';
import { describeFault, FaultPlaces } from './fault-places';
import { insertFix } from './fixes';
import { problemElsewhere } from './input-problems';
import { type Fault, Validator } from './libxml';
import type { MarkupAnalysis } from './markup-analysis';
import { nameRangeOf } from './markup-tokens';
import type { NestedElement } from './nesting';

interface Judge {
  readonly schemas: SchemaSet;
  readonly validator: Validator;
}

/** Enough for the documents that are open at one time. */
const CACHED_JUDGES = 8;

/** More would only repeat one mistake, and each costs a walk over its siblings. */
const MAX_FAULTS = 1000;

const LISTED_ROOTS = 10;

const judges = new Map<string, Judge>();
const keys = new WeakMap<VocabularySource, string>();

/** What the XSDs among the rules object to in well-formed markup. */
export function validationProblems(markup: MarkupAnalysis, rules: FileRules): Problem[] {
  return rules.vocabularies.flatMap((source, index) => {
    const files = schemasOf(source);
    // Tags in HTML follow HTML's rules, and a schema with a part missing would object to what is right.
    const isInHtml = rules.vocabularies.slice(0, index).some(({ kind }) => kind === 'html' || kind === 'android');
    if (!files || isInHtml || rules.missing?.some(({ namedBy }) => namedBy)) return [];
    const judge = judgeOf(source, files);
    const [main] = judge.schemas.roots;
    if (!main || ignoresCase(main, false)) return [];
    const isString = rules.stringFormat !== undefined;
    const roots = rootsOf(markup, judge.schemas, isString ? 'declared' : index === 0 ? 'always' : 'described');
    const [fault] = judge.validator.schemaFaults;
    if (fault) return isString ? [] : roots.slice(0, 1).map((root) => unusableSchema(fault, root, files));
    const places = new FaultPlaces(markup);
    return roots.flatMap(
      (root) => undeclaredRoot(root, judge.schemas) ?? judgeTree(root, judge.validator, markup, places, isString),
    );
  });
}

/** What keeps a document that is an XSD from compiling. */
export function xsdProblems(markup: MarkupAnalysis, { xsd, missing }: FileRules): Problem[] {
  const [root] = markup.elements;
  if (!xsd || missing || !root) return [];
  const validator = new Validator([{ location: xsd.file, text: markup.text, resolved: xsd.resolved }, ...xsd.included]);
  validator.dispose();
  const places = new FaultPlaces(markup);
  const lines = new LineIndex(markup.text);
  return validator.schemaFaults.slice(0, MAX_FAULTS).map((fault): Problem => {
    const { file = xsd.file, line, xpath } = fault;
    const problem = { severity: 'error', id: 'invalid-xsd', message: describeFault(fault) } as const;
    if (file !== xsd.file) return problemElsewhere(problem, { file, line, column: 1 }, markup);
    return { ...problem, ...(xpath ? places.rangeOf(fault, root) : lineRange(markup.text, lines, line)) };
  });
}

/** Says what libxml2 does not of a root that the schemas lack: which namespace or which names they have for it. */
function undeclaredRoot(root: NestedElement, schemas: SchemaSet): Problem | undefined {
  const { prefix, local } = splitName(root.name);
  const namespace = namespaceOf(root);
  const isTyped = root.attributes.some(({ name }) => name.endsWith(':type'));
  if (namespace === undefined || isTyped || schemas.global('element', { namespace, local })) return undefined;
  const names = schemas.globals('element').map((node) => schemas.nameOf(node));
  const meant = names.find((name) => name.local === local)?.namespace;
  const problem = { ...nameRangeOf(root.start), severity: 'error', id: 'xsd-invalid' } as const;
  if (meant === undefined) {
    const listed = names.slice(0, LISTED_ROOTS).map((name) => name.local);
    const has = `${listed.join(', ') || 'none'}${names.length > listed.length ? ', …' : ''}`;
    return { ...problem, message: `<${local}> is not a root element of the schema, which has: ${has}` };
  }
  const where = (name: string): string => (name ? `the namespace ${name}` : 'no namespace');
  const declaration = ` xmlns="${escapeXml(meant, '"')}"`;
  const canDeclare = prefix === '' && attributeValue(root, 'xmlns') === undefined;
  return {
    ...problem,
    message: `<${local}> is in ${where(namespace)} here, but in ${where(meant)} in the schema.`,
    fixes: canDeclare ? [insertFix(`Add${declaration}`, problem.to, declaration)] : [],
  };
}

function judgeTree(
  root: NestedElement,
  validator: Validator,
  markup: MarkupAnalysis,
  places: FaultPlaces,
  isString: boolean,
): Problem[] {
  const { text } = markup;
  const isWhole = !isString && !root.parent;
  const { isMalformed, faults } = validator.validate(isWhole ? text : standingAlone(root, text));
  if (isMalformed) {
    // A part may lean on entities that only the whole declares.
    if (!isWhole) return [];
    const message = `This is not well-formed XML: ${describeFault(faults[0])}`;
    return [
      { ...lineRange(text, new LineIndex(text), faults[0].line), severity: 'error', id: 'malformed-xml', message },
    ];
  }
  const problems = faults.slice(0, MAX_FAULTS).map(
    (fault): Problem => ({
      ...places.rangeOf(fault, root),
      severity: isString ? 'warning' : 'error',
      id: 'xsd-invalid',
      message: describeFault(fault),
    }),
  );
  // In a string, a value with a placeholder is not known until the string is used.
  return problems.filter(({ from, to }) => !isString || placeholdersOf(text.slice(from, to)).length === 0);
}

/** The outermost elements that the schemas declare. A document's root may have to be one whether they do or not. */
function rootsOf(
  { elements }: MarkupAnalysis,
  schemas: SchemaSet,
  rootCounts: 'always' | 'described' | 'declared',
): NestedElement[] {
  const [first] = elements;
  if (first && rootCounts === 'always') return [first];
  if (first && rootCounts === 'described') {
    const namespace = namespaceOf(first) ?? '';
    const isNamed = namespace !== '' || first.attributes.some(({ name }) => name.endsWith('noNamespaceSchemaLocation'));
    if (isNamed && schemas.roots.some((root) => schemas.targetNamespace(root) === namespace)) return [first];
  }
  let covered = 0;
  return elements.filter((element) => {
    if (element.start.from < covered) return false;
    const name = { namespace: namespaceOf(element) ?? '', local: splitName(element.name).local };
    if (!schemas.global('element', name)) return false;
    covered = (element.end ?? element.start).to;
    return true;
  });
}

/** An element's text, with the namespaces that it inherits declared on it. */
function standingAlone(element: NestedElement, text: string): string {
  const declarations = [...bindingsOf(element.parent)].flatMap(([prefix, namespace]) => {
    const name = prefix ? `xmlns:${prefix}` : 'xmlns';
    const isNeeded = prefix !== 'xml' && attributeValue(element, name) === undefined;
    return isNeeded ? ` ${name}="${escapeXml(namespace, '"')}"` : [];
  });
  const { to } = nameRangeOf(element.start);
  return text.slice(element.start.from, to) + declarations.join('') + text.slice(to, (element.end ?? element.start).to);
}

function unusableSchema(fault: Fault, root: NestedElement, [main]: readonly SchemaFile[]): Problem {
  const place = fault.file ? `${basename(fault.file)}:${fault.line}` : basename(main.location);
  const message = `The document is not validated, because its schema has an error. ${place}: ${describeFault(fault)}`;
  return { ...nameRangeOf(root.start), severity: 'warning', id: 'unusable-schema', message };
}

function lineRange(text: string, lines: LineIndex, line: number): Pick<Problem, 'from' | 'to'> {
  const start = lines.offsetOf({ line: Math.max(line, 1), column: 1 });
  const content = text.slice(start, lines.offsetOf({ line: Math.max(line, 1) + 1, column: 1 }));
  return { from: start + Math.max(content.search(/\S/), 0), to: start + content.trimEnd().length };
}

function judgeOf(source: VocabularySource, files: readonly SchemaFile[]): Judge {
  const key = keys.get(source) ?? JSON.stringify(files);
  keys.set(source, key);
  const judge = judges.get(key) ?? { schemas: new SchemaSet(files), validator: new Validator(files) };
  judges.delete(key);
  judges.set(key, judge);
  for (const [oldest, { validator }] of judges) {
    if (judges.size <= CACHED_JUDGES) break;
    validator.dispose();
    judges.delete(oldest);
  }
  return judge;
}
