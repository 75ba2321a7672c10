import { type CompileOptions, compileSchema, type Processor } from '../index';

/** DFDL properties, extension properties and XSD attributes alike, without prefixes. */
export type Properties = Readonly<Record<string, string | number | boolean>>;

/** Properties, a child component or a DFDL statement, in any order. */
export type Part = Properties | string;

const XSD_ATTRIBUTES = /^(name|type|ref|base|minOccurs|maxOccurs|nillable|default|fixed|form)$/;
const EXTENSIONS = /^(layer|objectKind|repType|repValues|repValueRanges|choiceBranchKeyRanges|parseUnparsePolicy)$/;

function quoted(value: string | number | boolean): string {
  return `"${String(value).replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
}

function attributes(properties: Properties, prefixOf: (name: string) => string): string {
  return Object.entries(properties)
    .map(([name, value]) => ` ${prefixOf(name)}${name}=${quoted(value)}`)
    .join('');
}

function annotation(statements: readonly string[]): string {
  if (statements.length === 0) return '';
  return `<xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">\n${statements.join('\n')}\n</xs:appinfo></xs:annotation>`;
}

/** Each start tag gets a line of its own, so that a line number tells components apart. */
export function component(tag: string, ...parts: Part[]): string {
  const properties = Object.assign({}, ...parts.filter((part) => typeof part !== 'string'));
  const texts = parts.filter((part) => typeof part === 'string');
  const statements = texts.filter((text) => text.startsWith('<dfdl:'));
  const children = texts.filter((text) => !statements.includes(text));
  const prefixOf = (name: string): string =>
    XSD_ATTRIBUTES.test(name) ? '' : EXTENSIONS.test(name) ? 'dfdlx:' : 'dfdl:';
  return `<xs:${tag}${attributes(properties, prefixOf)}>${annotation(statements)}\n${children.join('\n')}</xs:${tag}>`;
}

export function dfdl(tag: string, properties: Properties, content = ''): string {
  return `<dfdl:${tag}${attributes(properties, () => '')}>${content}</dfdl:${tag}>`;
}

/** A simple element. A type without a prefix is one of XSD's. */
export function el(name: string, type: string, ...parts: Part[]): string {
  return component('element', { name, type: type.includes(':') ? type : `xs:${type}` }, ...parts);
}

export const str = (name: string, ...parts: Part[]): string => el(name, 'string', ...parts);
export const int = (name: string, ...parts: Part[]): string => el(name, 'int', ...parts);
export const byte = (name: string, ...parts: Part[]): string => el(name, 'unsignedByte', BINARY, ...parts);
export const seq = (...parts: Part[]): string => component('sequence', ...parts);
export const choice = (...parts: Part[]): string => component('choice', ...parts);
export const csv = (...parts: Part[]): string => seq({ separator: ',' }, ...parts);
export const group = (name: string, model: string): string => component('group', { name }, model);
export const assert = (test: string, more: Properties = {}): string => dfdl('assert', { test, ...more });
export const discriminator = (test: string): string => dfdl('discriminator', { test });

/** A complex element. Its components go in a sequence, unless there is just one and it is a model group. */
export function complex(name: string, ...parts: Part[]): string {
  const members = parts.filter((part): part is string => typeof part === 'string' && part.startsWith('<xs:'));
  const isModel = members.length === 1 && /^<xs:(sequence|choice)(?![^>]*hiddenGroupRef)/.test(members[0]);
  const type = component('complexType', isModel ? members[0] : seq(...members));
  const own = parts.filter((part) => !members.includes(part as string));
  return component('element', { name, lengthKind: 'implicit' }, ...own, type);
}

/** A named simple type, to be referred to as `t:NAME`. */
export function simpleType(name: string, base: string, properties: Properties, ...facets: string[]): string {
  return component('simpleType', { name }, properties, component('restriction', { base: `xs:${base}` }, ...facets));
}

export const facet = (name: string, value: string | number, more = ''): string =>
  `<xs:${name} value=${quoted(value)} ${more}/>`;

export const BINARY = { representation: 'binary', lengthKind: 'implicit' };
export const OPTIONAL = { minOccurs: 0 };
export const MANY = { minOccurs: 0, maxOccurs: 'unbounded' };
export const LSB_FIRST = { bitOrder: 'leastSignificantBitFirst', byteOrder: 'littleEndian' };

export function sized(length: number | string, lengthUnits = 'bytes'): Properties {
  return { lengthKind: 'explicit', length, lengthUnits };
}

/** An unsigned binary integer of so many bits, on no boundary. */
export function bitField(name: string, length: number | string, ...parts: Part[]): string {
  return el(name, 'unsignedInt', BINARY, sized(length, 'bits'), { alignmentUnits: 'bits' }, ...parts);
}

/** A whole schema. The root is the complex element `r`. */
export interface Schema extends CompileOptions {
  readonly body: string | readonly Part[];
  /** Changes to the default format. */
  readonly format?: Properties;
  /** Global types, groups and elements, and the DFDL definitions of variables and escape schemes. */
  readonly globals?: readonly string[];
  /** The built-in layers to import. Each one's name is also its prefix. */
  readonly layers?: readonly string[];
  readonly qualified?: boolean;
}

export type SchemaSource = Schema | Schema['body'];

export const SCHEMA_FILE = '/schemas/test.dfdl.xsd';
export const NAMESPACE = 'urn:test';

const DEFAULT_FORMAT = {
  ref: 't:GeneralFormat',
  encoding: 'UTF-8',
  encodingErrorPolicy: 'error',
  fillByte: '%#r5F;',
  lengthKind: 'delimited',
  nilValueDelimiterPolicy: 'both',
  textNumberPattern: '#0.###',
  useNilForDefault: 'no',
};

function whole(source: SchemaSource): Schema {
  return typeof source === 'object' && 'body' in source ? source : { body: source };
}

export function schemaText(source: SchemaSource): string {
  const { body, format, globals = [], layers = [], qualified } = whole(source);
  const definitions = globals.filter((text) => text.startsWith('<dfdl:'));
  const namespaceOf = (layer: string): string => `urn:org.apache.daffodil.layers.${layer}`;
  return [
    '<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/"',
    ' xmlns:dfdlx="http://www.ogf.org/dfdl/dfdl-1.0/extensions" xmlns:fn="http://www.w3.org/2005/xpath-functions"',
    ...layers.map((layer) => ` xmlns:${layer}="${namespaceOf(layer)}"`),
    ` xmlns:t="${NAMESPACE}" targetNamespace="${NAMESPACE}"${qualified ? ' elementFormDefault="qualified"' : ''}>`,
    '<xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>',
    ...layers.map(
      (layer) =>
        `<xs:import namespace="${namespaceOf(layer)}" schemaLocation="/org/apache/daffodil/layers/xsd/${layer}Layer.dfdl.xsd"/>`,
    ),
    annotation([dfdl('format', { ...DEFAULT_FORMAT, ...format }), ...definitions]),
    complex('r', ...[body].flat()),
    ...globals.filter((text) => !definitions.includes(text)),
    '</xs:schema>',
  ].join('\n');
}

export function compileText(text: string, options: CompileOptions = {}): Processor {
  return compileSchema(SCHEMA_FILE, { ...options, sources: { ...options.sources, [SCHEMA_FILE]: text } });
}

export function compile(source: SchemaSource): Processor {
  const { root, tunables, plugins, sources } = whole(source);
  return compileText(schemaText(source), { root, tunables, plugins, sources });
}
