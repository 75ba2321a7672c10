// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are FreeMarker's interpolations
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { vocabularyOf } from '../../shared/checking/vocabulary';
import { complete } from '../../shared/completion/complete';
import { formatXml } from '../../shared/completion/format';
import { hoverAt } from '../../shared/completion/hover';
import { typeCharacter } from '../../shared/completion/typing';
import { MarkupDocument } from '../../shared/markup/document';
import { tagPairAt } from '../../shared/markup/partner';
import { finish } from '../../shared/markup/testing/work';
import { NAMESPACES } from '../../shared/vocabulary/dfdl/testing/documents';
import { schema, XSI } from '../../shared/vocabulary/xsd/testing/schemas';
import { runs, TIME_LIMIT } from '../dfdl/testing/generated';
import { checkDocument, prepareChecks } from '.';
import { workspace } from './testing/documents';

const own = (path) => readFileSync(join(import.meta.dirname, '..', path), 'utf8');

const ORDER = schema(
  `<xs:element name="order" type="o:order"/>
  <xs:simpleType name="sizes"><xs:list><xs:simpleType><xs:restriction base="xs:string">
    <xs:enumeration value="small"/></xs:restriction></xs:simpleType></xs:list></xs:simpleType>
  <xs:complexType name="order"><xs:choice maxOccurs="3">
    <xs:element name="size" type="o:sizes" nillable="true"/><xs:element ref="o:order"/><xs:any namespace="##other"/>
  </xs:choice><xs:attribute name="paid" type="xs:boolean" use="required"/></xs:complexType>`,
  'targetNamespace="urn:o" xmlns:o="urn:o" elementFormDefault="qualified"',
);

const FILES = {
  'user/order.xsd': ORDER,
  'row.dfdl.xsd': own('documents/templates/delimited.dfdl.xsd'),
  'lib.ftl':
    '<#macro box title kind="a"><#if kind == "b"><#nested></#if></#macro><#function f n><#return n></#function>',
  'a_dmodel.json': '{"shop": {"items": [{"price": 1, "odd key": 2}]}}',
  'a.html': `<!DOCTYPE html><title>a<b</title><ul><li>é &amp; 😀<a href=x target='_top'>b</a><li><br/></ul>
    <!-- c --><script>if (a < b) "</p>"</script><o:order xmlns:o="urn:o" paid="1"><% x %></o:order>`,
  'a.xml': `<?xml version="1.0"?><!DOCTYPE order [<!ENTITY e "small">]><order xmlns="urn:o" ${XSI} paid="true">
    <size>small &e;</size><order paid="0" xsi:type="order"><size xsi:nil="true"/></order><size><![CDATA[ ]]></size></order>`,
  'a.xsd': ORDER,
  'a.dfdl.xsd': own('documents/templates/binary.dfdl.xsd'),
  'a.tdml': `<testSuite xmlns="http://www.ibm.com/xmlns/dfdl/testData" xmlns:ex="http://example.com" ${NAMESPACES}>
    <defineSchema name="m"><dfdl:format ref="ex:f"/><xs:element name="r" type="xs:int" dfdl:length="{ ../a }"/></defineSchema>
    <parserTestCase name="a" model="m" root="r"><document>1</document><infoset><dfdlInfoset><ex:r>1</ex:r></dfdlInfoset></infoset>
    </parserTestCase><unparserTestCase name="b" model="row.dfdl.xsd"/></testSuite>`,
  'a.ftl':
    '<#import "lib.ftl" as ui><#-- c --><@ui.box title="${shop.items[0].price?c}"; x><#list shop.items as item>' +
    '<#if (item.price > ui.f(1))><b id="${item["odd key"]}"><#else><b></#if></b><#sep>,</#list></@><#assign a = [1, {"b": 2}]>',
};

const piece = fc.constantFrom(
  ...'<>/"\'= \n&;:{}[]().?$#@%!\\',
  ...['', '', '', '</', '/>', '<!--', '-->', '<![CDATA[', ']]>', '<?', '<#', '</#', '<@', '${', '../', 'xmlns:'],
  ...['\r\n', '\0', '\ud83d', '😀', '__proto__', 'constructor'],
);
const mutation = fc.record({
  at: fc.nat(),
  cut: fc.oneof(fc.nat(2), fc.nat(40)),
  piece,
  copyFrom: fc.option(fc.nat(), { freq: 2 }),
});

/** The text after the mutations, and the offset after the last. */
function mutated(original, mutations) {
  let [text, offset] = [original, 0];
  for (const { at, cut, piece, copyFrom } of mutations) {
    const from = at % (text.length + 1);
    const insert = copyFrom === null ? piece : text.slice(copyFrom % (text.length + 1)).slice(0, cut * 2);
    text = text.slice(0, from) + insert + text.slice(from + cut);
    offset = from + insert.length;
  }
  return { text, offset };
}

function outside(text, ranges) {
  return ranges.filter((range) => range && !(0 <= range.from && range.from <= range.to && range.to <= text.length));
}

test.each(Object.keys(FILES).filter((name) => name.startsWith('a.')))(
  'whatever is typed into %s, the editor answers, and within the text',
  async (name) => {
    const rules = workspace(FILES).rules(name, FILES[name]);
    const vocabulary = vocabularyOf(rules);
    await prepareChecks(rules);
    const property = fc.property(fc.array(mutation, { minLength: 1, maxLength: 4 }), fc.nat(), (mutations, probe) => {
      const { text, offset: edited } = mutated(FILES[name], mutations);
      const document = new MarkupDocument(text, vocabulary.syntax);
      const tokens = [...document.steps()].map(({ token }) => text.slice(token.from, token.to));
      expect(tokens.join('')).toBe(text);
      for (const offset of [edited, probe % (text.length + 1)]) {
        const { context, items } = complete(document, offset, vocabulary, { source: '<b>{0}</b>' });
        const typed = [...'>/"'].map((character) => typeCharacter(document, offset, character, vocabulary));
        const found = [context.fragment, hoverAt(document, offset, vocabulary), tagPairAt(document, offset)?.partner];
        expect(outside(text, [...items, ...typed, ...found])).toEqual([]);
        vocabulary.definitionAt?.(document, offset);
      }
      const { problems } = checkDocument(text, rules);
      const fixes = problems.flatMap(({ fixes = [] }) => fixes.flatMap(({ changes }) => changes));
      const highlights = vocabulary.highlightEmbedded?.(document, { from: 0, to: text.length }) ?? [];
      expect(outside(text, [...problems, ...fixes, ...highlights])).toEqual([]);
      const { changes = [] } = finish(formatXml(text, '  ', vocabulary));
      expect(changes.filter(({ from, to, insert }) => (text.slice(from, to) + insert).trim() !== '')).toEqual([]);
    });
    fc.assert(property, runs(100));
  },
  TIME_LIMIT,
);
