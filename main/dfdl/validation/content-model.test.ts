import { expect, it } from 'vitest';
import { failure, load } from '../schema/testing/schemas';
import { checkContentModel } from './content-model';

const element = (name, attributes = '') => `<xs:element name="${name}" type="xs:int" ${attributes}/>`;
const sequence = (...terms) => `<xs:sequence>${terms.join('')}</xs:sequence>`;
const choice = (...terms) => `<xs:choice>${terms.join('')}</xs:choice>`;
const [a, b, optionalA, optionalB] = [
  element('a'),
  element('b'),
  element('a', 'minOccurs="0"'),
  element('b', 'minOccurs="0"'),
];
const GROUP = '<xs:group ref="g"/>';

function check(model, group = sequence()) {
  const schemas = load(`<xs:complexType name="t">${model}</xs:complexType><xs:group name="g">${group}</xs:group>`);
  checkContentModel(schemas, schemas.all('type')[0]);
}

it.each([
  sequence(a, a),
  sequence(optionalA, b, a),
  sequence(element('a', 'minOccurs="2" maxOccurs="2"'), a),
  choice(sequence(a, b), sequence(b, a)),
  choice(element('a', 'dfdl:inputValueCalc="{ 1 }"'), element('a', 'dfdl:inputValueCalc="{ 2 }"')),
])('accepts %s', (model) => expect(() => check(model)).not.toThrow());

it.each([
  [choice(a, a), 'ambiguous-content'],
  [choice(sequence(optionalB, a), a), 'ambiguous-content'],
  [sequence(optionalA, optionalB, a), 'ambiguous-content'],
  [sequence(choice(a, sequence()), a), 'ambiguous-content'],
  [sequence(element('a', 'maxOccurs="unbounded"'), a), 'ambiguous-content'],
  [sequence(a, b, '<xs:element name="a" type="xs:string"/>'), 'inconsistent-declarations'],
])('refuses %s', (model, id) => expect(failure(() => check(model)).id).toBe(id));

it('looks into groups', () => {
  expect(failure(() => check(sequence(GROUP, GROUP), sequence(optionalA))).id).toBe('ambiguous-content');
  expect(failure(() => check(GROUP, sequence(GROUP))).id).toBe('recursive-schema');
});
