import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Range } from '../../../shared/markup/text';
import { type Sorting, sorted } from '../../controls/data-grid';
import type { Row, StringTable } from './string-table';

export interface Filter {
  readonly text: string;
  readonly matchCase: boolean;
  readonly problemsOnly: boolean;
}

/** Which rows of a table are shown, in what order, and which is selected. Editing a row never moves or hides it. */
export class TableView {
  readonly filter = signal<Filter>({ text: '', matchCase: false, problemsOnly: false });
  readonly sorting = signal<Sorting<Row> | undefined>(undefined);
  readonly shown = computed(() => this.filtered());
  readonly selected = computed((): Row | undefined => this.shown.value[this.selectedIndex.value]);
  readonly selectedIndex = computed(() => {
    const [shown, chosen] = [this.shown.value, this.chosen.value];
    return shown.length === 0 ? -1 : Math.max(0, chosen ? shown.indexOf(chosen) : 0);
  });

  private readonly ordered = computed(() => sorted(this.table.rows.value, this.sorting.value));
  private readonly chosen = signal<Row | undefined>(undefined);
  /** Shown whatever the filter says, until the filter changes. */
  private readonly pinned = signal<ReadonlySet<Row>>(new Set());

  constructor(
    private readonly table: StringTable,
    private readonly findings: ReadonlySignal<number>,
  ) {}

  setFilter(changes: Partial<Filter>): void {
    batch(() => {
      this.filter.value = { ...this.filter.value, ...changes };
      this.pinned.value = new Set();
    });
  }

  select(row: Row | undefined): void {
    batch(() => {
      if (row && !this.shown.value.includes(row)) this.pinned.value = new Set(this.pinned.value).add(row);
      this.chosen.value = row;
    });
  }

  /** Keeps a row that is being edited in sight, even once it no longer matches. */
  pin(row: Row): void {
    const { text, problemsOnly } = this.filter.peek();
    if ((text || problemsOnly) && !this.pinned.peek().has(row))
      this.pinned.value = new Set(this.pinned.peek()).add(row);
  }

  /** The first place, from an offset on, where a value holds the filter's text. */
  matchIn(value: string, offset: number): Range | undefined {
    const pattern = this.pattern('g');
    if (!pattern) return undefined;
    pattern.lastIndex = offset;
    const match = pattern.exec(value);
    return match ? { from: match.index, to: pattern.lastIndex } : undefined;
  }

  /** The new values of the shown rows, with the filter's text replaced. */
  replacements(replacement: string): Map<Row, string> {
    const pattern = this.pattern('g');
    const values = new Map<Row, string>();
    if (!pattern) return values;
    for (const row of this.shown.value) {
      const value = row.value.replace(pattern, () => replacement);
      if (value !== row.value) values.set(row, value);
    }
    return values;
  }

  private pattern(flags = ''): RegExp | undefined {
    const { text, matchCase } = this.filter.value;
    return text ? new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), matchCase ? flags : `${flags}i`) : undefined;
  }

  private filtered(): readonly Row[] {
    const pattern = this.pattern();
    const { problemsOnly } = this.filter.value;
    if (!pattern && !problemsOnly) return this.ordered.value;
    if (problemsOnly) void this.findings.value;
    const pinned = this.pinned.value;
    const matches = ({ key, value, source, problems }: Row): boolean =>
      (!problemsOnly || problems.length > 0) &&
      (!pattern || pattern.test(key) || pattern.test(value) || (source !== undefined && pattern.test(source)));
    return this.ordered.value.filter((row) => matches(row) || (pinned.size > 0 && pinned.has(row)));
  }
}
