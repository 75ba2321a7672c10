import { expect, test } from 'vitest';
import { matchesKeys } from './keys';

const NONE = { code: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

test.each([
  ['Mod+S', { key: 's', ctrlKey: true }, false, true],
  ['Mod+S', { key: 's', ctrlKey: true }, true, false],
  ['Mod+S', { key: 's', metaKey: true }, true, true],
  ['Mod+S', { key: 'S', ctrlKey: true, shiftKey: true }, false, false],
  ['Mod+S', { key: 'ы', code: 'KeyS', ctrlKey: true }, false, true],
  ['Mod+S', { key: 'ś', code: 'KeyS', ctrlKey: true, altKey: true }, false, false],
  ['Mod+.', { key: '.', ctrlKey: true, shiftKey: true }, false, true],
  ['Ctrl+Down', { key: 'ArrowDown', ctrlKey: true }, true, true],
])('%s against %j, on a Mac: %s', (keys, press, isMac, expected) => {
  expect(matchesKeys(keys, { ...NONE, ...press }, isMac)).toBe(expected);
});
