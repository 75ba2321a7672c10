import { join } from 'node:path';
import { expect, test } from 'vitest';
import { schemaText, str } from '../dfdl/testing/builder';
import { folderWith } from '../documents/testing/files';
import { rootsOf } from './roots';
import { dataSettingsOf } from './settings';

function setUp() {
  const dfdl = schemaText({ body: [str('a')], globals: [str('other')] });
  const files = {
    'a.xsd': dfdl,
    'b.xsd': dfdl,
    'plain.xsd': '<schema/>',
    'rows.csv': '1,2',
    'text.csv': 'key,value\n',
  };
  const folder = folderWith(files);
  const at = (name) => join(folder, name);
  const project = { path: at('p.twproj'), bindings: [{ pattern: '*', schema: at('a.xsd'), root: 'other' }] };
  return { at, project };
}

test('a bound file is data unless it is strings or markup', () => {
  const { at, project } = setUp();
  const names = ['x.bin', 'x.txt', 'rows.csv', 'text.csv', 'x.json', 'x.xml', 'x.html'];
  expect(names.filter((name) => dataSettingsOf({ path: at(name), project }))).toEqual(['x.bin', 'x.txt', 'rows.csv']);
  expect(dataSettingsOf({ path: at('x.json'), project, kind: 'data' })).toMatchObject({ root: 'other' });
});

test("a named schema takes the place of the binding's, and of its root", () => {
  const { at, project } = setUp();
  const path = at('x.bin');
  expect(dataSettingsOf({ path, project, schema: at('b.xsd') })).toMatchObject({ file: at('b.xsd'), root: undefined });
  expect(dataSettingsOf({ path, schema: at('plain.xsd') })).toBeUndefined();
  expect(dataSettingsOf({ path })).toBeUndefined();
});

test('the roots on offer are the global elements', () => {
  expect(rootsOf({ file: setUp().at('a.xsd') })).toEqual(['r', 'other']);
});
