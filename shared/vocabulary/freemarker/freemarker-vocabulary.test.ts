// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are FreeMarker templates
import { describe, expect, test } from 'vitest';
import { hoverAt } from '../../completion/hover';
import { typeCharacter } from '../../completion/typing';
import { MarkupDocument } from '../../markup/document';
import { accept, caret, labels, menu } from '../../markup/testing/caret';
import { htmlVocabulary } from '../html';
import { dataModelPath, parseDataModel, templateHost, templateReferences } from './files';
import { freeMarkerVocabulary } from './freemarker-vocabulary';

const LAYOUT = `<#include "more.ftl">
<#-- A framed box. -->
<#macro box title side="left" wide=false rest...>
  <#if side == "right"></#if><#switch side><#case "top"></#switch><#nested>
</#macro>
<#macro rule></#macro>
<#function money(amount, digits = 2)><#return amount></#function>`;

const ftl = freeMarkerVocabulary({
  host: htmlVocabulary,
  libraries: [
    { path: '/site/lib/layout.ftl', text: LAYOUT },
    { path: '/site/lib/more.ftl', text: '<#macro logo size><#if ["s", "l"]?seq_contains(size)></#if></#macro>' },
    { path: 'core.ftl', namespace: 'core', text: '<#assign version = 1><#macro page></#macro>' },
  ],
  dataModel: {
    user: { name: 'x', address: { city: 'y', 'post code': 1, 'in-town': true } },
    orders: [{ id: 1, lines: [{ sku: 's' }] }, { other: 1 }],
  },
});
const IMPORT = '<#import "lib/layout.ftl" as ui>';

describe('the menu', () => {
  test.each([
    ['<#if a><#list b as c><#assign d=1></#|', 'list if'],
    ['<#if (a > b)></#if><#assign d>x</#|', 'assign'],
    ['<@ui.box title="a>b"><@ui.rule/></@|', 'ui.box'],
    ['<#macro own></#macro><@|', 'core ui own'],
    ['<@ui.|', 'box rule logo'],
    ['<@core.|\n<p>x</p>', 'page'],
    ['<@ui.box |>', 'title side wide'],
    ['<@ui.box title=a.b | wide=true>', 'side'],
    ['<@ui.box side="|">', 'left right top'],
    ['<@ui.logo size="|', 's l'],
    ['<@ui.box title=user.|>', 'name address'],
    ['<@ui.box title="Hi ${user.n|}">', 'name'],
    ['${ui.|}', 'money'],
    ['${core.|', 'version'],
    ['${.data_model.|}', 'user orders'],
    ['<#if .data_model.orders[i + 1].|>', 'id lines'],
    ['${|}', 'user orders core ui'],
    ['${1 + f(user["address"].c|)}', 'city post code'],
    ['${orders?first.lines[0].|}', 'sku'],
    ['${orders.|}', ''],
    ['<a href="${user.|">x</a>', 'name address'],
    ['<script>var a = "${user.|}"', 'name address'],
    ['<#list orders as o><#list o.lines?reverse as l>${l.|}', 'sku'],
    ['<#list orders![]><#items as o>${o.|}', 'id lines'],
    ['<#list orders as o></#list>${o.|}', ''],
    ['<#assign a = user.address b = 1>${a.ci|}', 'city'],
    ['<#macro m user>${user.|}', ''],
    ['<#list orders as o|', ''],
    ['<#-- ${user.|} -->', ''],
    ['<#noparse>${user.|}</#noparse>', ''],
    ['${"a?|"}', ''],
    ['${a??|}', ''],
    ['Why?|', ''],
  ])('%j', (marked, expected) => {
    expect(labels(IMPORT + marked, ftl).join(' ')).toBe(expected);
  });

  test.each([
    ['<#li|', 'tag:list', '<#list | as ^>^'],
    ['<#|<p>x</p>', 'tag:else', '<#else>|<p>x</p>'],
    ['<#if a></#|>', 'end-tag:if', '<#if a></#if>|'],
    ['${a?up|}', 'other:upper_case', '${a?upper_case|}'],
    ['${a?|}', 'other:replace', '${a?replace(|)^}'],
    ['<@ui.b|', 'tag:box', '<@ui.box title=|>^'],
    ['<@ui.|', 'tag:rule', '<@ui.rule />|'],
    ['<@ui.box s|>', 'attribute:side', '<@ui.box side=|>'],
    ['<@ui.box side=|>', 'value:top', '<@ui.box side="top"|>'],
    ['<@ui.box side="r|x">', 'value:right', '<@ui.box side="right"|>'],
    ['<@ui.box wide=|>', 'value:true', '<@ui.box wide=true|>'],
    ['${ui.|}', 'other:money', '${ui.money(|)^}'],
    ['${.d|}', 'word:data_model', '${.data_model|}'],
    ['${user.address.|}', 'word:post code', '${user.address["post code"]|}'],
    ['${user.address.|}', 'word:in-town', '${user.address.in\\-town|}'],
  ])('%j %s', (marked, choice, expected) => {
    expect(accept(IMPORT + marked, choice, ftl)).toBe(IMPORT + expected);
  });

  test('a dot accepts what has a next level, but not at the start of an operand', () => {
    const committing = (marked) => menu(marked, ftl).flatMap((item) => (item.commitCharacters ? item.label : []));
    expect([committing('${user.|'), committing('<@|'), committing('${|')]).toEqual([['address'], ['core'], []]);
  });

  test('a name that is being typed is not taken for a part of another', () => {
    expect(menu('${rder|}', ftl, { trigger: 'typing' })).toEqual([]);
    expect(labels('${rder|}', ftl)).toEqual(['orders']);
  });

  test('parameters wait for a request', () => {
    expect(menu(`${IMPORT}<@ui.box |>`, ftl, { trigger: 'typing' })).toEqual([]);
  });

  test("the built-ins for the value's kind come first", () => {
    expect(labels('${orders?s|', ftl).slice(0, 1)).toEqual(['seq_contains']);
  });
});

