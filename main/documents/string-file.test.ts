import { chmodSync, lstatSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { fileKindOf, openStringFile, saveStringFile } from '.';
import { faultOf, fileWith, fixture, folderWith, STRING_FIXTURES, set, tableOf, valuesOf } from './testing/files';

const declaring = (text, encoding) => text.replace(/utf-8/i, encoding);
const FORMS = {
  'a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => iconv.encode(`\ufeff${declaring(text, 'utf-16')}`, 'utf-16le'),
  'UTF-16BE without a BOM': (text) => iconv.encode(text, 'utf-16be'),
  'a code page': (text) => iconv.encode(declaring(text, 'windows-1252'), 'windows-1252'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'no final line end': (text) => Buffer.from(text.trimEnd()),
  'mixed line ends': (text) => Buffer.from(text.replace('\n', '\r\n')),
};

function save(path, ...edits) {
  return saveStringFile(openStringFile(path).snapshot, edits);
}

describe.each(STRING_FIXTURES)('%s', (name) => {
  test.each(Object.entries(FORMS))('with %s reads the same and keeps its form', (_, encode) => {
    const path = fileWith(name.toUpperCase(), encode(fixture(name)));
    const { entries } = openStringFile(path);
    expect(Object.fromEntries(entries.map(({ key, value }) => [key, value]))).toEqual(valuesOf(tableOf(name)));
    const { key, value } = entries.find((entry) => /[üÖß]/.test(entry.value));
    const [letter] = value.match(/[üÖß]/);
    save(path, set(key, value.replace(letter, 'ä')));
    expect(readFileSync(path)).toEqual(encode(fixture(name).replace(letter, 'ä')));
  });
});

describe('a character that the encoding cannot hold', () => {
  const western = (name) => fileWith(name, FORMS['a code page'](fixture(name)));

  test.each([
    ['Strings.resx', 'Greeting', '<value>&#x3A9;<'],
    ['Strings.resx', 'Terms', ']]>&#x3A9;<![CDATA['],
    ['messages.json', 'title', '"\\u03a9"'],
    ['messages.properties', 'greeting', '= \\u03a9'],
  ])('is escaped in %s', (name, key, stored) => {
    const path = western(name);
    expect(save(path, set(key, 'Ω')).entries.find((entry) => entry.key === key).value).toBe('Ω');
    expect(readFileSync(path, 'latin1')).toContain(stored);
  });

  test.each([
    ['messages.po', 'Open'],
    ['table.csv', 'last'],
  ])('is refused by name in %s', (name, key) => {
    const path = western(name);
    expect(faultOf(() => save(path, set(key, 'Ω'))).reason).toContain('"Ω" (U+03A9)');
    expect(readFileSync(path)).toEqual(FORMS['a code page'](fixture(name)));
  });
});

test('a guessed encoding is admitted, and another can be named', () => {
  const path = fileWith('a.json', iconv.encode('{"a": "Привет"}', 'windows-1251'));
  expect(openStringFile(path).encodingDoubt).toMatch(/not UTF-8.*windows-1252/);
  const reopened = openStringFile(path, { encoding: 'windows-1251' });
  expect([reopened.entries[0].value, reopened.encodingDoubt]).toEqual(['Привет', undefined]);
});

test('UTF-8 under the declaration of a code page is admitted', () => {
  const path = fileWith('a.resx', declaring(fixture('Strings.resx'), 'windows-1252'));
  expect(openStringFile(path).encodingDoubt).toMatch(/declares windows-1252.*look like UTF-8/);
});

test.each([
  ['a.csv', 'PK\x03\x04\x14\0\x06\0\xb5,\xf4\n', 'Excel workbook'],
  ['a.properties', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'binary data'],
  ['a.po', '\0'.repeat(64), 'binary data'],
])('%s that is not text is refused', (name, bytes, cause) => {
  expect(faultOf(() => openStringFile(fileWith(name, Buffer.from(bytes, 'latin1')))).reason).toContain(cause);
});

test('invalid bytes in other entries stay', () => {
  const file = (value) => Buffer.concat([Buffer.from('a=äöüäöü'), Buffer.of(0xc3), Buffer.from(`\nb=${value}\n`)]);
  const path = fileWith('a.properties', file('old'));
  expect(save(path, set('b', 'né')).encodingDoubt).toMatch(/Line 1 has bytes/);
  expect(readFileSync(path)).toEqual(file('né'));
});

describe('saving', () => {
  const simple = () => fileWith('a.properties', 'a=1\n');

  test('keeps permissions and symbolic links, and leaves nothing behind', () => {
    const path = simple();
    const link = join(dirname(path), 'link.properties');
    chmodSync(path, 0o640);
    symlinkSync('a.properties', link);
    save(link, set('a', '2'));
    expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([
      'a=2\n',
      0o640,
      true,
    ]);
    expect(readdirSync(dirname(path))).toHaveLength(2);
  });

  test('refuses a read-only file', () => {
    const path = simple();
    chmodSync(path, 0o444);
    expect(faultOf(() => save(path, set('a', '2')))).toMatchObject({
      id: 'unwritable-file',
      reason: expect.stringContaining('read-only'),
    });
    expect(readFileSync(path, 'utf8')).toBe('a=1\n');
  });

  test('overwrites a change on disk only when told to', () => {
    const path = simple();
    const { snapshot } = openStringFile(path);
    writeFileSync(path, 'a=9\n');
    expect(faultOf(() => saveStringFile(snapshot, [set('a', '2')])).id).toBe('changed-on-disk');
    expect(readFileSync(path, 'utf8')).toBe('a=9\n');
    saveStringFile(snapshot, [set('a', '2')], { overwrite: true });
    expect(readFileSync(path, 'utf8')).toBe('a=2\n');
  });

  test('brings back a file that was deleted', () => {
    const path = simple();
    const { snapshot } = openStringFile(path);
    rmSync(path);
    saveStringFile(snapshot, []);
    expect(readFileSync(path, 'utf8')).toBe('a=1\n');
  });

  test('under a name of another format is refused', () => {
    const path = simple();
    const fault = faultOf(() => saveStringFile(openStringFile(path).snapshot, [], { path: `${path}.json` }));
    expect([fault.id, readdirSync(dirname(path))]).toEqual(['invalid-edit', ['a.properties']]);
  });
});

describe('the source-language sibling', () => {
  const android = (quantity, text) =>
    `<resources><plurals name="a"><item quantity="${quantity}">${text}</item></plurals></resources>`;
  const resx = (text) => `<root><data name="a"><value>${text}</value></data></root>`;

  test.each([
    ['values-pt-rBR/strings.xml', android('few', 'x'), 'values/strings.xml', android('other', 'source')],
    ['Strings.de-AT.resx', resx('x'), 'Strings.resx', resx('source')],
    ['my_app_pt_BR.properties', 'a=x', 'my_app.properties', 'a=source'],
    ['de.json', '{"a":"x"}', 'en-us.json', '{"a":"source"}'],
    ['fr/common.json', '{"a":"x"}', 'en/common.json', '{"a":"source"}'],
  ])('of %s is found', (name, text, sibling, siblingText) => {
    const folder = folderWith({ [name]: text, [sibling]: siblingText });
    expect(openStringFile(join(folder, name)).entries[0].source).toBe('source');
    expect(openStringFile(join(folder, sibling)).sourcePath).toBeUndefined();
  });

  test('is not a file that merely has a shorter name', () => {
    const folder = folderWith({ 'app_ui.properties': 'a=x', 'app.properties': 'a=y' });
    expect(openStringFile(join(folder, 'app_ui.properties')).sourcePath).toBeUndefined();
  });
});

test('an XML file is a string file by its root element', () => {
  const kinds = ['<!-- <a> --><resources/>', '<project><resources/></project>'].map((text) =>
    fileKindOf(fileWith('a.xml', text)),
  );
  expect(kinds).toEqual(['strings', 'document']);
});
