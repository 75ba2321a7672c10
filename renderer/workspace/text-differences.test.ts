import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges } from '../../shared/documents/text-changes';
import { differences, mergeTexts } from './text-differences';

test('the differences turn one text into the other', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n'), maxLength: 20 });
  const property = fc.property(text, text, (before, after) => {
    const changes = differences(before, after).map(({ fromA, toA, fromB, toB }) => {
      expect(toA <= before.length && toB <= after.length).toBe(true);
      return { from: fromA, to: toA, insert: after.slice(fromB, toB) };
    });
    expect(applyChanges(before, changes)).toBe(after);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('changes that are scattered over a long text stay apart', () => {
  const long = Array.from({ length: 20_000 }, (_, number) => `Line ${number} of a long text`).join('\n');
  expect(differences(long, long.replace(/^Line \d+000 /gm, '$&+'))).toHaveLength(19);
});

/** Each letter is a line. */
const merged = (...texts) => mergeTexts(...texts.map((text) => [...text].join('\n')))?.replaceAll('\n', '');

test.each([
  ['abc', 'Abc', 'abC', 'AbC'],
  ['abc', 'Abc', 'aBc', 'ABc'],
  ['abc', 'abcd', 'abC', 'abCd'],
  ['abc', 'bc', 'abXc', 'bXc'],
  ['abcde', 'aBcde', 'aBcdE', 'aBcdE'],
  ['abc', 'abc', 'x', 'x'],
])('%s, changed to %s and to %s, merges as %s', (original, mine, theirs, expected) => {
  expect([merged(original, mine, theirs), merged(original, theirs, mine)]).toEqual([expected, expected]);
});

test.each([
  ['abc', 'aXc', 'aYc'],
  ['abc', 'ac', 'aBc'],
  ['abc', 'abcX', 'abcY'],
  ['abcd', 'ad', 'abXcd'],
])('%s, changed to %s and to %s, does not merge', (original, mine, theirs) => {
  expect([merged(original, mine, theirs), merged(original, theirs, mine)]).toEqual([undefined, undefined]);
});
