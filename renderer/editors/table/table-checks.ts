import { batch, signal } from '@preact/signals';
import { duplicateKey } from '../../../shared/checking/duplicate-key';
import type { CheckResult, StructureNode } from '../../../shared/checking/problems';
import type { StringToCheck } from '../../../shared/checking/rules';
import type { Row } from './string-table';

export type CheckStrings = (strings: StringToCheck[], structure: boolean) => Promise<CheckResult[]>;

interface Work {
  readonly rows: readonly Row[];
  readonly structure: boolean;
  readonly isOfWholeTable?: boolean;
}

/** Small enough that a string being typed never waits long behind the rest. */
const BATCH_SIZE = 200;

/** Listing a table's problems takes a pass over its rows, so a whole-table check does not ask for one per batch. */
const BATCHES_PER_LISTING = 25;

/** Checks a table's strings a batch at a time: the one in the editor first, then the others. */
export class TableChecks {
  /** Goes up whenever results arrive. */
  readonly results = signal(0);
  /** Goes up only when a row's problems have changed. */
  readonly findings = signal(0);
  /** The share of a whole-table check that is done, from 0 to 1. */
  readonly progress = signal<number | undefined>(undefined);
  readonly failure = signal<unknown>(undefined);
  /** Of the row that was last checked first. */
  readonly structure = signal<StructureNode | undefined>(undefined);

  private all: readonly Row[] = [];
  private next = 0;
  private readonly edited = new Set<Row>();
  private first: { readonly row: Row; readonly structure: boolean } | undefined;
  private isRunning = false;
  private hasNews = false;
  private listedAt = -Infinity;

  constructor(private readonly checkStrings: CheckStrings) {}

  checkAll(rows: readonly Row[]): void {
    this.all = rows;
    this.next = 0;
    this.listedAt = -Infinity;
    this.progress.value = rows.length > 0 ? 0 : undefined;
    this.wake();
  }

  checkLater(row: Row): void {
    this.edited.add(row);
    this.wake();
  }

  checkFirst(row: Row, structure: boolean): void {
    this.first = { row, structure };
    this.wake();
  }

  stop(): void {
    this.all = [];
    this.edited.clear();
    this.first = undefined;
    this.progress.value = undefined;
  }

  private wake(): void {
    if (this.isRunning) return;
    this.isRunning = true;
    // Whatever else the same action asks for joins the first batch.
    queueMicrotask(() => void this.run());
  }

  private async run(): Promise<void> {
    try {
      for (let work = this.take(); work.rows.length > 0; work = this.take()) {
        const strings = work.rows.map(({ value, source, plural }) => ({ value, source, plural }));
        this.record(work, strings, await this.checkStrings(strings, work.structure));
      }
    } catch (error) {
      this.stop();
      this.tellNews();
      this.failure.value = error;
    }
    this.isRunning = false;
  }

  private take(): Work {
    const { first } = this;
    this.first = undefined;
    const rows = first ? [first.row] : [];
    if (!first) for (const row of this.edited) if (rows.push(row) === BATCH_SIZE) break;
    for (const row of rows) this.edited.delete(row);
    if (rows.length > 0) return { rows, structure: first?.structure ?? false };
    const rest = this.all.slice(this.next, this.next + BATCH_SIZE);
    this.next += rest.length;
    return { rows: rest, structure: false, isOfWholeTable: true };
  }

  private record(work: Work, sent: StringToCheck[], results: CheckResult[]): void {
    batch(() => {
      work.rows.forEach((row, index) => {
        // The row has been edited meanwhile, and is waiting for its next check.
        if (row.value !== sent[index].value) return;
        const { problems: ofValue, roundTrip, structure } = results[index];
        const problems = row.key === row.stored?.key ? [...duplicateKey(row), ...ofValue] : ofValue;
        if (problems.length > 0 || row.problems.length > 0) {
          row.problems = problems;
          this.hasNews = true;
        }
        row.roundTrip = roundTrip;
        row.checkedValue = row.value;
        if (work.structure) this.structure.value = structure;
      });
      this.failure.value = undefined;
      this.progress.value = this.next < this.all.length ? this.next / this.all.length : undefined;
      this.results.value++;
      const isDue = this.next - this.listedAt >= BATCHES_PER_LISTING * BATCH_SIZE;
      if (isDue || !work.isOfWholeTable || this.progress.peek() === undefined) this.tellNews();
    });
  }

  private tellNews(): void {
    if (!this.hasNews) return;
    this.hasNews = false;
    this.listedAt = this.next;
    this.findings.value++;
  }
}
