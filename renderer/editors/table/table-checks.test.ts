import { expect, test, vi } from 'vitest';
import { StringTable } from './string-table';
import { TableChecks } from './table-checks';

function checkedTable(length) {
  const table = new StringTable(
    Array.from({ length }, (_, n) => ({ key: `k${n}`, value: 'fine', line: n, column: 1 })),
  );
  const batches = [];
  const checks = new TableChecks(async (strings) => {
    batches.push(strings.map(({ value }) => value));
    return strings.map(({ value }) => ({
      roundTrip: 'identical',
      problems: value === 'fine' ? [] : [{ message: value }],
    }));
  });
  table.onValueChange = (row) => checks.checkLater(row);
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
