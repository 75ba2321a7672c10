import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { accept } from '../markup/testing/caret';
import { parseVocabulary } from './built-in';
import { parseVocabularyList, serializeVocabularyList } from './list-format';

/** As users of the first release saved it. It is never to be edited. */
const TEXT = readFileSync(new URL('fixtures/version1.json', import.meta.url), 'utf8');

test.each([
  ['<|', 'tag:color', '<color name="|"^'],
  ['<color name="|', 'value:red', '<color name="red">|</color>^'],
  ['<icon name="|', 'value:coin', '<icon name="coin"/>|'],
  ['<icon |', 'attribute:blink', '<icon blink|'],
  ['Player.|', 'word:Name', 'Player.Name|'],
  ['{|', 'word:gold', '{gold:|}'],
])('a version 1 vocabulary completes %s with %s', (marked, choice, expected) => {
  expect(accept(marked, choice, parseVocabulary(TEXT))).toBe(expected);
});

test('a version 1 vocabulary is saved with all that it held', () => {
  expect(JSON.parse(serializeVocabularyList(parseVocabularyList(TEXT, 'version1.json')))).toEqual(JSON.parse(TEXT));
});
