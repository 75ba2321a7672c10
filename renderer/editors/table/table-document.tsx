import { batch, computed, effect, type Signal, signal, untracked } from '@preact/signals';
import { createRef, type JSX } from 'preact';
import type { Problem } from '../../../shared/checking/problems';
import type { SaveOptions } from '../../../shared/documents/files';
import type { StringEdit, StringFile } from '../../../shared/documents/strings';
import { type PackedStringFile, unpackStringFile } from '../../../shared/ipc/packed-strings';
import type { OpenRequest } from '../../../shared/ipc/window';
import { failureOf, request } from '../../bridge';
import { afterRender } from '../../controls/after-render';
import { hasSettled } from '../../shell/start-up';
import type { DocumentKind, EditedStrings, ListedProblem, OpenDocument, Place } from '../../workspace/document';
import { type Language, LanguageWatch, loadLanguage } from '../../workspace/language';
import { problemOfFailure } from '../../workspace/problems';
import { project } from '../../workspace/project';
import { noteVersion } from '../../workspace/versions';
import { isStructureWanted } from '../text/surface';
import { editedStrings } from './edited-strings';
import { type Row, StringTable } from './string-table';
import { type CheckStrings, TableChecks } from './table-checks';
import { TableEditor } from './table-editor';
import { TableView } from './table-view';
import { ValueEditors } from './value-editors';

export const stringTableKind: DocumentKind = {
  id: 'strings',
  accepts: ({ path }, fileKind) => fileKind === 'strings' && !project.value?.vocabularies.includes(path),
  async open(file) {
    const [opened, language] = await Promise.all([
      request('strings.open', { ...file, project: project.value }),
      loadLanguage(file),
    ]);
    return new TableDocument(file, received(opened), language);
  },
};

function received(packed: PackedStringFile): StringFile {
  noteVersion(packed.snapshot, packed.version);
  return unpackStringFile(packed);
}

const PARTS = { grid: '.string-grid', value: '.string-detail .cm-content', filter: '.string-filter' } as const;

/** A string file in the table editor. */
export class TableDocument implements OpenDocument {
  readonly icon = 'table';
  readonly file: Signal<StringFile>;
  readonly table: StringTable;
  readonly strings: EditedStrings;
  readonly checks: TableChecks;
  readonly view: TableView;
  readonly editors: ValueEditors;
  readonly isReplacing = signal(false);
  readonly element = createRef<HTMLDivElement>();
  readonly View = (): JSX.Element => <TableEditor document={this} />;

  readonly dirty = computed(() => this.table.dirty.value);
  readonly canUndo = computed(() => this.table.canUndo.value);
  readonly canRedo = computed(() => this.table.canRedo.value);
  readonly surface = computed(() => this.view.selected.value && this.editors.full);
  readonly problems = computed(() => this.listProblems());
  readonly roundTrip = computed(() => (this.checks.results.value ? this.view.selected.value?.roundTrip : undefined));
  readonly activity = computed(() => {
    const progress = this.checks.progress.value;
    return progress === undefined ? '' : `Checking strings… ${Math.floor(progress * 10) * 10}%`;
  });

  private readonly language: LanguageWatch;
  private readonly stops: (() => void)[];
  private readonly selectedValue = computed(() => this.atRevision(this.view.selected.value?.value));
  /** So that one edit does not make the Error List's rows anew for thousands of other strings. */
  private readonly listings = new WeakMap<readonly Problem[], readonly ListedProblem[]>();
  private lastFocused: keyof typeof PARTS = 'value';

  constructor(
    readonly request: OpenRequest,
    opened: StringFile,
    language: Language,
  ) {
    this.file = signal(opened);
    const path = computed(() => this.file.value.snapshot.path);
    this.language = new LanguageWatch(language, request, path);
    this.table = new StringTable(opened.entries);
    this.strings = editedStrings(this.table);
    this.checks = new TableChecks((strings, structure) => this.checkStrings(strings, structure));
    this.table.onCheckDue = (row) => this.checks.checkLater(row);
    this.view = new TableView(this.table, this.checks.findings);
    this.editors = new ValueEditors(this.language.current, {
      onEdit: (row, value, typed) => {
        this.view.pin(row);
        this.table.setValue(row, value, { typed });
      },
      onLeave: () => this.focusOn('grid'),
    });
    this.stops = this.connect();
  }

  async save(options: SaveOptions): Promise<void> {
    const { edits, finish } = this.table.prepareSave();
    const { snapshot } = this.file.value;
    const saved = received(await request('strings.save', { snapshot, edits, project: project.value, ...options }));
    this.adopt(saved, finish);
  }

  /** Reads the file again, unless the table is edited or saved meanwhile. */
  async reload(): Promise<void> {
    const { snapshot } = this.file.value;
    const opened = received(
      await request('strings.open', { ...this.request, path: snapshot.path, project: project.value }),
    );
    if (this.dirty.value || this.file.value.snapshot !== snapshot) return;
    const selected = this.view.selected.value;
    this.adopt(opened, (entries) => this.table.reload(entries));
    this.selectIfAny(selected && this.table.rowWithKey(selected.key));
  }

