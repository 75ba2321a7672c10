import { batch, computed, signal } from '@preact/signals';
import type { Problem, RoundTrip } from '../../../shared/checking/problems';
import type { StringEdit, StringEntry } from '../../../shared/documents/strings';
import { editsBetween, type Stored } from './edits';

/** Rows are changed in place, so that an edit costs the same in a table of any size. `revision` tells of it. */
export interface Row {
  key: string;
  value: string;
  comment: string | undefined;
  source: string | undefined;
  plural: boolean | undefined;
  /** Speaks of the stored key. */
  duplicateOf: string | undefined;
  /** 0 until the row is in the file. */
  line: number;
  column: number;
  problems: readonly Problem[];
  roundTrip: RoundTrip | undefined;
  /** The value that `problems` and `roundTrip` speak of. */
  checkedValue: string | undefined;
  /** What the file holds, unless the row is not in it. */
  stored: Stored | undefined;
}

type Change =
  | { readonly kind: 'value' | 'key'; readonly row: Row; readonly before: string; readonly after: string }
  | { readonly kind: 'insert' | 'remove'; readonly row: Row; readonly index: number };

/** Keystrokes closer together than this are undone together. */
const TYPING_PAUSE_MS = 700;
const NO_PROBLEMS: readonly Problem[] = [];

function rowOf(entry: StringEntry, stored?: Stored): Row {
  const { key, value, comment, source, plural, duplicateOf, line, column } = entry;
  return {
    key,
    value,
    comment,
    source,
    plural,
    duplicateOf,
    line,
    column,
    stored,
    problems: NO_PROBLEMS,
    roundTrip: undefined,
    checkedValue: undefined,
  };
}

/** Rows that are not in the file come last. */
function inFileOrder(a: Row, b: Row): number {
  return (a.line || Infinity) - (b.line || Infinity) || a.column - b.column;
}

/** The strings of one file as they are being edited, with one undo history for them all. */
export class StringTable {
  /** In the file's order. It changes only when rows come, go or are renamed. */
  readonly rows = signal<readonly Row[]>([]);
  /** Goes up with every change to any row. */
  readonly revision = signal(0);
  readonly dirty = computed(() => this.revision.value > 0 && this.changed.size > 0);
  readonly canUndo = computed(() => this.revision.value > 0 && this.done.length > 0);
  readonly canRedo = computed(() => this.revision.value > 0 && this.undone.length > 0);
  /** Told of each row that has come into the table, or whose problems may have changed. */
  onCheckDue: (row: Row) => void = () => undefined;

  private readonly changed = new Set<Row>();
  private readonly removed = new Set<Row>();
  private readonly done: Change[][] = [];
  private undone: Change[][] = [];
  private lastTyped = -Infinity;

  constructor(entries: readonly StringEntry[]) {
    this.rows.value = entries.map((entry) => rowOf(entry, entry));
  }

  rowWithKey(key: string): Row | undefined {
    return this.rows.peek().find((row) => row.key === key);
  }

  isChanged(row: Row): boolean {
    return this.changed.has(row);
  }

  setValue(row: Row, value: string, { typed = false } = {}): void {
    if (value === row.value) return;
    const [last] = this.done.at(-1) ?? [];
    const continues =
      typed && last?.kind === 'value' && last.row === row && Date.now() - this.lastTyped < TYPING_PAUSE_MS;
    if (continues) this.done.pop();
    this.perform([{ kind: 'value', row, before: continues ? last.before : row.value, after: value }]);
    if (typed) this.lastTyped = Date.now();
  }

  /** As one step of the history. */
  setValues(values: ReadonlyMap<Row, string>): void {
    this.perform([...values].map(([row, after]) => ({ kind: 'value', row, before: row.value, after })));
  }

  rename(row: Row, key: string): void {
    if (key !== row.key) this.perform([{ kind: 'key', row, before: row.key, after: key }]);
  }

  add(key: string): Row {
    const row = rowOf({ key, value: '', line: 0, column: 0 });
    this.perform([{ kind: 'insert', row, index: this.rows.peek().length }]);
    return row;
  }

  remove(row: Row): void {
    this.perform([{ kind: 'remove', row, index: this.rows.peek().indexOf(row) }]);
  }

  /** Gives the row that was changed, if it is still in the table. So does `redo`. */
  undo(): Row | undefined {
    return this.replay(this.done, this.undone);
  }

  redo(): Row | undefined {
    return this.replay(this.undone, this.done);
  }

  /** The edits that bring the file up to date. They cost nothing for the rows that are unchanged. */
  edits(): StringEdit[] {
    return editsBetween([...this.wantedStates()].map(([row, after]) => ({ before: row.stored, after })));
  }

