import { expect, test } from 'vitest';
import { byte, csv, el, int, str } from '../dfdl/testing/builder';
import { readData } from './read-data';
import { byteChanges, rewriteOf } from './rewrite';
import { bytesOf, contextOf, textOf } from './testing/contexts';

const listed = ({ changes }) => changes.map(({ offset, removed, added }) => [offset, textOf(removed), textOf(added)]);

test.each([
  ['identical', csv(int('a'), str('b')), '7,x', []],
  ['equivalent', csv(int('a'), str('b')), '007,x', [[0, '00', '']]],
  ['different', [el('a', 'decimal', { textNumberPattern: '#.#' })], '49.15', [[3, '15', '2']]],
  ['different', [byte('a', { outputValueCalc: '{ 65 }' })], 'B', [[0, 'B', 'A']]],
  ['failed', [str('a', { parseUnparsePolicy: 'parseOnly' })], 'x', []],
])('an unedited file may come back %s', async (verdict, body, data, changes) => {
  const context = contextOf(body, verdict === 'failed' ? { tunables: { parseUnparsePolicy: 'parseOnly' } } : {});
  const { xml } = await readData(context, bytesOf(data));
  const rewrite = await rewriteOf({ context, xml }, bytesOf(data));
  expect([rewrite.verdict, listed(rewrite), rewrite.hasMoreChanges]).toEqual([verdict, changes, false]);
});

test('only the first changes of a long file are listed', () => {
  const lines = Array.from({ length: 3000 }, (_, line) => `line ${line}`);
  const found = byteChanges(bytesOf(lines.join('\r\n')), bytesOf(lines.join('\n')));
  expect(listed(found).slice(0, 2)).toEqual([
    [6, '\r', ''],
    [14, '\r', ''],
  ]);
  expect(found.hasMoreChanges).toBe(true);
});

test('one change in a long file is all that is listed', () => {
  const rest = 'abcdefg'.repeat(2000);
  const found = byteChanges(bytesOf(`1  ${rest}`), bytesOf(`1${rest}`));
  expect([listed(found), found.hasMoreChanges]).toEqual([[[1, '  ', '']], false]);
});

test('swapped bytes are one change in place, with the new data around it', () => {
  const found = byteChanges(bytesOf('<abcd> and <wxyz>'), bytesOf('<dcba> and <zyxw>'));
  expect(listed(found)).toEqual([
    [1, 'abcd', 'dcba'],
    [12, 'wxyz', 'zyxw'],
  ]);
  expect(textOf(found.changes[0].trailing)).toBe('> and <zyxw>');
});
