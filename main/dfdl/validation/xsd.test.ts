import { expect, it } from 'vitest';
import { facets, load, namedType, schemaText } from '../schema/testing/schemas';
import { validateAgainstXsd } from './xsd';

const sources = {
  'chameleon.xsd': schemaText(namedType('small', 'xs:int', facets({ maxInclusive: 5 })) + namedType('alias', 'small')),
  'other.xsd': schemaText(
    '<xs:group name="g"><xs:sequence><xs:element name="q" type="xs:string"/></xs:sequence></xs:group>',
    'targetNamespace="urn:o" elementFormDefault="qualified"',
  ),
};
const schemas = load(
  `<xs:include schemaLocation="chameleon.xsd"/><xs:import namespace="urn:o" schemaLocation="other.xsd"/>
  <xs:element name="r" dfdl:lengthKind="implicit"><xs:complexType><xs:sequence>
    <xs:element name="n" type="m:alias" maxOccurs="2"/><xs:group ref="o:g"/>
  </xs:sequence></xs:complexType></xs:element>`,
  { attributes: 'targetNamespace="urn:m" xmlns:m="urn:m" xmlns:o="urn:o"', sources },
);
const infoset = (content) => `<m:r xmlns:m="urn:m" xmlns:o="urn:o">${content}</m:r>`;

it('accepts a valid infoset across includes and imports', async () => {
  expect(await validateAgainstXsd(schemas, infoset('<n>5</n><o:q>é</o:q>'))).toEqual([]);
});

it('reports each fault with its line', async () => {
  const diagnostics = await validateAgainstXsd(schemas, infoset('\n<n>6</n>\n<q/>'));
  expect(diagnostics).toMatchObject([
    { kind: 'Validation Error', message: expect.stringMatching(/maxInclusive.*line 2/) },
    { kind: 'Validation Error', message: expect.stringMatching(/not expected.*line 3/) },
  ]);
});

it('reports malformed XML and an unknown root', async () => {
  expect((await validateAgainstXsd(schemas, '<r/>'))[0].message).toContain('no global element');
  expect((await validateAgainstXsd(schemas, '<r'))[0].kind).toBe('Validation Error');
});

it('validates against what a root uses, whatever else is wrong', async () => {
  const unfinished = load('<xs:element name="r" type="xs:int"/><xs:element name="s" type="gone"/>');
  expect(await validateAgainstXsd(unfinished, '<r>1</r>')).toEqual([]);
  expect(await validateAgainstXsd(unfinished, '<s>1</s>')).toMatchObject([{ kind: 'Schema Definition Error' }]);
});
