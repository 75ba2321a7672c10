import { describe, expect, test } from 'vitest';
import { MarkupDocument } from '../markup/document';
import { accept, caret, labels, menu } from '../markup/testing/caret';
import { androidVocabulary } from '../vocabulary/android';
import { parseVocabulary } from '../vocabulary/built-in';
import { htmlVocabulary as html } from '../vocabulary/html';
import { hoverAt } from './hover';

const game = parseVocabulary(
  JSON.stringify({
    tags: [{ name: 'color' }, { name: 'icon' }, { name: 'shake' }, { name: 'pause', empty: true }, { name: 'link' }],
    syntax: 'xml',
    attributes: [
      { name: 'name', tags: ['color', 'icon'] },
      { name: 'to', tags: ['link'], required: true },
    ],
    values: [
      { attribute: 'name', tags: ['color'], value: 'red', finish: 'close' },
      { attribute: 'name', tags: ['icon'], value: 'coin', finish: 'self-close' },
      { attribute: 'name', tags: ['icon'], value: 'a^"b"&' },
    ],
    words: [
      { word: 'Name', after: ['Player'] },
      { word: 'Nickname', after: ['Player'] },
      { word: 'gold', pivot: '{{', snippet: 'gold:^}}' },
      { word: 'Dragonborn' },
    ],
  }),
);

describe('accepting an item', () => {
  test.each([
    ['<|', 'tag:a', '<a |'],
    ['<|word', 'tag:b', '<b|word'],
    ['<s|pan id="x">', 'tag:strong', '<strong| id="x">'],
    ['<a |', 'attribute:href', '<a href="|'],
    ['<a h|>', 'attribute:href', '<a href="|">'],
    ['<a |id="x">', 'attribute:href', '<a href="|" id="x">'],
    ['<a h|x="1">', 'attribute:href', '<a href|="1">'],
    ['<input dis|', 'attribute:disabled', '<input disabled|'],
    ['<a target=|', 'value:_blank', '<a target="_blank"|'],
    ['<a target="bl|', 'value:_blank', '<a target="_blank"|'],
    ["<a target='|_self'>", 'value:_blank', "<a target='_blank'|>"],
    ['<a target="|>x</a>', 'value:_top', '<a target="_top"|>x</a>'],
    ['<a rel="nofollow noo|">', 'value:noopener', '<a rel="nofollow noopener|">'],
    ['<a href="x"|', 'finish-tag:a', '<a href="x">|</a>^'],
    ['<a |', 'finish-tag:a', '<a>|</a>^'],
    ['<b|', 'finish-tag:b', '<b>|</b>^'],
    ['<br|', 'finish-tag:br', '<br>|'],
    ['<b| x</b>', 'finish-tag:b', '<b>| x</b>'],
    ['<b><b| x</b>', 'finish-tag:b', '<b><b>|</b>^ x</b>'],
    ['<p><b>x</b><|', 'end-tag:p', '<p><b>x</b></p>|'],
    ['<b>x</|', 'end-tag:b', '<b>x</b>|'],
    ['<span>x</s|>', 'end-tag:span', '<span>x</span>|'],
    ['a &nb|', 'entity:nbsp', 'a &nbsp;|'],
    ['&l|t; b', 'entity:laquo', '&laquo;| b'],
    ['<a title="&|">', 'entity:amp', '<a title="&amp;|">'],
  ])('%j %s', (marked, choice, expected) => {
    expect(accept(marked, choice, html)).toBe(expected);
  });

  test.each([
    ['<color name="|', 'value:red', '<color name="red">|</color>^'],
    ['<icon name=|', 'value:coin', '<icon name="coin"/>|'],
    ['<icon name="|">', 'value:coin', '<icon name="coin"|>'],
    ['<icon name=|', 'value:a^"b"&', '<icon name="a^&quot;b&quot;&amp;"|'],
    ['<pause|', 'finish-tag:pause', '<pause/>|'],
    ['<|', 'tag:link', '<link to="|"^'],
    ['Hi Player.|', 'word:Name', 'Hi Player.Name|'],
    ['Hi player.ni|x!', 'word:Nickname', 'Hi player.Nickname|!'],
    ['{{|', 'word:gold', '{{gold:|}}'],
    ['The dr|', 'word:Dragonborn', 'The Dragonborn|'],
  ])('%j %s from a list', (marked, choice, expected) => {
    expect(accept(marked, choice, game)).toBe(expected);
  });

  test('a container is finished on several lines, except in a one-line editor', () => {
    expect(accept('<ul|', 'finish-tag:ul', html)).toBe('<ul>\n  |\n</ul>^');
    expect(accept('<ul|', 'finish-tag:ul', html, { singleLine: true })).toBe('<ul>|</ul>^');
  });
});

