import { describe, expect, test } from 'vitest';
import { applyEdits } from '../string-edits';
import {
  add,
  edited,
  faultOf,
  fixture,
  remove,
  rename,
  STRING_FIXTURES,
  set,
  tableOf,
  valuesOf,
} from '../testing/files';

function expectChange(name, edit, before, after) {
  expect(fixture(name)).toContain(before);
  expect(edited(tableOf(name), edit)).toBe(fixture(name).replace(before, () => after));
}

describe('setting a value changes its text alone, and keeps its way of storing markup', () => {
  test.each([
    ['Strings.resx', 'Greeting', '<i>a</i>', 'Grüß dich, &lt;b&gt;{0}&lt;/b&gt; &amp; Co', '&lt;i&gt;a&lt;/i&gt;'],
    ['Strings.resx', 'Terms', '<b>]]>', 'Read the <a href="/terms">terms</a>\nfirst', '<b>]]]]><![CDATA[>'],
    ['Strings.resx', 'Empty', 'a', '<value />', '<value >a</value>'],
    [
      'strings.xml',
      'child',
      '<a href="?a&b">it\'s</a> < 3',
      'Tom &amp; <b>Jerry</b>',
      '<a href="?a&amp;b">it\\\'s</a> &lt; 3',
    ],
    ['strings.xml', 'cdata', '<a href="y">"it"</a>', 'See <a href="%1$s">this</a>', '<a href="y">\\"it\\"</a>'],
    ['strings.xml', 'escaped', '<b>Yo</b> <xliff:g id="name">%s</xliff:g>', '&lt;i>Hi&lt;/i>', '&lt;b>Yo&lt;/b>'],
    ['strings.xml', 'quoted', " that's", "  it's  wide ", " that's"],
    ['strings.xml', 'days[0]', '@home  ', 'Monday', '\\@home \\u0020'],
    ['strings.xml', 'days[1]', '@string/child', '@string/plain', '@string/child'],
    ['messages.json', 'menu.open', '<b>', '\\u003cu\\u003eO\\u003c/u\\u003epen', '\\u003cb\\u003e'],
    ['messages.properties', 'long', ' ä\\', 'one \\\n     two\\nthree', '\\ ä\\\\'],
    ['messages.properties', 'spaced key', 'ä', 'caf\\u00e9', '\\u00e4'],
    ['messages.properties', 'bare', 'a', 'bare', 'bare=a'],
    ['messages.po', 'One file[1]', 'a\n"b"', '"%d Dateien"', '""\n"a\\n"\n"\\"b\\""'],
    [
      'version1.xlf',
      'inline',
      '<b><g id="1">du</g></b>',
      'Grüß <g id="1">dich</g><x id="2"/>',
      '&lt;b&gt;<g id="1">du</g>&lt;/b&gt;',
    ],
    ['version1.xlf', 'code', '<bpt id="1"><b></bpt>Dick<ept id="1"></b></ept>', 'Fett', 'Dick'],
    [
      'version1.xlf',
      'new',
      '<i>Neu</i>',
      ']]></source>',
      ']]></source>\n          <target><![CDATA[<i>Neu</i>]]></target>',
    ],
    [
      'version2.xliff',
      'two[b]',
      '<em>a</em>\x01',
      '<target/>',
      '<target>&lt;em&gt;a&lt;/em&gt;<cp hex="0001"/></target>',
    ],
    ['table.csv', 'last', 'a,"b"', 'plain', '"a,""b"""'],
    ['table.csv', 'lines', 'a', '"one\ntwo"', '"a"'],
    ['table.csv', 'short', 'a', 'short', 'short,a'],
    ['table.tsv', 'quit[de]', 'a, "b"', 'Schließen', 'a, "b"'],
  ])('%s %s', (name, key, value, before, after) => expectChange(name, set(key, value), before, after));

  test.each(STRING_FIXTURES)('%s is untouched by values that are the same', (name) => {
    const table = tableOf(name);
    expect(edited(table, ...Object.entries(valuesOf(table)).map(([key, value]) => set(key, value)))).toBe(
      fixture(name),
    );
  });

  test.each([
    ['child', '<b>mended</b>'],
    ['escaped', '&lt;b>mended&lt;/b>'],
    ['cdata', '<![CDATA[<b>mended</b>]]>'],
  ])('Android’s %s style outlives a save with a broken tag', (key, stored) => {
    const broken = edited(tableOf('strings.xml'), set(key, '<b>broken -> <i>'));
    expect(edited(tableOf('strings.xml', broken), set(key, '<b>mended</b>'))).toContain(`"${key}">${stored}<`);
  });

  test('a comment and an entity inside a value stay', () => {
    const file = (content) =>
      `<!DOCTYPE resources [<!ENTITY app "Shop">]><resources><string name="a">${content}</string></resources>`;
    expect(edited(tableOf('s.xml', file('<!-- why -->&app;')), set('a', '&app; &x;'))).toBe(
      file('<!-- why -->&app; &amp;x;'),
    );
  });
});

