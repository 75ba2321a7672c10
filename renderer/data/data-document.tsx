import './data.css';
import { redo, redoDepth, undo, undoDepth } from '@codemirror/commands';

import type { Text } from '@codemirror/state';
import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { RoundTrip } from '../../shared/checking/problems';
import { isLoss } from '../../shared/data/data-file';
import type { SchemaSettings } from '../../shared/data/schema-settings';
import type { FileSnapshot, OpenedFile, SaveOptions } from '../../shared/documents/files';
import type { OpenRequest } from '../../shared/ipc/window';
import { request } from '../bridge';
import { find } from '../editors/search/commands';
import { SurfaceHost } from '../editors/text/surface-host';
import { showPane } from '../shell/docking';
import type { DocumentKind, OpenDocument, Place } from '../workspace/document';
import { type Language, LanguageWatch, loadLanguage } from '../workspace/language';
import { project } from '../workspace/project';
import { DataMarkup } from './data-markup';
import { problemsOf } from './data-problems';
import { DataSource } from './data-source';
import { LinkedSelection } from './linked-selection';
import { DATA_PANE } from './open-data';
import { ReadingReport } from './reading-report';
import { saveData } from './save-data';
import { readSnapshot } from './snapshots';

export const dataDocumentKind: DocumentKind = {
  id: 'data',
  async accepts(file) {
    const hasSchema = file.schema !== undefined || project.value?.bindings.some(({ schema }) => schema);
    // A schema that cannot be read is reported by the editor that the file then opens in.
    return hasSchema === true && (await settingsOf(file).catch(() => undefined)) !== undefined;
  },
  async open(file) {
    const [snapshot, settings, language] = await Promise.all([
      readSnapshot(file.path),
      settingsOf({ ...file, kind: 'data' }),
      loadLanguage({ ...file, infoset: true }),
    ]);
    if (!settings) throw new Error(`No DFDL schema applies to ${file.path}. Use File > Open With Schema.`);
    return new DataDocument(file, snapshot, settings, language);
  },
};

function settingsOf(file: OpenRequest): Promise<SchemaSettings | undefined> {
  return request('data.settings', { ...file, project: project.value });
}

/** A file that a DFDL schema describes, edited as its XML infoset and saved in its own format. */
export class DataDocument implements OpenDocument {
  readonly icon = 'file-binary';
  readonly source: DataSource;
  readonly markup: DataMarkup;
  readonly selection: LinkedSelection;
  /** How the Data pane shows the bytes, once the user has chosen. */
  readonly dataView = signal<'hex' | 'text' | undefined>(undefined);
  readonly dirty: ReadonlySignal<boolean>;
  readonly savedText: ReadonlySignal<Text>;
  readonly loaded: Promise<void>;
  readonly problems = computed(() => problemsOf(this));
  readonly activity = computed(() => (this.source.isParsing.value ? 'Parsing…' : ''));
  readonly surface = computed(() => (this.markup.isShown.value ? this.markup.editor : undefined));
  readonly canUndo = computed(() => undoDepth(this.markup.editor.state.value) > 0);
  readonly canRedo = computed(() => redoDepth(this.markup.editor.state.value) > 0);

  readonly file = computed((): OpenedFile => ({ snapshot: this.source.snapshot.value, bom: false, lineEnds: 'mixed' }));

  readonly roundTrip = computed((): RoundTrip | undefined => {
    const checked = this.markup.checked.value;
    if (this.dirty.value && checked && !checked.map) return 'failed';
    if (checked?.problems.some(isLoss)) return 'different';
    return this.source.reading.value?.failure ? 'failed' : this.source.rewrite.value?.verdict;
  });

  readonly View = (): JSX.Element => (
    <>
      <ReadingReport document={this} />
      <div class="data-markup" hidden={!this.markup.isShown.value && this.source.reading.value !== undefined}>
        <SurfaceHost surface={this.markup.editor} />
      </div>
    </>
  );

  private readonly language: LanguageWatch;

  constructor(
    private readonly asked: OpenRequest,
    snapshot: FileSnapshot,
    settings: SchemaSettings,
    language: Language,
  ) {
    // Under another name the file keeps the schema that it was opened with.
    this.language = new LanguageWatch(language, { ...asked, infoset: true }, signal(asked.path));
    this.source = new DataSource(asked, snapshot, settings, this.language.current, () => this.dirty.value);
    this.markup = new DataMarkup(this.source, this.language.current);
    this.selection = new LinkedSelection(this.markup);
    ({ dirty: this.dirty, savedText: this.savedText } = this.markup);
    this.loaded = this.source.settle().then(() => undefined);
  }

  get request(): OpenRequest {
    if (this.asked.path === this.source.snapshot.value.path) return this.asked;
    return { ...this.asked, kind: 'data', schema: this.source.settings.file, root: this.source.settings.root };
  }

  async renewRecovered(xml: string): Promise<string> {
    return xml.includes('.blob') ? request('data.ownBlobs', { blobStore: this.source.blobStore, xml }) : xml;
  }

  save(options: SaveOptions): Promise<void> {
    return saveData(this, options);
  }

  /** The data as the markup stands. It rejects if the markup does not give it faithfully. */
  async currentBytes(): Promise<Uint8Array> {
    if (!this.dirty.value) return this.source.snapshot.value.bytes;
    const { bytes, map, problems } = await this.markup.check();
    const obstacle = map ? problems.find(isLoss) : problems.at(-1);
    if (bytes && !obstacle) return bytes;
    throw new Error(`The markup of ${this.source.name.value} does not give data yet. ${obstacle?.message}`);
  }

  async reload(): Promise<void> {
    const snapshot = await readSnapshot(this.source.snapshot.value.path);
    if (!this.dirty.value) await this.source.replace(snapshot);
  }

  undo(): void {
    undo(this.markup.editor.view);
  }

  redo(): void {
    redo(this.markup.editor.view);
  }

  find(action: 'find' | 'replace' | 'next' | 'previous'): void {
    find(this.markup.editor.view, action);
  }

  reveal({ line = 0 }: Place): void {
    const { editor } = this.markup;
    const { doc } = editor.view.state;
    const { from } = doc.line(Math.max(1, Math.min(line, doc.lines)));
    if (line > 0) editor.select({ from, to: from });
  }

  focus(): void {
    if (this.markup.isShown.value || !this.source.reading.value) this.markup.editor.view.focus();
    else showPane(DATA_PANE);
  }

  dispose(): void {
    this.markup.dispose();
    this.source.dispose();
    this.language.dispose();
  }
}
