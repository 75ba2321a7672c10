import { expect, test } from 'vitest';
import { mergeTexts } from './line-changes';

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