  /** Why the file's format could not take one more edit, if it could not. */
  async objectionTo(edit: StringEdit): Promise<string | undefined> {
    try {
      await request('strings.try', {
        snapshot: this.file.value.snapshot,
        edits: [...this.table.edits(), edit],
      });
      return undefined;
    } catch (error) {
      const { fault, message } = failureOf(error);
      return fault?.reason ?? message;
    }
  }

  undo(): void {
    this.selectIfAny(this.table.undo());
  }

  redo(): void {
    this.selectIfAny(this.table.redo());
  }

  find(action: 'find' | 'replace' | 'next' | 'previous'): void {
    if (action === 'next' || action === 'previous') {
      this.step(action === 'next' ? 1 : -1);
      const match = this.view.matchIn(this.view.selected.value?.value ?? '', 0);
      if (match) this.editors.full.select(match);
      return;
    }
    this.isReplacing.value = action === 'replace';
    this.focusOn('filter');
    (document.activeElement as HTMLInputElement).select?.();
  }

  /** Selects the next or the previous row, going round at the ends. */
  step(direction: 1 | -1): void {
    const shown = this.view.shown.value;
    this.selectIfAny(shown.at((this.view.selectedIndex.value + direction) % shown.length));
  }

  reveal({ key, line = 0 }: Place): void {
    const rows = this.table.rows.value;
    if (key !== undefined) this.selectIfAny(this.table.rowWithKey(key));
    else if (line > 0) this.selectIfAny(rows.filter((row) => row.line > 0 && row.line <= line).at(-1) ?? rows[0]);
  }

  focus(): void {
    this.focusOn(this.view.selected.value ? this.lastFocused : 'grid');
  }

  focusOn(part: keyof typeof PARTS): void {
    if (part === 'value') this.editors.full.view.focus();
    else this.element.current?.querySelector<HTMLElement>(PARTS[part])?.focus();
  }

  noteFocus(target: Element): void {
    if (target.closest(PARTS.grid)) this.lastFocused = 'grid';
    else if (target.matches(PARTS.value)) this.lastFocused = 'value';
  }

  editInCell(): void {
    this.editors.openCell();
    afterRender(() => {
      const view = this.editors.cell.value?.view;
      view?.focus();
      view?.dispatch({ scrollIntoView: true });
    });
  }

  dispose(): void {
    for (const stop of this.stops) stop();
    this.checks.stop();
    this.language.dispose();
    this.editors.dispose();
  }

  /** Takes a new version of the file. If the selected row has gone, the one in its place is selected. */
  private adopt(file: StringFile, updateTable: (entries: StringFile['entries']) => void): void {
    const [selected, index] = [this.view.selected.value, this.view.selectedIndex.value];
    batch(() => {
      updateTable(file.entries);
      this.file.value = file;
      const shown = this.view.shown.value;
      if (selected && !shown.includes(selected)) this.selectIfAny(shown[Math.min(index, shown.length - 1)]);
    });
  }

  /** Each effect reads what it follows, and then acts untracked. */
  private connect(): (() => void)[] {
    const follow = (inputs: () => unknown, act: () => void): (() => void) =>
      effect(() => {
        inputs();
        untracked(act);
      });
    const { view, checks, editors, language } = this;
    return [
      follow(
        () => [language.current.value, hasSettled.value],
        () => hasSettled.value && checks.checkAll(this.table.rows.value),
      ),
      follow(
        () => [
          view.selected.value,
          this.selectedValue.value,
          isStructureWanted.value,
          language.current.value,
          hasSettled.value,
        ],
        () => {
          const row = view.selected.value;
          editors.show(row);
          if (row && hasSettled.value) checks.checkFirst(row, isStructureWanted.value);
        },
      ),
      follow(
        () => [view.selected.value, checks.results.value],
        () => editors.showProblems(),
      ),
      effect(() => {
        editors.full.structure.value = checks.structure.value;
      }),
    ];
  }

  private checkStrings(...[strings, structure]: Parameters<CheckStrings>): ReturnType<CheckStrings> {
    return request('check.strings', { strings, structure, rules: this.language.current.peek().rules });
  }

  /** Makes a computed value that reads a row follow the row's changes. */
  private atRevision<Value>(value: Value): Value {
    void this.table.revision.value;
    return value;
  }

  private selectIfAny(row: Row | undefined): void {
    if (row) this.view.select(row);
  }

  private listProblems(): ListedProblem[] {
    void this.checks.findings.value;
    const file = this.file.value.snapshot.path;
    const failure = this.checks.failure.value;
    const listed = [this.language.current.value.problem, failure ? problemOfFailure(file, failure) : undefined].filter(
      (problem) => problem !== undefined,
    );
    for (const row of this.table.rows.value) {
      if (row.problems.length > 0) listed.push(...this.listingOf(row, file));
    }
    return listed;
  }

  private listingOf(row: Row, file: string): readonly ListedProblem[] {
    const { key, line, column, problems } = row;
    const known = this.listings.get(problems);
    if (known?.[0].key === key && known[0].line === line && known[0].file === file) return known;
    const listing = problems.map((problem) => {
      const { severity, id, message } = problem;
      return { file, line, column, key, severity, id, message, reveal: () => this.revealProblem(row, problem) };
    });
    this.listings.set(problems, listing);
    return listing;
  }

  private revealProblem(row: Row, problem: Problem): void {
    this.view.select(row);
    this.editors.full.select(problem);
    afterRender(() => this.focusOn('value'));
  }
}
