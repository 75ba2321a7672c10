import { mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Settings, settingsShape } from '../../shared/ipc/window';
import { writeAtomically } from '../documents/disk';

const VERSION = 1;
const DEFAULTS: Settings = { theme: 'system', zoom: 0, wordWrap: true, recent: [] };

/** Dragging a splitter changes the layout many times a second. */
const WRITE_DELAY_MS = 500;

/** The settings file. Fields that this release does not know are kept, and a file that it cannot use is left alone. */
export class SettingsStore {
  current: Settings = DEFAULTS;
  /** Why the file is neither used nor written. */
  readonly notice: string | undefined;
  private stored: Record<string, unknown> = {};
  private pendingWrite: NodeJS.Timeout | undefined;

  constructor(private readonly file: string) {
    const reason = this.read();
    this.notice = reason && `${file} ${reason}. The default settings apply, and changes to them are not kept.`;
  }

  change(changes: Partial<Settings>): void {
    this.current = { ...this.current, ...changes };
    this.stored = { ...this.stored, ...changes };
    this.pendingWrite ??= setTimeout(() => this.flush(), WRITE_DELAY_MS);
  }

  flush(): void {
    if (!this.pendingWrite) return;
    clearTimeout(this.pendingWrite);
    this.pendingWrite = undefined;
    if (this.notice) return;
    try {
      mkdirSync(dirname(this.file), { recursive: true });
      const text = `${JSON.stringify({ formatVersion: VERSION, ...this.stored }, null, 2)}\n`;
      writeAtomically(this.file, Buffer.from(text));
    } catch (error) {
      console.error(`The settings were not saved: ${(error as Error).message}`);
    }
  }

  private read(): string | undefined {
    let stored: Record<string, unknown>;
    try {
      stored = JSON.parse(readFileSync(this.file, 'utf8').replace(/^\uFEFF/, ''));
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      return code === 'ENOENT' ? undefined : `cannot be read (${message})`;
    }
    if (typeof stored?.formatVersion !== 'number') return 'has no format version';
    if (stored.formatVersion > VERSION) return 'was written by a newer release of Tagwright';
    this.stored = stored;
    // Field by field, so that one bad value does not cost the others.
    for (const [name, shape] of Object.entries(settingsShape.shape)) {
      const parsed = shape.safeParse(stored[name]);
      if (parsed.success) this.current = { ...this.current, [name]: parsed.data };
    }
    return undefined;
  }
}
