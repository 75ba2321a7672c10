import { expect, it } from 'vitest';
import { statementsOf } from './statements';
import { annotation, failure, load } from './testing/schemas';

const VARIABLES = annotation('<dfdl:defineVariable name="a"/><dfdl:defineVariable name="b"/>');

/** The statements of a group reference and of the sequence that it refers to. */
function statements(outer, inner = '') {
  const schemas = load(`${VARIABLES}<xs:group name="g"><xs:sequence>${annotation(inner)}</xs:sequence></xs:group>
    <xs:complexType name="t"><xs:group ref="g">${annotation(outer)}</xs:group></xs:complexType>`);
  return statementsOf(schemas, [schemas.all('type')[0].children[0], schemas.all('group')[0].children[0]]);
}

it('puts patterns first, and otherwise the innermost component', () => {
  const found = statements(
    '<dfdl:assert test="{ 1 }" failureType="recoverableError"/><dfdl:assert testKind="pattern" testPattern=" p"/><dfdl:setVariable ref="a" value=""/>',
    '<dfdl:assert message="m"> { 2 } </dfdl:assert><dfdl:setVariable ref="b">x</dfdl:setVariable><dfdl:newVariableInstance ref="b"/>',
  );
  expect(found.asserts).toMatchObject([
    { test: ' p' },
    { test: '{ 2 }', message: 'm', recoverable: false },
    { test: '{ 1 }', recoverable: true },
  ]);
  expect(found.setVariables).toMatchObject([
    { ref: 'b', value: 'x' },
    { ref: 'a', value: '' },
  ]);
  expect(found.newInstances).toMatchObject([{ ref: 'b', defaultValue: undefined }]);
});

it.each([
  ['<dfdl:discriminator test="{ 1 }"/>', '<dfdl:discriminator test="{ 1 }"/>', /only one/],
  ['<dfdl:discriminator test="{ 1 }"/>', '<dfdl:assert test="{ 1 }"/>', /not both/],
  ['<dfdl:assert test="{ 1 }">{ 1 }</dfdl:assert>', '', /both the attribute/],
  ['<dfdl:assert test="{ 1 }" testPattern="a"/>', '', /testPattern/],
  ['<dfdl:assert testKind="pattern" testPattern=""/>', '', /needs its pattern/],
  ['<dfdl:assert>true</dfdl:assert>', '', /in braces/],
  ['<dfdl:setVariable ref="a"/>', '', /needs a value/],
  ['<dfdl:setVariable ref="c" value="1"/>', '', /no variable/],
  ['<dfdl:setVariable ref="a" value="1"/>', '<dfdl:setVariable ref="a" value="2"/>', /already/],
])('refuses %s with %s', (outer, inner, message) =>
  expect(failure(() => statements(outer, inner)).message).toMatch(message),
);

it.each([
  ['<dfdl:setVariable ref="a" value="1"/>', 'invalid-statement'],
  ['<dfdl:newVariableInstance ref="a"/>', 'misplaced-annotation'],
])('refuses %s on a complex element', (statement, id) => {
  const schemas = load(
    `${VARIABLES}<xs:element name="e">${annotation(statement)}<xs:complexType><xs:sequence/></xs:complexType></xs:element>`,
  );
  expect(failure(() => statementsOf(schemas, [schemas.rootElement('e')])).id).toBe(id);
});