describe('the menu', () => {
  test('lists prefix matches, then substring matches, and hides the rest', () => {
    expect(labels('Player.n|', game)).toEqual(['Name', 'Nickname']);
    expect(labels('Player.nam|', game)).toEqual(['Name', 'Nickname']);
    expect(labels('Player.ni|', game)).toEqual(['Nickname']);
    expect(labels('<i|', game, 'tag')).toEqual(['icon', 'link']);
    expect(labels('<TAB|', html, 'tag')).toEqual(['table']);
  });

  test('offers an attribute only where it applies, and not twice', () => {
    expect(labels('<b |', html)).not.toContain('href');
    expect(labels('<A | HREF="x">', html)).not.toContain('href');
    expect(labels('<a hr|ef="x">', html)).toContain('href');
    expect(labels('<shake |', game, 'attribute')).toEqual([]);
    expect(labels('<color name="|', game)).toEqual(['red']);
    expect(labels('<xliff:g |', androidVocabulary, 'attribute')).toEqual(['id', 'example']);
  });

  test('puts the end tag first unless it is already written', () => {
    expect(menu('<b>x<|', html)[0].kind).toBe('end-tag');
    expect(menu('<ul><|</ul>', html)[0].label).toBe('li');
    expect(labels('<b>x</b><|', html, 'end-tag')).toEqual([]);
  });

  test('goes on from a chosen name to finishing the tag', () => {
    expect(menu('<b|', html, { trigger: 'reopen' }).map(({ kind }) => kind)).toEqual(['finish-tag']);
  });

  test.each([
    'a < |',
    'I <3|',
    '<!-- <|',
    '<![CDATA[<|',
    '<script>a &|',
    '<a href="x"|>',
    '<a id="x"| class="y"',
    'NonPlayer.|',
    'Player. |',
    'd|',
  ])('stays shut while typing %j', (marked) => {
    expect(menu(marked, html, { trigger: 'typing' })).toEqual([]);
    expect(menu(marked, game, { trigger: 'typing' }).filter(({ kind }) => kind === 'word')).toEqual([]);
  });
});

test.each([
  ['<|a href="x">', '<a>', /hyperlink/],
  ['<b>x</b|>', '<b>', /stylistically offset|attention/],
  ['<a hr|ef="x">', 'href', /^Contains a URL[^`]*$/],
])('hover at %j', (marked, title, documentation) => {
  const { text, offset } = caret(marked);
  const hover = hoverAt(new MarkupDocument(text, html.syntax), offset, html);
  expect(hover).toMatchObject({ title, documentation: expect.stringMatching(documentation) });
});

test('a tag that only holds the letters is shown but not selected, and a bare prefix is not finished', () => {
  expect(labels('<ong|', html)).toEqual(['ong', 'strong']);
  expect(labels('<z:|', html)).toEqual([]);
});

test('a capital after & is taken for an entity only on request', () => {
  expect(menu('&Open|', html, { trigger: 'typing' })).toEqual([]);
  expect(menu('a&nb|', html, { trigger: 'typing' })[0].label).toBe('nbsp');
  expect(labels('&Auml|', html)[0]).toBe('Auml');
});