describe('adding, renaming and deleting', () => {
  test.each([
    [
      'Strings.resx',
      add('N', '<'),
      '</root>',
      '  <data name="N" xml:space="preserve">\n    <value>&lt;</value>\n  </data>\n</root>',
    ],
    ['Strings.resx', remove('Empty'), '  <data name="Empty" xml:space="preserve">\n    <value />\n  </data>\n', ''],
    ['strings.xml', add('songs[few]', 'a'), 'songs</item>', 'songs</item>\n        <item quantity="few">a</item>'],
    ['strings.xml', remove('child'), '    <string name="child">Tom &amp; <b>Jerry</b></string>\n', ''],
    ['strings.xml', rename('songs[one]', 'songs[two]'), '"one"', '"two"'],
    ['messages.json', add('menu.close', 'a'), '"second",],', '"second",],\n    "close": "a",'],
    ['messages.json', add('help.about', 'a'), ' // the end', ', // the end\n  "help": { "about": "a" }'],
    ['messages.json', rename('menu.open', 'menu.load'), '"open"', '"load"'],
    ['messages.properties', add('a b', 'c'), '=x\n', '=x\na\\ b   =c\n'],
    ['messages.po', add('verb|Go', 'Los'), '"Alt"\n', '"Alt"\n\nmsgctxt "verb"\nmsgid "Go"\nmsgstr "Los"\n'],
    ['messages.po', remove('Open'), '#. On the button\n#: main.c:10\nmsgid "Open"\nmsgstr "Öffnen"\n\n', ''],
    ['table.csv', add('n', 'a,b'), 'plain,\n', 'plain,\nn,"a,b",\n'],
    ['table.tsv', remove('quit[de]'), 'quit\tQuit\tSchließen\n', ''],
  ])('%s %j', (name, edit, before, after) => expectChange(name, edit, before, after));

  test.each(STRING_FIXTURES.filter((name) => name !== 'table.tsv'))('%s can be emptied and filled again', (name) => {
    const table = tableOf(name);
    const edits = [
      ...table.keys.map(remove),
      add('one1', '<b>a'),
      add('two2', 'b'),
      rename('one1', 'three'),
      set('three', 'c'),
    ];
    expect(valuesOf(applyEdits(table, edits))).toEqual({ three: 'c', two2: 'b' });
  });

  test('later edits know an array’s items by their first keys', () => {
    const table = applyEdits(tableOf('messages.json'), [remove('menu.recent[0]'), set('menu.recent[1]', 'only')]);
    expect(valuesOf(table)['menu.recent[0]']).toBe('only');
  });

  test('both cells of a row with several languages can be deleted in one save', () => {
    expect(applyEdits(tableOf('table.tsv'), [remove('save[en]'), remove('save[de]')]).keys).toEqual([
      'quit[en]',
      'quit[de]',
    ]);
  });

  test.each([
    ['messages.json', set('nothing', 'a'), 'no-such-key'],
    ['messages.json', add('title', 'a'), 'invalid-edit'],
    ['messages.json', add('count', 'a'), 'invalid-edit'],
    ['strings.xml', rename('plain', 'two words'), 'invalid-edit'],
    ['Strings.resx', set('Empty', '\x01'), 'unencodable-character'],
  ])('%s refuses %j', (name, edit, id) => expect(faultOf(() => edited(tableOf(name), edit)).id).toBe(id));
});
