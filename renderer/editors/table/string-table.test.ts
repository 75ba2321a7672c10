import fc from 'fast-check';
import { expect, test } from 'vitest';
import { StringTable } from './string-table';

const entriesOf = (strings) => [...strings].map(([key, value], index) => ({ key, value, line: index + 1, column: 1 }));
const contentOf = (table) => new Map(table.rows.value.map(({ key, value }) => [key, value]));

/** Saves to a file that is only a map, and that refuses what a real one would. */
function save(table, file, meanwhile = () => {}) {
  const { edits, finish } = table.prepareSave();
  for (const edit of edits) {
    expect(file.has(edit.key)).toBe(edit.kind !== 'add');
    if (edit.kind === 'rename') {
      expect(file.has(edit.newKey)).toBe(false);
      file.set(edit.newKey, file.get(edit.key));
    }
    if ('value' in edit) file.set(edit.key, edit.value);
    else file.delete(edit.key);
  }
  meanwhile();
  finish(entriesOf(file));
}

test('after any edits, undos and saves, a save leaves the file as the table shows it', () => {
  const name = fc.constantFrom('a', 'b', 'c', 'd');
  const action = fc.constantFrom('set', 'rename', 'rename', 'add', 'remove', 'undo', 'redo');
  const step = fc.tuple(action, name, name, fc.constantFrom('no', 'no', 'no', 'before', 'during'));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const file = new Map(Object.entries({ a: '1', b: '2', c: '3' }));
      const table = new StringTable(entriesOf(file));
      for (const [kind, key, text, saving] of steps) {
        const act = () => {
          const row = table.rowWithKey(key);
          if (kind === 'undo' || kind === 'redo') table[kind]();
          else if (!row) table.add(key);
          else if (kind === 'set') table.setValue(row, text);
          else if (kind === 'remove') table.remove(row);
          else if (!table.rowWithKey(text)) table.rename(row, text);
        };
        if (saving === 'before') save(table, file);
        if (saving === 'during') save(table, file, act);
        else act();
      }
      const shown = contentOf(table);
      save(table, file);
      expect(file).toEqual(shown);
      expect(contentOf(table)).toEqual(shown);
      expect(table.dirty.value).toBe(false);
    }),
    { seed: 2, numRuns: 500 },
  );
});

test('typing is undone as one step, and undoing everything makes the table clean', () => {
  const table = new StringTable(entriesOf([['a', 'x']]));
  const [row] = table.rows.value;
  table.setValue(row, 'xy', { typed: true });
  table.setValue(row, 'xyz', { typed: true });
  table.setValue(row, 'xyz<b>');
  table.undo();
  expect([row.value, table.dirty.value]).toEqual(['xyz', true]);
  table.undo();
  expect([row.value, table.dirty.value, table.canUndo.value]).toEqual(['x', false, false]);
});

test('asking for the edits leaves typing as one step, and adds strings in the order of the table', () => {
  const table = new StringTable(entriesOf([['a', 'x']]));
  const [first] = [table.add('first'), table.add('second')];
  table.remove(first);
  table.undo();
  table.setValue(first, '1', { typed: true });
  expect(table.edits().map(({ key }) => key)).toEqual(['first', 'second']);
  table.setValue(first, '12', { typed: true });
  table.undo();
  expect(first.value).toBe('');
});

test('a reload takes the order, comments and sources of the file, and checks only what has changed', () => {
  const table = new StringTable(entriesOf(Object.entries({ a: '1', b: '2', c: '3' })));
  const due = [];
  table.onCheckDue = ({ key }) => due.push(key);
  table.reload([
    { key: 'c', value: '3', comment: 'Moved up', line: 1, column: 2 },
    { key: 'b', value: '2', source: 'two', line: 1, column: 9 },
    { key: 'a', value: '1', line: 1, column: 16 },
  ]);
  expect(table.rows.value).toMatchObject([
    { key: 'c', comment: 'Moved up' },
    { key: 'b', source: 'two' },
    { key: 'a' },
  ]);
  expect([due, table.dirty.value]).toEqual([['b'], false]);
});
