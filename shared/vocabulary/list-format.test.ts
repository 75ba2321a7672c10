import { expect, test } from 'vitest';
import { labels } from '../markup/testing/caret';
import { parseVocabulary } from './built-in';
import { parseVocabularyList, serializeVocabularyList } from './list-format';

test('a version 1 file opens, and keeps the fields that this release does not know', () => {
  const text = '\uFEFF{"formatVersion": 1, /* ours */ "later": 1, "tags": [{"name": "x", "colour": "red"},]}';
  const saved = JSON.parse(serializeVocabularyList(parseVocabularyList(text, 'v.json')));
  expect(saved).toMatchObject({ formatVersion: 1, later: 1, tags: [{ name: 'x', colour: 'red' }] });
});

test.each([
  ['{\n "tags": [}', /^v\.json:2:11: not valid JSON/],
  ['{"formatVersion": 2, "tags": 5}', /format version 2 needs a newer Tagwright/],
  ['{"tags": [{"name": "a b"}]}', /^v\.json: tags\[0\]\.name: expected a tag name/],
  ['{"values": [{"value": "a"}]}', /values\[0\]\.attribute: expected string/],
  ['[]', /not a vocabulary/],
])('%j is refused with its cause', (text, message) => {
  expect(() => parseVocabularyList(text, 'v.json')).toThrow(message);
});

test('a list adds to the vocabulary that it extends', () => {
  const list = { extends: 'html', tags: [{ name: 'spoiler' }], values: [{ attribute: 'target', value: 'help' }] };
  const vocabulary = parseVocabulary(JSON.stringify(list));
  expect(labels('<sp|', vocabulary, 'tag')).toEqual(['spoiler', 'span']);
  expect(labels('<a target="|', vocabulary).slice(0, 2)).toEqual(['help', '_self']);
});

test('endless nesting is refused', () => {
  expect(() => parseVocabularyList('['.repeat(100_000), 'v.json')).toThrow('v.json: nested more than 1000 levels deep');
});
