import { expect, it } from 'vitest';
import { escapeSchemeProperties, resolveProperties } from './properties';
import { typeOfElement } from './simple-type';
import { annotation, failure, load, namedType, schemaText } from './testing/schemas';

function propertiesOf(schemas) {
  const element = schemas.rootElement('e');
  return resolveProperties(schemas, [element, ...typeOfElement(schemas, element).chain]);
}
const element = (attributes, content = '') =>
  `<xs:element name="e" type="xs:int" ${attributes}>${content}</xs:element>`;
const format = (name, attributes) =>
  `<dfdl:defineFormat name="${name}"><dfdl:format ${attributes}/></dfdl:defineFormat>`;

it('reads all three forms', () => {
  const long = annotation(
    '<dfdl:element length=" 4 "><dfdl:property name="terminator"> <![CDATA[-->]]> </dfdl:property></dfdl:element>',
  );
  const properties = propertiesOf(load(element('dfdl:ignoreCase="yes" dfdlx:alignmentKind="manual"', long)));
  expect([properties.flag('ignoreCase'), properties.integer('length'), properties.text('terminator')]).toEqual([
    true,
    4,
    '-->',
  ]);
  expect(properties.choice('alignmentKind', 'manual', 'automatic')).toBe('manual');
});

it('prefers a local value, then the ref chain, then the default format', () => {
  const formats =
    format('far', 'initiator="far" terminator="far" nilValue="far"') +
    format('near', 'ref="far" initiator="near" terminator="near"');
  const defaults = '<dfdl:format nilValue="default" fillByte="default"/>';
  const properties = propertiesOf(
    load(annotation(formats + defaults) + element('dfdl:ref="near" dfdl:initiator="own"')),
  );
  const names = ['initiator', 'terminator', 'nilValue', 'fillByte'];
  expect(names.map((name) => properties.text(name))).toEqual(['own', 'near', 'far', 'default']);
  expect(names.map((name) => properties.findLocal(name) !== undefined)).toEqual([true, true, true, false]);
});

it('lets the default format of the innermost component win', () => {
  const sources = { 'types.xsd': schemaText(annotation('<dfdl:format encoding="inner"/>') + namedType('t', 'xs:int')) };
  const body = `<xs:include schemaLocation="types.xsd"/>${annotation('<dfdl:format encoding="outer" initiator="outer"/>')}`;
  const properties = propertiesOf(load(`${body}<xs:element name="e" type="t"/>`, { sources }));
  expect([properties.text('encoding'), properties.text('initiator')]).toEqual(['inner', 'outer']);
});

it('lets two formats share properties that do not apply', () => {
  const formats = annotation(format('a', 'separator="," length="1"') + format('b', 'separator=";" encoding="x"'));
  const body = `${formats}${namedType('t', 'xs:int', '', 'dfdl:ref="a"')}<xs:element name="e" type="t" dfdl:ref="b"/>`;
  expect(propertiesOf(load(body)).integer('length')).toBe(1);
});

it.each([
  [element('dfdl:length="1"', annotation('<dfdl:element length="1"/>')), 'duplicate-property'],
  [element('', annotation('<dfdl:element/><dfdl:element/>')), 'duplicate-annotation'],
  [element('', annotation('<dfdl:sequence/>')), 'misplaced-annotation'],
  [element('dfdl:choiceBranchKey="a"'), 'misplaced-property'],
  [element('dfdl:ref="gone"'), 'definition-not-found'],
  [annotation(format('a', 'ref="b"') + format('b', 'ref="a"')) + element('dfdl:ref="a"'), 'circular-format'],
  [
    `${namedType('t', 'xs:int', '', 'dfdl:length="1"')}<xs:element name="e" type="t" dfdl:length="1"/>`,
    'overlapping-properties',
  ],
])('refuses %s', (body, id) => expect(failure(() => propertiesOf(load(body))).id).toBe(id));

it.each([
  ['<xs:sequence dfdl:choiceBranchKey="a"/>', 0],
  ['<xs:sequence dfdl:hiddenGroupRef="g"/>', 0],
  ['<xs:choice><xs:sequence dfdl:hiddenGroupRef="g"><xs:sequence/></xs:sequence></xs:choice>', 1],
])('refuses a global group with %s', (content, depth) => {
  const schemas = load(`<xs:group name="g">${content}</xs:group>`);
  const [model] = schemas.all('group')[0].children;
  expect(failure(() => resolveProperties(schemas, [depth ? model.children[0] : model])).id).toBe('misplaced-property');
});

it('honours a source that is nearly right, and warns where it is used', () => {
  const schemas = load(element('', annotation('<dfdl:element length="4"/>').replace('dfdl/"', 'dfdl/dfdl-1.0/"')));
  expect(schemas.warnings).toEqual([]);
  expect(propertiesOf(schemas).integer('length')).toBe(4);
  expect(schemas.warnings).toMatchObject([{ id: 'appinfoDFDLSourceWrong' }]);
});

it('names a property that is missing or has a value not allowed here', () => {
  const properties = propertiesOf(load(element('dfdl:lengthUnits="bits"')));
  expect(failure(() => properties.get('encoding'))).toMatchObject({
    id: 'missing-property',
    property: 'encoding',
    location: { line: 2 },
  });
  expect(failure(() => properties.choice('lengthUnits', 'bytes'))).toMatchObject({
    id: 'invalid-property',
    property: 'lengthUnits',
  });
});

it('lists the expressions in effect that apply to the component', () => {
  const defaults = annotation('<dfdl:format separator="{ 1 }" encoding="{ 2 }" length="{ 3 }"/>');
  const properties = propertiesOf(
    load(defaults + element('dfdl:length="4" dfdl:initiator="{{" dfdl:terminator=" { 5 } " dfdl:nilValue="{ 6 }"')),
  );
  expect(properties.expressions().map(({ value }) => value)).toEqual(['{ 5 }', '{ 2 }']);
});

it('reads the names and values of the draft specification', () => {
  const properties = propertiesOf(
    load(
      annotation('<dfdl:format separatorPolicy="suppressedAtEndLax" textStandardExponentCharacter="D"/>') + element(''),
    ),
  );
  expect([properties.text('separatorSuppressionPolicy'), properties.text('textStandardExponentRep')]).toEqual([
    'trailingEmpty',
    'D',
  ]);
});

it('gives an escape scheme no defaults', () => {
  const scheme = '<dfdl:defineEscapeScheme name="s"><dfdl:escapeScheme escapeCharacter="/"/></dfdl:defineEscapeScheme>';
  const schemas = load(annotation(`${scheme}<dfdl:format encoding="x"/>`) + element('dfdl:escapeSchemeRef="s"'));
  const properties = escapeSchemeProperties(schemas, propertiesOf(schemas).get('escapeSchemeRef'));
  expect([properties.text('escapeCharacter'), properties.find('encoding')]).toEqual(['/', undefined]);
});
