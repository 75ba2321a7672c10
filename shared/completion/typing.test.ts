import { expect, test } from 'vitest';
import { MarkupDocument } from '../markup/document';
import { applied, caret } from '../markup/testing/caret';
import { htmlVocabulary } from '../vocabulary/html';
import { xmlVocabulary } from '../vocabulary/xml';
import { typeCharacter } from './typing';

function type(marked, character, vocabulary) {
  const { text, offset } = caret(marked);
  const edit = typeCharacter(new MarkupDocument(text, vocabulary.syntax), offset, character, vocabulary);
  return edit && applied(text, edit);
}

test.each([
  ['<a|', '>', '<a>\n  |\n</a>^'],
  ['<r><a x="1>2"|</r>', '>', '<r><a x="1>2">\n  |\n</a>^</r>'],
  ['<a |', '>', '<a>\n  |\n</a>^'],
  ['<a><a|</a>', '>', '<a><a>\n  |\n</a>^</a>'],
  ['<dfdl:assert|', '>', '<dfdl:assert>|</dfdl:assert>^'],
  ['<discriminator|', '>', '<discriminator>|</discriminator>^'],
  ['<p>Some <b|</p>', '>', '<p>Some <b>|</b>^</p>'],
  ['<a|></a>', '>', '<a>|</a>'],
  ['<a x="1"|', '/', '<a x="1"/>|'],
  ['<a|>\n</a>', '/', '<a/>|'],
  ['<a><b/><|', '/', '<a><b/></a>|'],
  [' <a>\n   <b/>\n   <|', '/', ' <a>\n   <b/>\n </a>|'],
  ['<a>x<|</a>', '/', '<a>x</a>|'],
  ['<a x="1|">', '"', '<a x="1"|>'],
])('%j and %s in XML', (marked, character, expected) => {
  expect(type(marked, character, xmlVocabulary)).toBe(expected);
});

test.each([
  ['<b|', '>', '<b>|</b>^'],
  ['<ul|', '>', '<ul>\n  |\n</ul>^'],
  ['<td colspan=2|', '>', '<td colspan=2>|</td>^'],
  ['{n, plural, one {<b|', '>', '{n, plural, one {<b>|</b>^'],
  ['<title>x<|', '/', '<title>x</title>|'],
  ['<br|', '>', undefined],
  ['<a href=x|', '/', undefined],
])('%j and %s in HTML', (marked, character, expected) => {
  expect(type(marked, character, htmlVocabulary)).toBe(expected);
});

test.each([
  '<a x="1 |',
  '<a x="{ 1 | 2 }"/>',
  '<a x=|',
  '<a x= |',
  '<a { x |',
  '<assert>{ a <b |',
  '<!-- <a|',
  '<![CDATA[<a|',
  '<a|\n<b/></a>',
  '<a/|',
  '<a| x="1"',
  '<a>x<|<b/></a>',
  'a < b|',
  '<|',
])('> and / are only inserted at %j', (marked) => {
  expect([type(marked, '>', xmlVocabulary), type(marked, '/', xmlVocabulary)]).toEqual([undefined, undefined]);
});
