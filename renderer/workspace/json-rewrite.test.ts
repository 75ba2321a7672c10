import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { rewriteJson } from './json-rewrite';

test('leaves comments and untouched items as they are', () => {
  const text = '{\n  // Ours.\n  "tags": [\n    { "name": "a" }, // First.\n    { "name": "b" }\n  ]\n}\n';
  expect(rewriteJson(text, { tags: [{ name: 'a' }, { name: 'c' }] })).toBe(text.replace('"b"', '"c"'));
});

test('gives the wanted value, whatever the change', () => {
  const record = fc.dictionary(fc.constantFrom('a', 'b'), fc.oneof(fc.nat(2), fc.array(fc.nat(2))), {
    noNullPrototype: true,
  });
  const value = fc.record({ list: fc.array(record) }, { noNullPrototype: true });
  fc.assert(
    fc.property(value, value, fc.nat(2), (before, after, indent) => {
      const errors = [];
      expect(parse(rewriteJson(JSON.stringify(before, null, indent), after), errors)).toEqual(after);
      expect(errors).toEqual([]);
    }),
    { seed: 3 },
  );
});
