import { expect, test, vi } from 'vitest';
import { applyChanges } from '../documents/text-changes';
import { finish } from '../markup/testing/work';
import { formatXml } from './format';

const format = (text) => applyChanges(text, finish(formatXml(text)).changes);

test.each([
  [
    '<?xml version="1.0"?><a><b><c/></b><!-- x --></a>',
    '<?xml version="1.0"?>\n<a>\n  <b>\n    <c/>\n  </b>\n  <!-- x -->\n</a>',
  ],
  ['<a><p>x <b><i>y</i></b></p></a>', '<a>\n  <p>x <b><i>y</i></b></p>\n</a>'],
  ['<a><p><b><i/></b>late</p></a>', '<a>\n  <p><b><i/></b>late</p>\n</a>'],
  ['<a><p><b>x</b> <i>y</i></p></a>', '<a>\n  <p><b>x</b> <i>y</i></p>\n</a>'],
  ['<a><b> </b><c><![CDATA[]]><d/></c></a>', '<a>\n  <b> </b>\n  <c><![CDATA[]]><d/></c>\n</a>'],
  ['<a><b xml:space="preserve"><c><d/></c></b></a>', '<a>\n  <b xml:space="preserve"><c><d/></c></b>\n</a>'],
  ['<a>\r\n<b/>\r\n\r\n\r\n      <c/></a>\r\n', '<a>\r\n  <b/>\r\n\r\n  <c/>\r\n</a>\r\n'],
  [`<a><!--${'x'.repeat(2000)}--></a>`, `<a>\n  <!--${'x'.repeat(2000)}-->\n</a>`],
])('formats case %#, and a second time changes nothing', (text, expected) => {
  expect(format(text)).toBe(expected);
  expect(finish(formatXml(expected))).toEqual({ changes: [] });
});

test.each([
  ['<a><b></a>', 6],
  ['<a><b/>', 0],
  ['<a><b </a>', 3],
])('refuses %j', (text, offset) => {
  expect(finish(formatXml(text))).toEqual({ refusal: expect.any(String), offset });
});

test('a long document is formatted by slices, and its schema is asked only about elements that would change', () => {
  const tag = vi.fn(() => undefined);
  const text = `<a>\n${'  <b>\n    <c>1</c>\n  </b>\n'.repeat(10_000)}  <d><e/></d>\n</a>`;
  expect([...formatXml(text)].length).toBeGreaterThan(2);
  expect(finish(formatXml(text, '  ', { tag })).changes.map(({ insert }) => insert)).toEqual(['\n    ', '\n  ']);
  expect(tag.mock.calls.map(([{ name }]) => name)).toEqual(['d', 'a']);
});
