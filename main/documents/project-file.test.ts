import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { newProject, openProject, rulesFor, saveProject } from '.';
import { faultOf, fileWith, fixture, folderWith } from './testing/files';

function shop() {
  const folder = folderWith({
    'shop/shop.twproj': fixture('version1.twproj'),
    'shop/tags.json': '{"tags": [{"name": "price"}]}',
    'shop/words.json': '{"words": [{"word": "Basket"}]}',
    'shop/schemas/codes.dfdl.xsd': '<schema xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/"/>',
  });
  return { at: (path) => join(folder, path), project: openProject(join(folder, 'shop/shop.twproj')) };
}

test('version 1 opens, with its paths made absolute', () => {
  const { at, project } = shop();
  expect(project).toMatchObject({
    documents: [at('shop/strings/en.json'), at('shop/pages/help.html')],
    searchPath: [at('shop/schemas')],
    variables: { width: '8' },
    bindings: [{ vocabulary: at('shop/tags.json') }, { root: 'code' }, { vocabulary: 'android' }],
  });
});

test('a new project still finds its files after its folder moves', () => {
  const folder = folderWith({ 'old/a.html': '' });
  saveProject({ ...newProject(join(folder, 'old/p.twproj')), documents: [join(folder, 'old/a.html')] });
  renameSync(join(folder, 'old'), join(folder, 'new'));
  expect(openProject(join(folder, 'new/p.twproj')).documents).toEqual([join(folder, 'new/a.html')]);
});

test('a save rewrites only the changed field, in the file’s own form', () => {
  const encode = (text) => iconv.encode(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf-16le');
  const path = fileWith('P.TWPROJ', encode(fixture('version1.twproj')));
  saveProject({ ...openProject(path), searchPath: [] });
  expect(readFileSync(path)).toEqual(encode(fixture('version1.twproj').replace('["schemas"]', '[]')));
});

test('Save As keeps paths, patterns and unknown fields meaning the same', () => {
  const { at, project } = shop();
  mkdirSync(at('elsewhere'));
  const copy = saveProject(project, { path: at('elsewhere/copy.twproj') });
  expect(copy).toMatchObject({ documents: project.documents, owner: { team: 'Café' } });
  expect(copy.bindings[0]).toMatchObject({ pattern: '../shop/strings/*.json', colour: 'teal' });
  const file = at('shop/strings/de.json');
  expect(rulesFor(file, { project: copy })).toEqual(rulesFor(file, { project }));
});

test('a change on disk is not overwritten silently', () => {
  const { project } = shop();
  writeFileSync(project.path, '{"formatVersion": 1}');
  expect(faultOf(() => saveProject(project)).id).toBe('changed-on-disk');
  expect(saveProject(project, { overwrite: true }).documents).toEqual(project.documents);
});

test.each([
  ['{"formatVersion": 2}', 'newer-version', 'needs a newer Tagwright'],
  ['{}', 'malformed-file', '"formatVersion" is missing'],
  ['{"formatVersion": 1, "documents": [1]}', 'malformed-file', '"documents[0]" has to be a string'],
])('%s is refused', (text, id, reason) => {
  expect(faultOf(() => openProject(fileWith('p.twproj', text)))).toMatchObject({
    id,
    reason: expect.stringContaining(reason),
  });
});

test('the first matching binding wins, and an unbound vocabulary applies everywhere', () => {
  const { at, project } = shop();
  const names = (file) => rulesFor(at(file), { project }).vocabularies.map(({ kind, path }) => path ?? kind);
  expect(names('shop/strings/DE.JSON')).toEqual([at('shop/tags.json'), at('shop/words.json')]);
  expect(names('shop/deep/down/x.json')).toEqual(['android', at('shop/words.json')]);
  expect(names('shop/help.html')).toEqual(['html', at('shop/words.json')]);
});

test('a bound schema gets the project’s settings but not its plug-ins', () => {
  const { at, project } = shop();
  const { schema } = rulesFor(at('shop/a.properties'), { project });
  expect(schema).toMatchObject({
    file: at('shop/schemas/codes.dfdl.xsd'),
    root: 'code',
    variables: { width: '8' },
    plugins: undefined,
  });
});
