import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges } from '../../shared/documents/text-changes';
import { differences } from './text-differences';

test('the differences turn one text into the other', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n'), maxLength: 20 });
  const property = fc.property(text, text, (before, after) => {
    const changes = differences(before, after).map(({ fromA, toA, fromB, toB }) => {
      expect(toA <= before.length && toB <= after.length).toBe(true);
      return { from: fromA, to: toA, insert: after.slice(fromB, toB) };
    });
    expect(applyChanges(before, changes)).toBe(after);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('changes that are scattered over a long text stay apart', () => {
  const long = Array.from({ length: 20_000 }, (_, number) => `Line ${number} of a long text`).join('\n');
  expect(differences(long, long.replace(/^Line \d+000 /gm, '$&+'))).toHaveLength(19);
});
