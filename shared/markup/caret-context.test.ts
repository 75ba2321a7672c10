import { describe, expect, test } from 'vitest';
import { caretContext, tagPath } from './caret-context';
import { MarkupDocument } from './document';
import { htmlSyntax } from './html-syntax';
import { xmlSyntax } from './syntax';
import { caret } from './testing/caret';

function at(marked, syntax = htmlSyntax) {
  const { text, offset } = caret(marked);
  return caretContext(new MarkupDocument(text, syntax), offset);
}

describe('the tag at the caret', () => {
  test.each([
    ['|', null, '', 'text'],
    ['|<b>', null, '', 'text'],
    ['a <|', 3, '', 'tag-name'],
    ['<|b>', 1, 'b', 'tag-name'],
    ['<sp|an>', 1, 'span', 'tag-name'],
    ['<b>|', null, '', 'text'],
    ['<b>x</|', 6, '', 'end-tag-name'],
    ['<b>x</b|>', 6, 'b', 'end-tag-name'],
    ['<a\n  href="x"\n  |>', 1, 'a', 'attribute-name'],
    ['<a href=|', 1, 'a', 'attribute-value'],
    ['<a href="x"|', 1, 'a', 'in-tag'],
    ['<br/|>', 1, 'br', 'in-tag'],
    ['<a title="x > y" |', 1, 'a', 'attribute-name'],
    ['<a title="x > |', 1, 'a', 'attribute-value'],
    ['<a title="<b>|</b>">', 1, 'a', 'attribute-value'],
    ['<a href="|>x</a> <a href="y">', 1, 'a', 'attribute-value'],
    ['<a href=" cl|ass="y">', 1, 'a', 'attribute-name'],
    ['<xliff:g |', 1, 'xliff:g', 'attribute-name'],
    ['<größe |', 1, 'größe', 'attribute-name'],
    ['<名前.x-y|', 1, '名前.x-y', 'tag-name'],
    ['a < b|', null, '', 'text'],
    ['I <3| you', null, '', 'text'],
    ['<!-- <b |', null, '', 'comment'],
    ['<!-- x -->|', null, '', 'text'],
    ['<![CDATA[ <b |]]>', null, '', 'cdata'],
    ['<!DOCTYPE x [ <!ENTITY a "]>"> <!-- \' --> |]>', null, '', 'doctype'],
    ['<?xml |?>', null, '', 'instruction'],
    ['<script>if (a <b |', null, '', 'raw-text'],
    ['<script>x</scr|', 11, 'scr', 'end-tag-name'],
  ])('%j', (marked, tagStart, tagName, place) => {
    expect(at(marked)).toMatchObject({ tagStart, tagName, place });
  });
});

describe('the open tags', () => {
  test.each([
    ['<p>a <b>b|', 'b', 'b'],
    ['<p>a <b>b</b>|', 'p', ''],
    ['<p>a <b>b</b> <i|', 'p', ''],
    ['<p>a <b>b</|', 'b', 'b'],
    ['<p><br><img src=a/b><x/>|', 'p', 'p'],
    ['<div><div></div>|</div>', 'div', ''],
    ['<P><B></b>|', 'P', ''],
    ['<ul><li>a<li>b</li>|', 'ul', ''],
    ['<ul><li>a<ul><li>b</ul>|', 'li', ''],
    ['<div><p>a<hr>|', 'div', 'div'],
    ['<table><tr><td><p>a<td>b<tr></tr>|', 'table', ''],
    ['<p><!-- <b> --><![CDATA[<i>]]>|', 'p', 'p'],
    ['<!DOCTYPE html>|', '', ''],
    ['<div><script>"<b></div>"</script>|', 'div', ''],
    ['<p></b>|', 'p', ''],
    ['<div><b><i></b>|', 'div', ''],
    ['<i>x<y and <|', 'i', 'i'],
    ['<a href="x>text</|', 'a', 'a'],
  ])('%j in HTML', (marked, lastOpenTag, mostRecentOpenTag) => {
    expect(at(marked)).toMatchObject({ lastOpenTag, mostRecentOpenTag });
  });

  test.each([
    ['<a><br>|', 'br'],
    ['<B></b>|', 'B'],
    ['<ul><li><li></li>|', 'li'],
    ['<script><b>|', 'b'],
  ])('%j in XML', (marked, lastOpenTag) => {
    expect(at(marked, xmlSyntax).lastOpenTag).toBe(lastOpenTag);
  });

  test('the path ends with the tag being written', () => {
    expect(tagPath(at('<ul><li>a<li |')).map(({ name }) => name)).toEqual(['ul', 'li']);
  });
});

test('the attributes come with their ranges, also those after the caret', () => {
  expect(at("<a |id='1' hidden x=y>").tag.attributes).toMatchObject([
    { name: 'id', from: 3, to: 9, value: '1', valueRange: { from: 7, to: 8 }, quote: "'" },
    { name: 'hidden', from: 10, to: 16, value: undefined },
    { name: 'x', value: 'y', quote: '' },
  ]);
});

test('the fragment takes in the rest of a name, but not the prose after an unfinished tag', () => {
  expect(at('<st|ong>').fragment).toEqual({ from: 1, to: 6, typed: 'st' });
  expect(at('<st|word').fragment).toEqual({ from: 1, to: 3, typed: 'st' });
});

test('an offset outside the text is refused', () => {
  expect(() => caretContext(new MarkupDocument('ab', xmlSyntax), 3)).toThrow('outside the text');
});
