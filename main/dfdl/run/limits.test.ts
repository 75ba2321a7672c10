import { expect, test } from 'vitest';
import { describeLimit } from './limits';

const recurse = () => recurse() + 1;

function limitOf(action) {
  try {
    return action();
  } catch (error) {
    return describeLimit(error);
  }
}

test.each([
  [() => 'x'.repeat(2 ** 29), '536 million characters'],
  [() => Buffer.allocUnsafe(2 ** 29).toString('latin1'), '536 million characters'],
  [() => Buffer.allocUnsafe(2 ** 60), 'held in one piece'],
  [() => new ArrayBuffer(2 ** 52), 'held in one piece'],
  [recurse, 'nested too deeply'],
])('the runtime’s refusal of %s is a limit', (action, words) => {
  expect(limitOf(action)).toContain(words);
});

test('another failure is no limit', () => {
  expect(limitOf(() => 'x'.repeat(-1))).toBeUndefined();
});
