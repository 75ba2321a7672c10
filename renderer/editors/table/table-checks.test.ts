import { expect, test, vi } from 'vitest';
import { StringTable } from './string-table';
import { TableChecks } from './table-checks';

function checkedTable(length, more = []) {
  const table = new StringTable([
    ...Array.from({ length }, (_, n) => ({ key: `k${n}`, value: 'fine', line: n, column: 1 })),
    ...more,
  ]);
  const batches = [];
  const checks = new TableChecks(async (strings) => {
    batches.push(strings.map(({ value }) => value));
    return strings.map(({ value }) => ({
      roundTrip: 'identical',
      problems: value === 'fine' ? [] : [{ message: value }],
    }));
  });
  table.onCheckDue = (row) => checks.checkLater(row);
  checks.checkAll(table.rows.value);
  return { table, checks, batches };
}

test('an edit in 100,000 strings checks that string again, and no other', async () => {
  const { table, checks, batches } = checkedTable(100_000);
  await vi.waitUntil(() => checks.progress.value === undefined, 30_000);
  expect(batches.flat()).toHaveLength(100_000);
  batches.length = 0;
  const row = table.rows.value[50_000];
  table.setValue(row, 'broken');
  checks.checkFirst(row, false);
  await vi.waitUntil(() => row.problems.length > 0);
  expect(batches).toEqual([['broken']]);
});

test('an edited string goes ahead of the rest, and a result for its old value is dropped', async () => {
  const { table, checks, batches } = checkedTable(1000);
  await Promise.resolve();
  const [row] = table.rows.value;
  table.setValue(row, 'broken');
  await vi.waitUntil(() => checks.progress.value === undefined);
  expect(batches[1]).toEqual(['broken']);
  expect(row.problems).toEqual([{ message: 'broken' }]);
});

test('a string whose key is used twice has a warning, until it is renamed', async () => {
  const { table } = checkedTable(1, [{ key: 'k0#2', duplicateOf: 'k0', value: 'broken', line: 2, column: 1 }]);
  const messages = () => table.rows.value.map(({ problems }) => problems.map(({ message }) => message));
  await expect.poll(messages).toEqual([[], ['The key "k0" is used twice.', 'broken']]);
  table.rename(table.rows.value[1], 'other');
  await expect.poll(messages).toEqual([[], ['broken']]);
  table.undo();
  await expect.poll(messages).toEqual([[], ['The key "k0" is used twice.', 'broken']]);
});
