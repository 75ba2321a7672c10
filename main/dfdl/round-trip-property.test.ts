import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { InfosetNode } from './index';
import { compile, dfdl, type Properties, seq, str } from './testing/builder';
import { show } from './testing/data';
import { runs, samples, TIME_LIMIT } from './testing/generated';
import { errorsOf, infosetOf, objectOf } from './testing/table';

function expectNested({ startBit, endBit, children }: InfosetNode) {
  const edges = [startBit, ...children.flatMap((child) => [child.startBit, child.endBit]), endBit];
  expect(edges).toEqual([...edges].sort((left, right) => left - right));
  children.forEach(expectNested);
}

test('unparsing and then parsing gives the infoset back, in every form', { timeout: TIME_LIMIT }, () => {
  const property = fc.property(samples, ({ schema, contents }) => {
    const processor = compile(schema);
    for (const object of contents.map(infosetOf)) {
      const written = processor.unparse({ object });
      expect(errorsOf(written)).toEqual([]);
      const parsed = processor.parse(written.bytes);
      expect(objectOf(parsed), show(written.bytes)).toEqual(object);
      const infoset = parsed.infoset ?? expect.unreachable();
      expectNested(infoset.root);
      for (const source of [infoset, { xml: infoset.toXml() }, { json: infoset.toJson() }])
        expect(show(processor.unparse(source).bytes)).toBe(show(written.bytes));
    }
  });
  fc.assert(property, runs(80));
});

const SCHEMES: Record<string, Properties> = {
  'a character that escapes itself': {
    escapeKind: 'escapeCharacter',
    escapeCharacter: '/',
    escapeEscapeCharacter: '/',
  },
  'a character with another': { escapeKind: 'escapeCharacter', escapeCharacter: '/', escapeEscapeCharacter: '!' },
  'a block': { escapeKind: 'escapeBlock', escapeBlockStart: '[', escapeBlockEnd: ']', escapeEscapeCharacter: '!' },
  'a doubled quote': {
    escapeKind: 'escapeBlock',
    escapeBlockStart: '/',
    escapeBlockEnd: '/',
    escapeEscapeCharacter: '/',
  },
};

test.for(Object.keys(SCHEMES))('%s never writes a value that reads back changed', { timeout: TIME_LIMIT }, (name) => {
  const scheme = dfdl('escapeScheme', {
    ...SCHEMES[name],
    extraEscapedCharacters: '',
    generateEscapeBlock: 'whenNeeded',
  });
  const processor = compile({
    globals: [dfdl('defineEscapeScheme', { name: 'e' }, scheme)],
    format: { escapeSchemeRef: 't:e' },
    body: seq({ separator: '; %NL;' }, str('a'), str('b')),
  });
  const value = fc.string({ unit: fc.constantFrom(...'a/![];\r\n😀'), maxLength: 5 });
  const property = fc.property(value, value, (a, b) => {
    const written = processor.unparse({ object: { r: { a, b } } });
    // A value that holds the escape-escape character may have no stored form at all.
    if (!written.ok) expect(a + b).toContain('!');
    else expect(objectOf(processor.parse(written.bytes)), show(written.bytes)).toEqual({ r: { a, b } });
  });
  fc.assert(property, runs(300));
});
