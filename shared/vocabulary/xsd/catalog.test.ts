import { expect, test } from 'vitest';
import { parseCatalog } from './catalog';

const catalog = parseCatalog(
  `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
    <rewriteURI uriStartString="http://example.org/" rewritePrefix="mirror/"/>
    <rewriteSystem systemIdStartString="http://example.org/deep/" rewritePrefix="deep/"/>
    <group xml:base="../shared/"><uri name="http://example.org/ns" uri="ns.xsd"/></group>
    <systemSuffix systemIdSuffix="/end.xsd" uri="end.xsd"/>
    <uri name="urn:broken" uri="http://["/>
    <nextCatalog catalog="more.xml"/>
  </catalog>`,
  'file:///p/c/catalog.xml',
);

test.each([
  ['http://example.org/ns', 'file:///p/shared/ns.xsd'],
  ['http://example.org/a/end.xsd', 'file:///p/c/mirror/a/end.xsd'],
  ['http://example.org/deep/b.xsd', 'file:///p/c/deep/b.xsd'],
  ['http://example.com/end.xsd', 'file:///p/c/end.xsd'],
  ['urn:broken', undefined],
])('%s', (name, expected) => {
  expect(catalog.resolve(name)).toBe(expected);
});

test('further catalogs are listed', () => {
  expect(catalog.next).toEqual(['file:///p/c/more.xml']);
});
