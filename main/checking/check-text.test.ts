import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fileWith } from '../documents/testing/files';
import { checkDocument, checkString } from '.';
import { afterFirstFix, dfdlSchema, HTML_DOCUMENT, HTML_STRING, marked, XML_DOCUMENT } from './testing/rules';

const check = (value, rules = HTML_STRING) => checkString({ value }, rules);

test.each([
  '',
  'a < b, <3, 1<2 and a<b',
  '{0} of %1$s & more; &amp; &#160;',
  '<B>x</b><br><hr/>',
  '<a href="a>b" title=\'"\'\n  target=_blank>x</a>',
  "<a href=''{0}''>x</a> <a href='' %s %s>y</a>",
  '<ul><li>a<li><p>b</ul>',
  'Write to <me@example.org> or see <https://example.org>',
  '<!-- <b> --><![CDATA[<i>]]><?x <u>?>',
  '<script>if (a<b) x = "</i>"</script>',
  'Grüße 😀 <i>世界</i>\r\n\0',
])('%j is fine and round-trips', (value) => {
  expect(check(value)).toEqual({ problems: [], roundTrip: 'identical' });
});

test.each([
  ['😀 <b>x', ['unclosed-tag <b>'], '😀 <b>x</b>'],
  ['<p><b>x</p>', ['unclosed-tag <b>'], '<p><b>x</b></p>'],
  ['<b><i>x</b></i>', ['crossed-tags </b>'], '<b><i>x</i></b>'],
  ['x</b>', ['stray-end-tag </b>'], 'x'],
  ['x</br>', ['stray-end-tag </br>'], 'x<br>'],
  ['<b>x</i>', ['unclosed-tag <b>', 'stray-end-tag </i>'], '<b>x</b>'],
  ['<a href="x>y</a>', ['open-quote "x'], '<a href="x">y</a>'],
  ['<a href="x>y</a> <a href="z">"w"</a>', ['open-quote "x'], '<a href="x">y</a> <a href="z">"w"</a>'],
  ['<a href="x target="_top">y</a>', ['open-quote "x'], '<a href="x" target="_top">y</a>'],
  ['<a href="x"">y</a>', ['stray-character "'], '<a href="x">y</a>'],
  ['<a href="x" HREF="y">z</a>', ['repeated-attribute HREF'], '<a href="x">z</a>'],
  ['<a href="x" text</a>', ['unfinished-tag <a href="x"'], '<a href="x"> text</a>'],
  ['<b>x</b', ['unfinished-tag </b'], '<b>x</b>'],
  ['<!-- x', ['unclosed-comment <!--'], '<!-- x-->'],
])('%j is an error with a fix', (value, problems, fixed) => {
  const result = check(value);
  expect([marked(value, result), result.problems[0].severity, result.roundTrip]).toEqual([
    problems,
    'error',
    'identical',
  ]);
  expect(afterFirstFix(value, result)).toBe(fixed);
  expect(check(fixed).problems).toEqual([]);
});

test.each([
  ['The <licenseUrl> element', 'unknown-tag licenseUrl', 'The &lt;licenseUrl> element'],
  ['<stong>x</stong>', 'unknown-tag stong', '<strong>x</strong>'],
  ['<a herf="x">y</a>', 'unknown-attribute herf', '<a href="x">y</a>'],
  ['<a target="_blnak">y</a>', 'unknown-value _blnak', '<a target="_blank">y</a>'],
])('%j is a warning with a fix', (value, problem, fixed) => {
  const result = check(value);
  expect([marked(value, result), result.problems[0].severity, afterFirstFix(value, result)]).toEqual([
    [problem],
    'warning',
    fixed,
  ]);
});

test.each([
  ['<price id="1">x', HTML_STRING],
  ['<price>1</price><price>', HTML_STRING],
  ['<code>x', { ...HTML_STRING, vocabularies: [{ kind: 'android' }] }],
  ['<price>x', HTML_DOCUMENT],
])('in %j the unknown tag is markup, and unclosed', (value, rules) => {
  expect(check(value, rules).problems.map(({ id }) => id)).toContain('unclosed-tag');
});

