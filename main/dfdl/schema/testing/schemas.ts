import { DfdlError } from '../../diagnostics';
import { loadSchemaSet } from '../schema-set';

export const NAMESPACES =
  'xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/" ' +
  'xmlns:dfdlx="http://www.ogf.org/dfdl/dfdl-1.0/extensions" ' +
  'xmlns:daf="urn:ogf:dfdl:2013:imp:daffodil.apache.org:2018:ext"';

export function schemaText(body, attributes = '') {
  return `<xs:schema ${NAMESPACES} ${attributes}>\n${body}\n</xs:schema>`;
}

export function annotation(content) {
  return `<xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">${content}</xs:appinfo></xs:annotation>`;
}

/** Loads `main.xsd`, with other documents given as `sources`. */
export function load(body, { attributes = '', sources = {}, ...options } = {}) {
  return loadSchemaSet('main.xsd', { ...options, sources: { 'main.xsd': schemaText(body, attributes), ...sources } });
}

/** The first diagnostic that an action throws. */
export function failure(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof DfdlError) return error.diagnostics[0];
    throw error;
  }
  throw new Error('The schema was accepted.');
}

/** A global element `e` whose type restricts `base`. */
export function restricted(base, facets) {
  return `<xs:element name="e"><xs:simpleType><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType></xs:element>`;
}

/** `facets({ minLength: 1 })` is `<xs:minLength value="1"/>`. A list repeats the facet. */
export function facets(values) {
  return Object.entries(values)
    .flatMap(([name, value]) => [value].flat().map((each) => `<xs:${name} value="${each}"/>`))
    .join('');
}

export function namedType(name, base, content = '', attributes = '') {
  return `<xs:simpleType name="${name}" ${attributes}><xs:restriction base="${base}">${content}</xs:restriction></xs:simpleType>`;
}
