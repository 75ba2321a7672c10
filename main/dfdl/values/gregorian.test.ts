import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromLocalSeconds, localSeconds } from './gregorian';
import { SEEDED } from './testing/samples';

test('the calendar agrees with Date', () => {
  fc.assert(
    fc.property(fc.integer({ min: -1e7, max: 1e7 }), fc.integer({ min: 0, max: 86_399 }), (day, second) => {
      const seconds = day * 86_400 + second;
      const date = new Date(seconds * 1000);
      const value = fromLocalSeconds(seconds, 0, undefined);
      expect(value).toMatchObject({
        year: date.getUTCFullYear(),
        month: date.getUTCMonth() + 1,
        day: date.getUTCDate(),
        hour: date.getUTCHours(),
      });
      expect(localSeconds(value)).toBe(seconds);
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});
