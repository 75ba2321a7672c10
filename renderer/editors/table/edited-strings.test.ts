import { expect, test } from 'vitest';
import { editedStrings } from './edited-strings';
import { StringTable } from './string-table';

const tableOf = (values) =>
  new StringTable(Object.entries(values).map(([key, value]) => ({ key, value, line: 1, column: 1 })));

function afterEditsOfOneTable(values) {
  const edited = tableOf({ a: '1', b: '2', c: '3', d: '4' });
  const [a, b, c, d] = edited.rows.value;
  edited.rename(a, 'aside');
  edited.rename(b, 'a');
  edited.rename(a, 'b');
  edited.setValue(c, 'three');
  edited.remove(d);
  edited.setValue(edited.add('e'), 'five');
  const other = editedStrings(tableOf(values));
  other.apply(editedStrings(edited).edits());
  return other.entries().map(({ key, value }) => `${key}=${value}`);
}

test('the edits of a table make a copy of its file the same', () => {
  expect(afterEditsOfOneTable({ a: '1', b: '2', c: '3', d: '4' })).toEqual(['b=1', 'a=2', 'c=three', 'e=five']);
});

test('in another version of the file, every edited value is kept and no key is there twice', () => {
  expect(afterEditsOfOneTable({ e: 'theirs', f: '6' })).toEqual(['e=five', 'f=6', 'c=three']);
});
