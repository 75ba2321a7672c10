import { expect, test } from 'vitest';
import { outlineOf } from './outline';

/** root(a(b, c(d)), e) */
const MAP = { next: [6, 5, 3, 5, 5, 6] };

test.each([
  { open: [5, 4, 3, 2, 1, 0], elements: [0, 1, 2, 3, 4, 5], levels: [1, 2, 3, 3, 4, 2] },
  { open: [0, 3], elements: [0, 1, 5], levels: [1, 2, 2] },
  { open: [0, 1, 9], elements: [0, 1, 2, 3, 5], levels: [1, 2, 3, 3, 2] },
  { open: [1], elements: [0], levels: [1] },
])('an outline with $open open leaves out what is folded', ({ open, elements, levels }) => {
  const outline = outlineOf(MAP, new Set(open));
  const rows = [...Array(outline.count).keys()];
  expect(rows.map(outline.at)).toEqual(elements.map((element, row) => ({ element, level: levels[row] })));
  expect(elements.map(outline.rowOf)).toEqual(rows);
});
