import { expect, test } from 'vitest';
import { caretContext } from '../markup/caret-context';
import { MarkupDocument } from '../markup/document';
import { builtInVocabularies } from './built-in';
import { unknownNames } from './lookup';

test.each([
  ['html', '<blod x="1">', ['tag blod']],
  ['html', '<A HERF="x" dir="up" target="_new">', ['attribute HERF', 'value up', 'value _new']],
  ['html', '<a data-id="1" target="frame" dir="{0}" rel="me">', []],
  ['html', '<p dir="RTL" align="left">', []],
  ['html', '<font color="red">', []],
  ['html', '<my-widget size="1">', []],
  ['html', '<svg><path d="">', []],
  ['android', '<table>', ['tag table']],
  ['android', '<annotation key="x">', []],
  ['android', '<font color="#fff" weight="1">', ['attribute weight']],
  ['xml', '<anything at="all">', []],
])('%s: %s', (name, text, expected) => {
  const vocabulary = builtInVocabularies[name];
  const { element } = caretContext(new MarkupDocument(text, vocabulary.syntax), text.length - 1);
  expect(unknownNames(vocabulary, element).map(({ kind, name }) => `${kind} ${name}`)).toEqual(expected);
});