describe('alongside HTML', () => {
  test.each([
    ['<p><#if a<b><#-- <i> -->${c<d}</|', 'p'],
    ['<a <#if x>id="${y["z"]}"</#if> targ|>', 'target'],
  ])('%j', (marked, expected) => {
    expect(labels(marked, ftl).join(' ')).toBe(expected);
  });

  test.each(['<#if a|', '<a <#if x|', '<a ${x|'])('> closes no element at %j', (marked) => {
    const { text, offset } = caret(marked);
    expect(typeCharacter(new MarkupDocument(text, ftl.syntax), offset, '>', ftl)).toBeUndefined();
  });
});

test('highlights and hover', () => {
  const text = '<p><#list a?sort as b>${"s" + 1}<#-- c -->';
  const pieces = ftl.highlightEmbedded(new MarkupDocument(text, ftl.syntax), { from: 0, to: text.length });
  expect(pieces.map(({ from, to, style }) => `${style[0]}:${text.slice(from, to)}`).join(' ')).toBe(
    'k:<#list v:a f:sort k:as v:b k:> k:${ s:"s" n:1 k:} c:<#-- c -->',
  );
  expect(hoverAt(new MarkupDocument(`${IMPORT}<@ui.box>`, ftl.syntax), IMPORT.length + 6, ftl)).toMatchObject({
    detail: 'title [side] [wide]',
    documentation: 'A framed box.',
  });
});

test('the files that belong to a template', () => {
  expect(['a.ftl', 'a.FTLH', 'a.ftlx', 'a.html'].map(templateHost)).toEqual(['html', 'html', 'xml', undefined]);
  expect(dataModelPath('x/letter.ftlx')).toBe('x/letter_dmodel.json');
  expect(templateReferences(IMPORT + LAYOUT)).toEqual([
    { path: 'lib/layout.ftl', namespace: 'ui' },
    { path: 'more.ftl' },
  ]);
  expect(() => parseDataModel('{"a": }', 'm.json')).toThrow('m.json:1:7');
  expect(() => parseDataModel('[]', 'm.json')).toThrow('must be a JSON object');
});
