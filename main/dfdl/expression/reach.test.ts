import { expect, test } from 'vitest';
import { upwardReach } from './reach';

test.each([
  ['{ . + ./a + $v }', 0],
  ['{ a/.. }', 0],
  ['{ ../a }', 1],
  ['{ ../a/b/.. }', 1],
  ['{ ../../a }', 2],
  ['{ fn:local-name(..) }', 2],
  ['{ ../a/.. }', 2],
  ['{ parent::x/a }', 2],
  ['{ a[../../../i] }', 3],
  ['{ if (.) then 1 else -../a }', 1],
  ['{ fn:count(/r/a) }', Number.POSITIVE_INFINITY],
  ['{ ../ }', 0],
])('%s reaches %d', (text, reach) => {
  expect(upwardReach(text)).toBe(reach);
});
