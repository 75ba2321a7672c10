import type { StringEdit } from '../../shared/documents/strings';
import type { TextChange } from '../../shared/markup/text';
import { FileError, fileError } from './file-error';
import { invalidEdit, splitKey } from './formats/format';
import { readStringTable, type StringTable } from './string-table';

/**
 * A table part of the way through a list of edits. `names` are the keys by which the edits know its entries, which
 * stay put when, say, deleting an array's item renumbers the items after it.
 */
interface Draft {
  readonly table: StringTable;
  readonly names: readonly string[];
  /** Entries that went with their row when another of its columns was deleted. */
  readonly gone?: readonly string[];
}

/** Makes the edits in memory. Each result is read back, so an edit that would damage the file is refused. */
export function applyEdits(table: StringTable, edits: readonly StringEdit[]): StringTable {
  let draft: Draft = { table, names: table.keys };
  for (const batch of batchesOf(edits)) draft = applyBatch(draft, batch);
  return draft.table;
}

/** Runs of like edits to different keys, which can share one reading of the file. */
function batchesOf(edits: readonly StringEdit[]): StringEdit[][] {
  const batches: StringEdit[][] = [];
  const keys = new Set<string>();
  for (const edit of edits) {
    const batch = batches.at(-1);
    if (batch?.[0].kind === edit.kind && (edit.kind === 'set' || edit.kind === 'delete') && !keys.has(edit.key)) {
      batch.push(edit);
    } else {
      batches.push([edit]);
      keys.clear();
    }
    keys.add(edit.key);
  }
  return batches;
}

function applyBatch(draft: Draft, batch: readonly StringEdit[]): Draft {
  const [first] = batch;
  if (
    batch.length === 1 &&
    first.kind === 'delete' &&
    draft.gone?.includes(first.key) &&
    !draft.names.includes(first.key)
  )
    return draft;
  try {
    return first.kind === 'add' ? add(draft, first.key, first.value) : change(draft, batch);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    if (batch.length === 1) throw namingKey(error, first.key);
    // Neighbouring deletions can get in each other's way, and a real fault has to be traced to its edit.
    const half = batch.length >> 1;
    return applyBatch(applyBatch(draft, batch.slice(0, half)), batch.slice(half));
  }
}

function change(draft: Draft, batch: readonly StringEdit[]): Draft {
  const { table, names } = draft;
  const indexes = new Map(names.map((name, index) => [name, index]));
  const expected: ({ name: string; value: string } | undefined)[] = names.map((name, index) => ({
    name,
    value: table.entries[index].value,
  }));
  const changes = batch.flatMap((edit): TextChange[] => {
    const index = indexes.get(edit.key);
    if (index === undefined) throw fileError('no-such-key', table.source.path, `There is no string "${edit.key}".`);
    const entry = table.entries[index];
    if (edit.kind === 'delete') {
      expected[index] = undefined;
      return entry.remove();
    }
    if (edit.kind !== 'rename') {
      expected[index] = { name: edit.key, value: edit.value };
      return edit.value === entry.value ? [] : entry.set(edit.value);
    }
    if (edit.newKey === edit.key) return [];
    requireFreeKey(draft, edit.newKey);
    expected[index] = { name: edit.newKey, value: entry.value };
    return entry.rename(edit.newKey);
  });
  const next = changes.length > 0 ? reread(table, changes) : table;
  const kept = expected.filter((entry) => entry !== undefined);
  if (next.entries.length === kept.length && kept.every(({ value }, index) => next.entries[index].value === value)) {
    return { ...draft, table: next, names: kept.map(({ name }) => name) };
  }
  if (batch.length === 1 && batch[0].kind === 'delete') return afterDeletingRow(draft, next, batch[0].key);
  throw wouldNotReadBack(table);
}

/** A table with a column for each language loses a whole row at once. */
function afterDeletingRow({ table, names, gone = [] }: Draft, next: StringTable, key: string): Draft {
  const row = splitKey(table.entries[names.indexOf(key)].key).name;
  const kept = [...names.keys()].filter((index) => splitKey(table.entries[index].key).name !== row);
  const isIntact = (index: number, at: number): boolean => table.entries[index].value === next.entries[at].value;
  if (kept.length !== next.entries.length || !kept.every(isIntact)) throw wouldNotReadBack(table);
  const inRow = names.filter((_, index) => splitKey(table.entries[index].key).name === row);
  return { table: next, names: kept.map((index) => names[index]), gone: [...gone, ...inRow] };
}

function add(draft: Draft, key: string, value: string): Draft {
  const { table, names } = draft;
  requireFreeKey(draft, key);
  const next = reread(table, table.add(key, value));
  const isSame = (before: number, after: number): boolean =>
    table.entries[before].key === next.entries[after]?.key && table.entries[before].value === next.entries[after].value;
  const count = next.entries.length - table.entries.length;
  let at = 0;
  while (at < table.entries.length && isSame(at, at)) at++;
  const added = next.entries.slice(at, at + count);
  // An array's new item takes the next free index, whichever was asked for.
  const own =
    count === 1
      ? added.find((entry) => splitKey(entry.key).name === splitKey(key).name)
      : added.find((e) => e.key === key);
  if (own?.value !== value || !table.entries.every((_, index) => index < at || isSame(index, index + count))) {
    throw wouldNotReadBack(table);
  }
  const addedNames = added.map((entry) => (entry === own ? key : entry.key));
  return { ...draft, table: next, names: [...names.slice(0, at), ...addedNames, ...names.slice(at)] };
}

function requireFreeKey({ table, names }: Draft, key: string): void {
  if (key.trim() === '') throw invalidEdit(table.source, 'A key cannot be empty.');
  if (names.includes(key)) throw invalidEdit(table.source, `There is already a string "${key}".`);
}

function reread(table: StringTable, changes: readonly TextChange[]): StringTable {
  const source = table.source.with(changes);
  try {
    return readStringTable(source, table.format);
  } catch (error) {
    throw error instanceof FileError ? wouldNotReadBack(table) : error;
  }
}

function wouldNotReadBack({ source }: StringTable): FileError {
  return invalidEdit(source, 'This file cannot store the edit so that it reads back the same.');
}

function namingKey(error: FileError, key: string): FileError {
  const { fault } = error;
  return fault.reason.includes(`"${key}"`) ? error : new FileError({ ...fault, reason: `"${key}": ${fault.reason}` });
}
