import { expect, test } from 'vitest';
import { sideBySide } from './side-by-side';

const shown = (left, right) => sideBySide(left, right).map((pair) => `${pair.left ?? '-'}${pair.right ?? '-'}`);

test('shared lines stand beside each other, and a changed line beside its replacement', () => {
  expect(shown('a\nb\nc\nd\n', 'a\nB\nx\nc\n')).toEqual(['aa', 'bB', '-x', 'cc', 'd-']);
});

test('a missing final line break shows', () => {
  expect(shown('a\n', 'a')).toEqual(['aa', '-']);
});
