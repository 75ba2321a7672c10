import type { Text } from '@codemirror/state';
import { batch, computed, effect, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals';
import type { DataContext, DataReading, Rewrite, SentMarkup } from '../../shared/data/data-file';
import type { SchemaSettings } from '../../shared/data/schema-settings';
import type { FileSnapshot } from '../../shared/documents/files';
import type { OpenRequest } from '../../shared/ipc/window';
import { failureOf, request } from '../bridge';
import { inSlices } from '../editors/markup/slices';
import { textOf } from '../editors/text/long-text';
import { withProgress } from '../shell/progress';
import type { Language } from '../workspace/language';
import { baseName, folderOf } from '../workspace/paths';
import { project } from '../workspace/project';
import { trustedPlugins } from '../workspace/trust';
import { unsavedTexts } from '../workspace/unsaved';

const UNCHANGED: Rewrite = { verdict: 'identical', problems: [], recomputed: [], changes: [], hasMoreChanges: false };

/** A reading with its markup as the editor holds it. */
export interface Reading extends Omit<DataReading, 'xml'> {
  readonly text: Text;
}

/** A data file as it is on disk, and what its schema makes of it. It is parsed again whenever the schema changes. */
export class DataSource {
  readonly snapshot: Signal<FileSnapshot>;
  readonly reading = signal<Reading | undefined>(undefined);
  /** What saving the reading unedited would do. It comes a moment after the reading. */
  readonly rewrite = signal<Rewrite | undefined>(undefined);
  readonly isParsing = signal(false);
  /** Why the last parse came to no end: it was cancelled, or its worker failed. */
  readonly interruption = signal<string | undefined>(undefined);
  /** Files outside the project that the user has allowed BLOBs to name. */
  readonly allowedFiles = signal<readonly string[]>([]);
  readonly name = computed(() => baseName(this.snapshot.value.path));
  readonly blobStore = crypto.randomUUID();

  private newer: FileSnapshot | undefined;
  private overtaken = new AbortController();
  private latestParse: Promise<void> = Promise.resolve();
  private readonly stopFollowing: () => void;

  constructor(
    private readonly asked: OpenRequest,
    snapshot: FileSnapshot,
    public settings: SchemaSettings,
    language: ReadonlySignal<Language>,
    private readonly hasEdits: () => boolean,
  ) {
    this.snapshot = signal(snapshot);
    this.stopFollowing = effect(() => {
      // The language is made from the schema's files, so it changes when they do, saved or not.
      void [language.value, project.value, trustedPlugins.value];
      untracked(() => void this.parse());
    });
  }

  context(): DataContext {
    const folder = project.value ? [folderOf(project.value.path)] : [];
    return {
      schema: {
        ...this.settings,
        plugins: [...(this.asked.plugins ?? []), ...trustedPlugins.value],
        sources: unsavedTexts(),
      },
      blobStore: this.blobStore,
      readable: [...folder, ...this.allowedFiles.value],
    };
  }

  /** Takes up a change on disk. The snapshot replaces the present one along with its reading. */
  async replace(snapshot: FileSnapshot): Promise<void> {
    this.newer = snapshot;
    void this.parse();
    await this.settle();
  }

  parse(): Promise<void> {
    this.overtaken.abort();
    this.overtaken = new AbortController();
    const { signal: overtaken } = this.overtaken;
    this.isParsing.value = true;
    this.interruption.value = undefined;
    this.latestParse = this.read(overtaken)
      .catch((error) => {
        if (!overtaken.aborted) this.interruption.value = failureOf(error).message;
      })
      .then(() => {
        if (!overtaken.aborted) this.isParsing.value = false;
      });
    return this.latestParse;
  }

  /** Waits until all is known about the file. It gives false if that was interrupted. */
  async settle(): Promise<boolean> {
    if (this.interruption.value) void this.parse();
    while (this.isParsing.value && !this.overtaken.signal.aborted) await this.latestParse;
    return !this.isParsing.value && !this.interruption.value;
  }

  /** The file now holds bytes that the markup has been proved to give. */
  noteSaved(snapshot: FileSnapshot, reading: Reading): void {
    this.newer = undefined;
    batch(() => {
      this.snapshot.value = snapshot;
      this.reading.value = reading;
      this.rewrite.value = UNCHANGED;
    });
    if (this.isParsing.value) void this.parse();
  }

  dispose(): void {
    this.stopFollowing();
    this.overtaken.abort();
    void request('data.close', this.blobStore).catch(() => undefined);
  }

  private async read(overtaken: AbortSignal): Promise<void> {
    const snapshot = this.newer ?? this.snapshot.value;
    // A file whose binding has gone keeps the schema that it had.
    const asked = { ...this.asked, kind: 'data', project: project.value };
    this.settings = (await request('data.settings', asked, { signal: overtaken })) ?? this.settings;
    const [context, { bytes }, name] = [this.context(), snapshot, this.name.value];
    const { xml, ...found } = await withProgress(
      name,
      (how) => request('data.read', { context, bytes }, how),
      overtaken,
    );
    const text = await inSlices(textOf(xml, this.reading.value?.text), { signal: overtaken });
    // The editor has only line feeds, so its offsets do not hold in stored markup with other line ends.
    const reading = { ...found, text, storedAs: text.length === xml.length ? found.storedAs : undefined };
    const known = this.reading.value?.schemaFiles ?? [context.schema.file];
    this.newer = undefined;
    // Edits made meanwhile belong to the older bytes, and a save must find that the file has changed.
    if (snapshot !== this.snapshot.value && this.hasEdits()) return this.read(overtaken);
    batch(() => {
      this.snapshot.value = snapshot;
      this.reading.value = reading.outcome === 'bad-schema' ? { ...reading, schemaFiles: known } : reading;
      this.rewrite.value = undefined;
    });
    if (reading.outcome !== 'parsed') return;
    const { storedAs } = found;
    const rewriteOf = (markup: SentMarkup): Promise<Rewrite | undefined> =>
      withProgress(name, (how) => request('data.rewrite', { context, original: bytes, markup }, how), overtaken);
    const ofStored = storedAs ? await rewriteOf({ storedAs, changes: [] }) : undefined;
    this.rewrite.value = ofStored ?? (await rewriteOf(xml));
  }
}