test('a project’s list decides which tags are known', () => {
  const text = '{"tags": [{"name": "price"}, {"name": "icon", "empty": true}]}';
  const rules = { ...HTML_STRING, vocabularies: [{ kind: 'file', path: 'tags.json', text }] };
  const value = '<price>1</price><icon><b>x</b>';
  expect(marked(value, check(value, rules))).toEqual(['unknown-tag b']);
});

test('XLIFF’s inline elements are known, and the code in them need not pair up', () => {
  const value = '<bpt id="1"><b></bpt>x<ept id="1"></b></ept><x id="2"/>';
  expect(check(value, { ...HTML_STRING, stringFormat: 'xliff' }).problems).toEqual([]);
});

test.each([
  ['=SUM(A1)', 1],
  ['@name', 1],
  ['-2+3', 1],
  ['-2.5', 0],
  ['a=b', 0],
])('in CSV, %j draws %i formula warnings', (value, count) => {
  const { problems } = check(value, { ...HTML_STRING, stringFormat: 'csv' });
  expect(problems.map(({ id }) => id)).toEqual(Array(count).fill('spreadsheet-formula'));
  expect(check(value).problems).toEqual([]);
});

describe('documents', () => {
  test.each([
    ['<?xml version="1.0"?>\n<!DOCTYPE a [<!ENTITY e "]>">]>\n<a>&e;<script><b/></script></a>', []],
    ['<a><br></a>', ['unclosed-tag <br>']],
    ['<a></A>', ['unclosed-tag <a>', 'stray-end-tag </A>']],
    ['<a b=c/>', ['unclosed-tag <a b=c/>', 'unquoted-value b=c/']],
    ['<a b="x&y">1 < 2</a>', ['unescaped-character &', 'unescaped-character <']],
    ['<a>&nbsp;</a>', ['malformed-xml ;']],
    ['<a/><b/>', ['malformed-xml /']],
  ])('XML %j', (text, problems) => expect(marked(text, checkDocument(text, XML_DOCUMENT))).toEqual(problems));

  test('HTML may leave out the end tags that it implies', () => {
    const text = '<!DOCTYPE html><html><head><title>a <b></title><body><table><tr><td>a<td>b</table><p>c';
    expect(checkDocument(text, HTML_DOCUMENT).problems).toEqual([]);
  });
});

test('the structure is the infoset, with offsets into the text', () => {
  const value = 'é😀<a href="x">';
  const { structure } = checkString({ value }, HTML_STRING, { structure: true });
  const rows = (node) => [[node.name, node.value, value.slice(node.from, node.to)], ...node.children.flatMap(rows)];
  expect(structure.children.flatMap(rows)).toEqual([
    ['text', 'é😀', 'é😀'],
    ['startTag', 'a', '<a href="x">'],
    ['attribute', 'href', 'href="x"'],
    ['value', '"x"', '"x"'],
  ]);
});

test('the structure leaves out the white space that lays tags out', () => {
  const { structure } = checkDocument('<a>\n  <b/> </a>', XML_DOCUMENT, { structure: true });
  expect(structure.children.map(({ value }) => value)).toEqual(['a', 'b', ' ', 'a']);
});

describe('a schema that the project names', () => {
  const schemaText = (initiator) =>
    dfdlSchema(`<xs:element name="code" type="xs:int" dfdl:initiator="${initiator}" dfdl:textNumberPattern="0"/>`);
  const rulesWith = (file) => ({ ...HTML_STRING, vocabularies: [], schema: { file } });

  test.each([
    ['#7', 'identical', []],
    ['#007', 'equivalent', []],
    ['#seven', 'failed', ['error']],
  ])('judges %j', (value, roundTrip, severities) => {
    const result = check(value, rulesWith(fileWith('code.dfdl.xsd', schemaText('#'))));
    expect([result.roundTrip, result.problems.map(({ severity }) => severity)]).toEqual([roundTrip, severities]);
  });

  test('is compiled again when it changes', () => {
    const file = fileWith('code.dfdl.xsd', schemaText('#'));
    expect(check('!7', rulesWith(file)).roundTrip).toBe('failed');
    writeFileSync(file, schemaText('!'));
    expect(check('!7', rulesWith(file)).roundTrip).toBe('identical');
  });
});
