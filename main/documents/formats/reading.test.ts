import { describe, expect, test } from 'vitest';
import { faultOf, tableOf, valuesOf } from '../testing/files';

describe('values are shown without the format’s escaping', () => {
  test.each(
    Object.entries({
      'Strings.resx': {
        Greeting: 'Grüß dich, <b>{0}</b> & Co',
        Terms: 'Read the <a href="/terms">terms</a>\nfirst',
        Empty: '',
      },
      'strings.xml': {
        plain: 'Don\'t say "müde"\nagain',
        child: 'Tom & <b>Jerry</b>',
        cdata: 'See <a href="%1$s">this</a>',
        escaped: '<i>Hi</i> <xliff:g id="name">%s</xliff:g>',
        quoted: "  it's  wide ",
        wrapped: 'One long line',
        'songs[one]': 'One song',
        'songs[other]': '%d songs',
        'days[0]': 'Monday',
        'days[1]': '@string/plain',
      },
      'messages.json': {
        title: 'Grüße <b>"all"</b>',
        'menu.open': '<u>O</u>pen',
        'menu.recent[0]': 'first',
        'menu.recent[1]': 'second',
        last: 'line\nbreak',
      },
      'messages.properties': {
        greeting: 'Grüße <b>{0}</b>',
        long: 'one two\nthree',
        'spaced key': 'café',
        bare: '',
        blank: 'x',
      },
      'messages.po': {
        Open: 'Öffnen',
        'state|Open': '<a href="x">Offen</a> für alle\n',
        'One file[0]': 'Eine Datei',
        'One file[1]': '%d Dateien',
      },
      'version1.xlf': {
        inline: 'Grüß <g id="1">dich</g><x id="2"/>',
        code: '<bpt id="1"><b></bpt>Fett<ept id="1"></b></ept>',
        new: '',
      },
      'version2.xliff': { one: 'Große <pc id="1">Neuigkeit</pc>', 'two[a]': '<em>Erstens.</em>', 'two[b]': '' },
      'table.csv': { greeting: 'Grüße, <a href="x">du</a>', empty: '', lines: 'one\ntwo', short: '', last: 'plain' },
      'table.tsv': {
        'save[en]': 'Save',
        'save[de]': '<a href="x">Sichern</a>',
        'quit[en]': 'Quit',
        'quit[de]': 'Schließen',
      },
    }),
  )('%s', (name, values) => expect(valuesOf(tableOf(name))).toEqual(values));
});

test.each([
  ['Strings.resx', 0, { comment: '{0} is a name' }],
  ['strings.xml', 0, { comment: 'On the first page' }],
  ['messages.properties', 0, { comment: 'The first page' }],
  ['messages.po', 0, { comment: 'On the button', source: 'Open' }],
  ['messages.po', 2, { source: 'One file', plural: true }],
  ['messages.po', 3, { source: '%d files', plural: undefined }],
  ['version1.xlf', 0, { comment: 'Informal', source: 'Hello <g id="1">you</g><x id="2"/>' }],
  ['version2.xliff', 0, { comment: 'A heading' }],
  ['table.csv', 0, { comment: 'Informal' }],
  ['table.tsv', 1, { source: 'Save' }],
])('%s entry %i has its comment and source', (name, index, fields) => {
  expect(tableOf(name).entries[index]).toMatchObject(fields);
});

test.each([
  ['semicolons', 'Key;Value\na;x, y, z\n'],
  ['tabs', 'KEY\tVALUE\na\tx, y, z\n'],
  ['a title and empty rows', 'Strings, second draft\n\n,\nkey,value\n\na,"x, y, z"\n,\n'],
  ['Excel’s delimiter line', 'sep=;\r\nkey;value\r\na;x, y, z'],
  ['another column order', 'Notes;Text;String ID\nhi;x, y, z;a\n'],
  ['spaces after the commas', 'key, value, note\na, "x, y, z",b\n'],
  ['no header', 'a;x, y, z\n'],
  ['quotes everywhere', '"key";"value"\r"a";"x, y, z"\r'],
])('CSV with %s', (_, text) => expect(valuesOf(tableOf('t.csv', text))).toEqual({ a: 'x, y, z' }));

test('quotes around only a part of a cell are text', () => {
  expect(valuesOf(tableOf('t.tsv', 'key\tvalue\na\t"Hi" she said\n'))).toEqual({ a: '"Hi" she said' });
});

test('a key called "name" does not make a header', () => {
  expect(valuesOf(tableOf('t.csv', 'name,Your name\nage,Your age\n'))).toEqual({ name: 'Your name', age: 'Your age' });
});

test('of two entries with one key, the one that programs use keeps it', () => {
  expect(valuesOf(tableOf('a.properties', 'k=old\nk=new\n'))).toEqual({ 'k#2': 'old', k: 'new' });
});

test('entities are neither expanded nor fetched', () => {
  const doctype = '<!DOCTYPE resources [<!ENTITY app "Shop"><!ENTITY more SYSTEM "more.txt">]>';
  const table = tableOf('s.xml', `${doctype}<resources><string name="a">&app; &more;</string></resources>`);
  expect(valuesOf(table)).toEqual({ a: '&app; &more;' });
});

test('numeric escapes in PO are bytes', () => {
  expect(valuesOf(tableOf('a.po', 'msgid "a"\nmsgstr "\\303\\244\\x21"\n'))).toEqual({ a: 'ä!' });
});

test.each([
  ['a.resx', '<root>\n<data name="a"><value>x</data>\n</root>', 2, /well-formed/],
  ['a.json', '{\n"a": "x"\n"b": "y"}', 3, /comma expected/],
  ['a.properties', 'a=1\nb=\\u12', 2, /four hexadecimal/],
  ['a.po', 'msgid "a"\nmsgstr "x\n', 2, /closing quote/],
  ['a.po', 'msgid "a"\nmsgstr "x"\n\nmsgid "b"\n', 4, /no msgstr/],
  ['a.csv', 'key,value\na,x\nb,"open\nc,y\n', 3, /closing quote/],
])('malformed %s names the place and the cause', (name, text, line, reason) => {
  expect(faultOf(() => tableOf(name, text))).toMatchObject({
    id: 'malformed-file',
    line,
    reason: expect.stringMatching(reason),
  });
});

test.each([
  ['a.json', '['.repeat(100_000)],
  ['a.resx', '<root>'.repeat(100_000)],
])('endless nesting in %s is refused', (name, text) => {
  expect(faultOf(() => tableOf(name, text)).id).toBe('limit-exceeded');
});
