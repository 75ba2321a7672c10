import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { collectDfdlSources } from './editor-sources';
import { resolveProperties } from './properties';
import { loadSchemaSet, restoreSchemaSet } from './schema-set';
import { annotation, failure, load, namedType, schemaText } from './testing/schemas';

const ELEMENT = '<xs:element name="e" type="xs:int"/>';
const include = (location) => `<xs:include schemaLocation="${location}"/>`;
const importing = (namespace, location) => `<xs:import namespace="${namespace}" schemaLocation="${location}"/>`;

describe('includes and imports', () => {
  it('gives a chameleon, and its references, each namespace that includes it', () => {
    const sources = {
      'common.xsd': schemaText(`${namedType('t', 'xs:int')}<xs:element name="e" type="t"/>`),
      'b.xsd': schemaText(include('common.xsd'), 'targetNamespace="urn:b"'),
    };
    const schemas = load(include('common.xsd') + importing('urn:b', 'b.xsd'), {
      attributes: 'targetNamespace="urn:a"',
      sources,
    });
    for (const namespace of ['urn:a', 'urn:b']) {
      const type = schemas.find('type', 't', schemas.rootElement(`{${namespace}}e`));
      expect(schemas.documentOf(type).targetNamespace).toBe(namespace);
    }
    expect(schemas.rootElement('e')).toBe(schemas.rootElement('{urn:a}e'));
  });

  it('asks which root is meant when only imports have the name', () => {
    const sources = {
      'a.xsd': schemaText(ELEMENT, 'targetNamespace="urn:a"'),
      'b.xsd': schemaText(ELEMENT, 'targetNamespace="urn:b"'),
    };
    const schemas = load(importing('urn:a', 'a.xsd') + importing('urn:b', 'b.xsd'), { sources });
    expect(failure(() => schemas.rootElement('e')).id).toBe('ambiguous-root');
  });

  it('loads each document of a cycle once', () => {
    const schemas = load(include('a.xsd'), { sources: { 'a.xsd': schemaText(include('./main.xsd') + ELEMENT) } });
    expect(schemas.documents.map(({ file }) => file)).toEqual(['main.xsd', 'a.xsd']);
  });

  it('ignores a schema that is not DFDL, with a warning', () => {
    const other =
      '<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:o"><attribute name="a"/></schema>';
    const schemas = load(importing('urn:o', 'o.xsd'), { sources: { 'o.xsd': other } });
    expect([schemas.documents.length, schemas.warnings[0].id]).toEqual([1, 'ignoreImport']);
  });

  it.each([
    [include('missing.xsd'), 'schema-not-found'],
    [include('b.xsd'), 'namespace-mismatch'],
    [importing('urn:c', 'b.xsd'), 'namespace-mismatch'],
    ['<xs:import schemaLocation="b.xsd"/>', 'import-of-own-namespace'],
    [ELEMENT + ELEMENT, 'duplicate-definition'],
  ])('refuses %s', (body, id) => {
    const sources = { 'b.xsd': schemaText('', 'targetNamespace="urn:b"') };
    expect(failure(() => load(body, { sources }))).toMatchObject({ id, location: { file: 'main.xsd', line: 2 } });
  });

  it.each([
    ['/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd', 'replace'],
    ['org/apache/daffodil/xsd/DFDLGeneralFormatPortable.dfdl.xsd', 'error'],
  ])('supplies %s', (location, policy) => {
    const schemas = load(include(location) + annotation('<dfdl:format ref="GeneralFormat"/>') + ELEMENT);
    const properties = resolveProperties(schemas, [schemas.rootElement(undefined)]);
    expect([properties.text('encoding'), properties.text('encodingErrorPolicy')]).toEqual(['US-ASCII', policy]);
  });

  it('lists predefined variables and those of built-in layers', () => {
    const schemas = load(
      importing('urn:org.apache.daffodil.layers.gzip', '/org/apache/daffodil/layers/xsd/gzipLayer.dfdl.xsd'),
    );
    const names = schemas.all('variable').map((node) => node.attributes.get('name'));
    expect(names).toEqual(['encoding', 'byteOrder', 'binaryFloatRep', 'outputNewLine', 'compressionLevel']);
  });

  it('gathers texts for the editor from a half-typed schema', () => {
    const sources = { 'a.xsd': schemaText(include('b.xsd')), 'b.xsd': schemaText(ELEMENT) };
    const found = collectDfdlSources('main.xsd', schemaText(`${include('a.xsd')}${include('gone.xsd')}<xs:elem`), {
      sources,
    });
    expect(found.texts).toEqual(sources);
    expect(found.links[1]).toEqual({ from: 'a.xsd', location: 'b.xsd', file: 'b.xsd' });
  });
});

describe('saving', () => {
  it('restores from the search path what is no longer on disk', () => {
    const folder = mkdtempSync(join(tmpdir(), 'tagwright-'));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    mkdirSync(join(folder, 'lib'));
    writeFileSync(join(folder, 'lib', 'a b.xsd'), schemaText(ELEMENT));
    writeFileSync(join(folder, 'main.xsd'), schemaText(include('/a%20b.xsd')));
    const options = { searchPath: [join(folder, 'lib')], root: 'e', tunables: { maxOccursBounds: '7' } };
    const bytes = loadSchemaSet(join(folder, 'main.xsd'), options).save();
    rmSync(folder, { recursive: true });

    const { schemas, root } = restoreSchemaSet(bytes);
    expect(schemas.rootElement(root).location.file).toBe(join(folder, 'lib', 'a b.xsd'));
    expect([root, schemas.tunables.number('maxOccursBounds')]).toEqual(['e', 7]);
  });

  it.each([
    [{ version: 2 }, /newer/],
    [{ texts: 3 }, /damaged/],
    [{ texts: [] }, /lacks main.xsd/],
    [{ format: 'other' }, /not a processor/],
  ])('refuses a file with %j', (change, message) => {
    const saved = { ...JSON.parse(Buffer.from(load(ELEMENT).save()).toString()), ...change };
    expect(failure(() => restoreSchemaSet(Buffer.from(JSON.stringify(saved)))).message).toMatch(message);
  });
});

describe('warnings', () => {
  const warnTwice = (schemas) => {
    for (const _ of [1, 2]) schemas.warn('odd', 'Odd.', schemas.rootElement('e'));
    return schemas.warnings.length;
  };
  it('are recorded once', () => expect(warnTwice(load(ELEMENT))).toBe(1));
  it('can be suppressed by a tunable or an attribute', () => {
    expect(warnTwice(load(ELEMENT, { tunables: { suppressSchemaDefinitionWarnings: 'all' } }))).toBe(0);
    expect(warnTwice(load('<xs:element name="e" daf:suppressSchemaDefinitionWarnings="even odd"/>'))).toBe(0);
  });
  it('can be escalated', () => {
    const schemas = load(ELEMENT, { tunables: { escalateWarningsToErrors: 'true' } });
    expect(failure(() => warnTwice(schemas))).toMatchObject({ kind: 'Schema Definition Error', id: 'odd' });
  });
});

it('points at a namesake when a reference has the wrong namespace', () => {
  const schemas = load(ELEMENT, { attributes: 'targetNamespace="urn:a"' });
  expect(failure(() => schemas.find('element', 'e', schemas.rootElement('e'))).message).toContain('urn:a');
  expect(failure(() => schemas.find('element', 'p:e', schemas.rootElement('e'))).id).toBe('undeclared-prefix');
});
