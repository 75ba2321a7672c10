import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { schema, validationErrors, vocabularyOf } from './testing/schemas';
import { Writer } from './testing/writer';

const occurs = fc
  .constantFrom([1, 1], [1, 1], [0, 1], [0, 'unbounded'], [1, 'unbounded'], [2, 3])
  .map(([min, max]) => `minOccurs="${min}" maxOccurs="${max}"`);

/** `#` stands for a number that makes each name unique, which keeps every content model deterministic. */
const attribute = fc.constantFrom(
  '',
  '<xs:attribute name="a#" type="t:colour" use="required"/>',
  '<xs:attribute name="a#" type="xs:boolean" use="required" form="qualified"/>',
  '<xs:attribute name="a#" fixed="x&amp;y" use="required"/>',
  '<xs:attribute name="a#" type="xs:int"/>',
  '<xs:attributeGroup ref="t:common"/>',
);

const { type } = fc.letrec((tie) => ({
  element: fc
    .tuple(occurs, fc.constantFrom('xs:string', 'xs:boolean', 't:colour', 't:shape', 't:circle'))
    .map(([count, name]) => `<xs:element name="e#" type="${name}" ${count}/>`),
  nested: fc.tuple(occurs, tie('type')).map(([count, body]) => `<xs:element name="e#" ${count}>${body}</xs:element>`),
  particle: fc.oneof({ maxDepth: 3 }, tie('element'), tie('nested'), tie('group')),
  group: fc
    .tuple(fc.constantFrom('sequence', 'choice'), occurs, fc.array(tie('particle'), { minLength: 1, maxLength: 3 }))
    .map(([kind, count, parts]) => `<xs:${kind} ${count}>${parts.join('')}</xs:${kind}>`),
  all: fc
    .array(fc.constantFrom(0, 1), { minLength: 1, maxLength: 4 })
    .map((mins) => `<xs:all>${mins.map((min) => `<xs:element name="e#" minOccurs="${min}"/>`).join('')}</xs:all>`),
  withHead: fc
    .tuple(tie('group'), occurs)
    .map(([group, count]) => `<xs:sequence>${group}<xs:element ref="t:head" ${count}/></xs:sequence>`),
  type: fc
    .tuple(fc.oneof(tie('group'), tie('all'), tie('withHead')), attribute)
    .map(([content, attributes]) => `<xs:complexType>${content}${attributes}</xs:complexType>`),
}));

const SHARED = `
  <xs:simpleType name="colour"><xs:restriction base="xs:string">
    <xs:enumeration value="red"/><xs:enumeration value="a &lt; b"/></xs:restriction></xs:simpleType>
  <xs:attributeGroup name="common"><xs:attribute name="on" type="xs:boolean" use="required"/></xs:attributeGroup>
  <xs:group name="place"><xs:sequence><xs:element name="at" type="t:colour"/></xs:sequence></xs:group>
  <xs:complexType name="shape" abstract="true"><xs:group ref="t:place"/></xs:complexType>
  <xs:complexType name="circle"><xs:complexContent><xs:extension base="t:shape">
    <xs:sequence><xs:element name="round" type="xs:boolean"/></xs:sequence>
  </xs:extension></xs:complexContent></xs:complexType>
  <xs:element name="head" type="t:colour" abstract="true"/>
  <xs:element name="member" substitutionGroup="t:head"/>
  <xs:element name="remote" substitutionGroup="t:member"/>`;

const schemas = fc.tuple(type, fc.constantFrom('qualified', 'unqualified')).map(([root, form]) => {
  let number = 0;
  const body = `<xs:element name="root">${root.replace(/#/g, () => String(number++))}</xs:element>${SHARED}`;
  return schema(body, `targetNamespace="urn:t" xmlns:t="urn:t" elementFormDefault="${form}"`);
});

/** Writes the element whose `<` has been typed, taking any offered children and then only the required ones. */
function writeElement(writer, name, pick, budget) {
  const outerStops = writer.stops.length;
  const acceptAnyValue = () => {
    const values = writer.menu.items.filter(({ kind }) => kind === 'value');
    if (values.length > 0) writer.accept('value', pick(values).label);
  };
  writer.accept('tag', name);
  while (writer.stops.length > outerStops) {
    acceptAnyValue();
    writer.tab();
  }
  writer.accept('finish-tag');
  if (writer.stops.length === outerStops) return;
  acceptAnyValue();
  for (;;) {
    const tags = writer.type('<').menu.items.filter(({ kind }) => kind === 'tag');
    const required = tags.filter(({ detail }) => detail === 'required');
    const choices = budget.left-- > 0 && pick([true, true, false]) ? tags : required;
    if (choices.length === 0) break;
    writeElement(writer, pick(choices).label, pick, budget);
  }
  writer.backspace().tab();
}

test('a document built by taking offered children until none is required is valid', () => {
  fc.assert(
    fc.property(schemas, fc.infiniteStream(fc.nat()), (text, numbers) => {
      const writer = new Writer(vocabularyOf(text)).type('<');
      writeElement(writer, 'root', (list) => list[numbers.next().value % list.length], { left: 25 });
      expect(validationErrors(text, writer.text), writer.text).toBe('');
    }),
    { seed: 4, numRuns: 150 },
  );
});

const CORPUS = '../shared/corpus/xsd';

describe.skipIf(!existsSync(CORPUS))('from the menu alone', () => {
  test('a Maven POM', () => {
    const text = readFileSync(`${CORPUS}/maven-4.0.0.xsd`, 'utf8');
    const writer = new Writer(vocabularyOf(text));
    writer.start('project').accept('finish-tag');
    writer.leaf('modelVersion', '4.0.0').leaf('groupId', 'org.example').leaf('artifactId', 'demo');
    writer.start('packaging').accept('finish-tag').accept('value', 'jar').tab();
    writer.start('dependencies').accept('finish-tag').start('dependency').accept('finish-tag');
    writer.leaf('artifactId', 'library').leaf('scope', 'test').tab().tab();
    expect(writer.text).toContain('<dependency><artifactId>library</artifactId><scope>test</scope></dependency>');
    expect(validationErrors(text, writer.text)).toBe('');
    expect(writer.type('<').menu.items.map(({ label }) => label)).not.toContain('groupId');
  });

  test('a Camel route', () => {
    const text = readFileSync(`${CORPUS}/camel-spring-2.22.0.xsd`, 'utf8');
    const writer = new Writer(vocabularyOf(text));
    writer.start('camelContext').accept('finish-tag').start('route').accept('finish-tag');
    writer.start('from').accept('attribute', 'uri').type('timer:tick"').accept('finish-tag').tab();
    writer.start('filter').accept('finish-tag').leaf('simple', 'true');
    writer.start('log', 'Hello').type(' ').accept('attribute', 'loggingLevel').accept('value', 'WARN');
    writer.accept('finish-tag');
    expect(writer.text).toContain('<filter><simple>true</simple><log message="Hello" loggingLevel="WARN">');
    expect(validationErrors(text, writer.text)).toBe('');
  });
});
