import { expect, it } from 'vitest';
import { configurationOf, readConfiguration } from './configuration';
import { parseXml } from './schema/xml';

const read = (body) =>
  configurationOf(parseXml(`<dfdlConfig xmlns="urn:any" xmlns:p="urn:p">${body}</dfdlConfig>`, 'c.xml'));

it('reads variables as they are and tunables trimmed', () => {
  const configuration = read(`<externalVariableBindings>
    <bind name="p:a"> 1</bind><bind name="b">2</bind><bind name="dfdl:byteOrder">bigEndian</bind>
  </externalVariableBindings><tunables><maxOccursBounds> 5 </maxOccursBounds></tunables>`);
  expect(configuration).toEqual({
    variables: { '{urn:p}a': ' 1', b: '2', 'dfdl:byteOrder': 'bigEndian' },
    tunables: { maxOccursBounds: '5' },
  });
});

it('names the place of a fault', () => {
  expect(() => read('\n<externalVariableBindings><bind/></externalVariableBindings>')).toThrow(
    'c.xml:2: bind needs a name',
  );
  expect(() => readConfiguration('build/icon.svg')).toThrow('must be dfdlConfig, not svg');
});
