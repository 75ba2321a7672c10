// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are FreeMarker's interpolations
import { expect, test } from 'vitest';
import { checkDocument } from '.';
import { afterFirstFix, HTML_DOCUMENT, marked } from './testing/rules';

const TEMPLATE = { ...HTML_DOCUMENT, template: { libraries: [] } };

test.each([
  '<div><#if a><div id="a"><#elseIf b><div id="b"><#else><div></#if>x</div></div>',
  '<#if link><a href="x"><#else><span></#if>x<#if link></a><#else></span></#if>',
  '<#switch a><#case 1><b><#break><#default><b></#switch>x</b>',
  '<#list a as b>${b}<#sep>, <#else>none</#list>',
  '<@a.b c=(1 > 0); d>x</@><@e/><#assign f>x</#assign><#assign g = 1>',
  '<#noparse><#if></#noparse><#-- <#list> -->',
])('%s is a good template', (text) => {
  expect(checkDocument(text, TEMPLATE).problems).toEqual([]);
});

test.each([
  ['<#list a as b><#if b>x</#list>', 'unclosed-tag <#if b>', '<#list a as b><#if b>x</#if></#list>'],
  ['<@box>x', 'unclosed-tag <@box>', '<@box>x</@box>'],
  ['<#incude "a">', 'unknown-tag incude', '<#include "a">'],
  ['<#if a>x<#else><b>y</#if>', 'unclosed-tag <b>'],
  ['x</#if>', 'stray-end-tag </#if>'],
  ['${a <b>x</b>', 'unfinished-tag ${'],
])('%s has a problem', (text, problem, fixed = undefined) => {
  const result = checkDocument(text, TEMPLATE);
  expect(marked(text, result)).toEqual([problem]);
  if (fixed) expect(afterFirstFix(text, result)).toBe(fixed);
});

test('the code of a server page is not markup', () => {
  const text = '<% if (a<b) { %><a href="<%= Url("x") %>">y</a><% } %><%-- <i> %> --%><b>';
  expect(marked(text, checkDocument(text, HTML_DOCUMENT))).toEqual(['unclosed-tag <b>']);
});
