import { expect, it } from 'vitest';
import { failure } from './testing/schemas';
import { Tunables } from './tunables';

it('gives defaults and what was set', () => {
  const tunables = new Tunables({ maxOccursBounds: ' 3 ', requireFloatingProperty: 'true', minValidYear: '-5' });
  expect(['maxOccursBounds', 'minValidYear', 'maxValidYear'].map((name) => tunables.number(name))).toEqual([
    3, -5, 9999,
  ]);
  expect([tunables.flag('requireFloatingProperty'), tunables.flag('requireBitOrderProperty')]).toEqual([true, false]);
  expect(tunables.text('unqualifiedPathStepPolicy')).toBe('noNamespace');
});

it.each([
  [{ toString: '1' }, 'unknown-tunable'],
  [{ maxOccursBounds: '-1' }, 'invalid-tunable'],
  [{ requireFloatingProperty: 'yes' }, 'invalid-tunable'],
  [{ invalidRestrictionPolicy: 'maybe' }, 'invalid-tunable'],
])('refuses %j', (given, id) => expect(failure(() => new Tunables(given)).id).toBe(id));
