import { expect, test } from 'vitest';
import { closestName } from './spelling';

test.each([
  ['TARGET', 'target'],
  ['taget', 'target'],
  ['traget', 'target'],
  ['targets', 'target'],
  ['tergit', 'target'],
  ['tarbet', 'target'],
  ['titel', 'title'],
  ['tirgot1', undefined],
  ['ix', undefined],
])('%s is taken for %s', (name, expected) => {
  expect(closestName(name, ['market', 'target', 'title', 'id'])).toBe(expected);
});