  /** The edits, and a function to call with the file's entries once they are made. */
  prepareSave(): { edits: StringEdit[]; finish(entries: readonly StringEntry[]): void } {
    const sent = this.wantedStates();
    this.lastTyped = -Infinity;
    return {
      edits: this.edits(),
      finish: (entries) => {
        for (const [row, stored] of sent) {
          row.stored = stored;
          this.noteChange(row);
        }
        this.adopt(entries);
      },
    };
  }

  /** Follows a file that has changed on disk. The rows whose key and value are the same stay. */
  reload(entries: readonly StringEntry[]): void {
    batch(() => {
      this.adopt(entries);
      this.rows.value = [...this.rows.peek()].sort(inFileOrder);
    });
  }

  /** What the file should hold for each changed row. New rows are at the table's end, and are added in its order. */
  private wantedStates(): Map<Row, Stored | undefined> {
    const rows = this.rows.peek();
    const placed = [...this.changed].map((row) => ({ row, place: row.stored ? -1 : rows.lastIndexOf(row) }));
    return new Map(
      placed
        .sort((a, b) => a.place - b.place)
        .map(({ row }) => [row, this.removed.has(row) ? undefined : { key: row.key, value: row.value }]),
    );
  }

  /** Takes the rows' new places from the file, and follows it where the format changed more than was asked. */
  private adopt(entries: readonly StringEntry[]): void {
    const byKey = new Map<string, Row>();
    for (const row of [...this.rows.peek(), ...this.removed]) if (row.stored) byKey.set(row.stored.key, row);
    const newcomers: Row[] = [];
    for (const entry of entries) {
      const row = byKey.get(entry.key);
      // Deleting an array's item passes its key on to the next item, so the key alone proves nothing.
      if (row?.stored?.value === entry.value) {
        this.describe(row, entry);
        byKey.delete(entry.key);
      } else newcomers.push(rowOf(entry, entry));
    }
    batch(() => {
      if (newcomers.length > 0 || byKey.size > 0) this.replaceRows(new Set(byKey.values()), newcomers);
      this.revision.value++;
    });
  }

  private describe(row: Row, { comment, source, plural, duplicateOf, line, column }: StringEntry): void {
    row.line = line;
    row.column = column;
    row.comment = comment;
    if (source === row.source && plural === row.plural && duplicateOf === row.duplicateOf) return;
    Object.assign(row, { source, plural, duplicateOf });
    this.onCheckDue(row);
  }

  /** The history speaks of rows that are gone, so it goes too. A row edited during the save stays, as a new one. */
  private replaceRows(lost: ReadonlySet<Row>, newcomers: readonly Row[]): void {
    const kept = this.rows.peek().filter((row) => !lost.has(row) || this.changed.has(row));
    for (const row of lost) {
      row.stored = undefined;
      if (this.changed.has(row)) this.noteChange(row);
    }
    this.rows.value = [...kept, ...newcomers].sort(inFileOrder);
    this.done.length = 0;
    this.undone = [];
    for (const row of newcomers) this.onCheckDue(row);
  }

  private perform(changes: Change[]): void {
    if (changes.length === 0) return;
    this.done.push(changes);
    this.undone = [];
    this.apply(changes);
  }

  private replay(from: Change[][], to: Change[][]): Row | undefined {
    const changes = from.pop()?.map(inverse).reverse();
    if (!changes) return undefined;
    to.push(changes);
    this.apply(changes);
    return changes[0].kind === 'remove' ? undefined : changes[0].row;
  }

  private apply(changes: readonly Change[]): void {
    this.lastTyped = -Infinity;
    batch(() => {
      for (const change of changes) {
        const { row } = change;
        if ('after' in change) {
          row[change.kind] = change.after;
          if (change.kind === 'key') this.rows.value = [...this.rows.peek()];
        } else {
          const rows = this.rows.peek().filter((other) => other !== row);
          if (change.kind === 'insert') rows.splice(change.index, 0, row);
          this.removed[change.kind === 'insert' ? 'delete' : 'add'](row);
          this.rows.value = rows;
        }
        this.noteChange(row);
        if (change.kind !== 'remove') this.onCheckDue(row);
      }
      this.revision.value++;
    });
  }

  private noteChange(row: Row): void {
    const { stored } = row;
    const isAsStored = this.removed.has(row) ? !stored : row.key === stored?.key && row.value === stored.value;
    this.changed[isAsStored ? 'delete' : 'add'](row);
  }
}

function inverse(change: Change): Change {
  if ('after' in change) return { ...change, before: change.after, after: change.before };
  return { ...change, kind: change.kind === 'insert' ? 'remove' : 'insert' };
}
