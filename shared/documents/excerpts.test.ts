import { expect, test } from 'vitest';
import { excerptsOf } from './excerpts';
import { changedLines } from './line-changes';

const LINES = Array.from({ length: 3000 }, (_, index) => `${index + 1}`).join('\n');
const excerpts = (before, after) => excerptsOf(before, after, changedLines(before, after));

test('each difference stands between its neighbours, under its line in the later text', () => {
  const after = LINES.replace('1\n', '1\nnew\n').replace('\n2000\n2001\n2002\n', '\nx\n2001\ny\n').concat('!');
  expect(excerpts(LINES, after)).toEqual({
    before:
      '── Line 1 ──\n1\n2\n3\n4\n\n── Line 1,999 ──\n1998\n1999\n2000\n2001\n2002\n2003\n2004\n\n── Line 2,999 ──\n2998\n2999\n3000',
    after:
      '── Line 1 ──\n1\nnew\n2\n3\n4\n\n── Line 1,999 ──\n1998\n1999\nx\n2001\ny\n2003\n2004\n\n── Line 2,999 ──\n2998\n2999\n3000!',
    isPartial: false,
  });
});

test('of one long line, only the part around the difference is shown', () => {
  const side = 'x'.repeat(100_000);
  const { before, after, isPartial } = excerpts(`${side}a${side}`, `${side}bc${side}`);
  expect([before, after].map((text) => text.replaceAll('x'.repeat(300), '…'))).toEqual([
    '── Line 1 ──\n…a…',
    '── Line 1 ──\n…bc…',
  ]);
  expect(isPartial).toBe(false);
});

test.each([
  ['too many to tell', LINES.replace(/\n/g, '!\n')],
  ['too many to show', LINES.replace(/0\n/g, '0!\n')],
])('differences that are %s begin with the first, and are said to be partial', (_name, changed) => {
  const { after, isPartial } = excerpts(LINES, changed);
  expect([after.includes('\n10!\n'), after.includes('\n2990!\n'), isPartial]).toEqual([true, false, true]);
});

test('texts that are the same have no excerpts', () => {
  expect(excerpts(LINES, LINES)).toEqual({ before: '', after: '', isPartial: false });
});
