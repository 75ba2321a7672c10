import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { fileWith, folderWith } from '../documents/testing/files';
import { runProgram } from './program';

async function run(...args) {
  const output = { stdout: '', stderr: '' };
  const capture = (name) => (text) => {
    output[name] += text;
    return true;
  };
  vi.spyOn(process.stdout, 'write').mockImplementation(capture('stdout'));
  vi.spyOn(process.stderr, 'write').mockImplementation(capture('stderr'));
  vi.spyOn(console, 'error').mockImplementation(capture('stderr'));
  const status = await runProgram(args).finally(() => vi.restoreAllMocks());
  return { status, ...output };
}

describe('strings', () => {
  test('set changes one value, and list shows it', async () => {
    const file = fileWith('a.json', '{ "a": "x", "b": "y" }');
    expect(await run('strings', 'set', file, 'b', '-<a href="z">')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(readFileSync(file, 'utf8')).toBe('{ "a": "x", "b": "-<a href=\\"z\\">" }');
    expect(JSON.parse((await run('strings', 'list', file)).stdout)).toEqual([
      { key: 'a', value: 'x' },
      { key: 'b', value: '-<a href="z">' },
    ]);
  });

  test.each([
    ['{"a": "x"}', 2, 'There is no string "b".'],
    ['{"b": ', 1, ':1:7: This is not JSON'],
  ])('set on %s fails with status %i and leaves the file', async (text, status, message) => {
    const file = fileWith('a.json', text);
    expect(await run('strings', 'set', file, 'b', 'y')).toEqual({
      status,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
    expect(readFileSync(file, 'utf8')).toBe(text);
  });
});

describe('check', () => {
  test('an error is status 1, on one line of stderr whatever the key holds', async () => {
    const file = fileWith('a.json', '{"a\\nb": "<b>"}');
    expect(await run('check', file)).toEqual({
      status: 1,
      stdout: '1 file: 1 error, 0 warnings\n',
      stderr: `${file}:1:11: error: a\\x0ab: <b> is not closed. [unclosed-tag]\n`,
    });
  });

  test('a warning is status 0, and the vocabulary can be chosen', async () => {
    const file = fileWith('a.html', '<code>x</code>');
    expect(JSON.parse((await run('check', file, '--json')).stdout)).toEqual({ diagnostics: [] });
    const { status, stdout } = await run('check', file, '--json', '--vocabulary', 'android');
    expect([status, JSON.parse(stdout).diagnostics]).toMatchObject([
      0,
      [{ file, line: 1, column: 2, id: 'unknown-tag' }],
    ]);
  });

  test('an unreadable file or vocabulary is status 2', async () => {
    const file = fileWith('a.html', '');
    expect((await run('check', file, `${file}.gone`)).status).toBe(2);
    expect((await run('check', file, '--vocabulary', 'no-such-list.json')).status).toBe(2);
  });
});

describe('complete', () => {
  test('prints the context and the items, counting a CRLF as two', async () => {
    const file = fileWith('a.html', '\ufeff<p>\r\n<a target="_b');
    const { context, items } = JSON.parse((await run('complete', file, '--at', '18')).stdout);
    expect(context).toEqual({ tagStart: 6, tagName: 'a', lastOpenTag: 'p', mostRecentOpenTag: 'p' });
    expect(items[0]).toEqual({ label: '_blank', kind: 'value' });
  });

  const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
  const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
  const NEIGHBOURS = {
    'order.xsd': `<xs:schema ${XS}><xs:include schemaLocation="types/item.xsd"/><xs:element name="order" type="items"/></xs:schema>`,
    'types/item.xsd': `<xs:schema ${XS}><xs:complexType name="items"><xs:sequence><xs:element name="item"/></xs:sequence></xs:complexType></xs:schema>`,
    'lib.ftl': '<#macro banner></#macro>',
    'page_dmodel.json': '{"user": {"email": ""}}',
  };

  test.each([
    ['a.xml', `<order ${XSI} xsi:noNamespaceSchemaLocation="order.xsd"><`, 'item'],
    [
      'a.dfdl.xsd',
      `<xs:schema ${XS} xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/"><xs:element dfdl:lengthKind="pre`,
      'prefixed',
    ],
    ['page.ftl', '<#import "lib.ftl" as my><@my.ba', 'banner'],
    ['page.ftlh', '<p>${user.', 'email'],
  ])('the vocabulary of %s follows from the file', async (name, text, label) => {
    const file = join(folderWith({ ...NEIGHBOURS, [name]: text }), name);
    const { items } = JSON.parse((await run('complete', file, '--at', String(text.length))).stdout);
    expect(items[0].label).toBe(label);
  });

  test('an offset past the end is a wrong call', async () => {
    expect(await run('complete', fileWith('a.html', 'ab'), '--at', '3')).toMatchObject({ status: 2, stdout: '' });
  });
});
