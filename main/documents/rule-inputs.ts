import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { FileStamps } from '../../shared/checking/rules';
import { parseJson, VocabularyError } from '../../shared/vocabulary/list-format';
import { builtinText } from '../dfdl/schema/builtin-schemas';
import { isFile } from './disk';
import { SourceText } from './source-text';

const ABSENT = '';

/** The files that rules are made from. Unsaved text stands in for the disk, and each file looked for is noted. */
export class RuleInputs {
  readonly stamps: Record<string, string> = {};
  private readonly sources = new Map<string, SourceText>();

  constructor(readonly unsaved: Readonly<Record<string, string>> = {}) {}

  note(path: string): string {
    const file = resolve(path);
    this.stamps[file] ??= stampOf(file);
    return this.stamps[file];
  }

  has(path: string): boolean {
    return this.note(path) !== ABSENT && isFile(path);
  }

  /** Throws `FileError`. */
  read(path: string): string {
    const builtin = builtinText(path);
    if (builtin !== undefined) return builtin;
    const file = resolve(path);
    this.note(file);
    if (this.unsaved[file] !== undefined) return this.unsaved[file];
    const source = this.sources.get(file) ?? SourceText.read(path);
    this.sources.set(file, source);
    return source.text;
  }

  /** A vocabulary or a data model is parsed where only its text is known, so a fault of its encoding is told here. */
  readJson(path: string, shownName = resolve(path)): string {
    const text = this.read(path);
    const source = this.sources.get(resolve(path));
    if (!source?.doubt) return text;
    try {
      parseJson(text, shownName);
      return text;
    } catch (error) {
      throw error instanceof VocabularyError ? new VocabularyError(source.withDoubt(error.message)) : error;
    }
  }

  /** The files in a folder and, down to a depth, in its folders. One that cannot be listed is empty. */
  list(folder: string, depth: number): string[] {
    if (this.note(folder) === ABSENT) return [];
    try {
      const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      const folders = depth > 0 ? entries.filter((entry) => entry.isDirectory() && !entry.name.startsWith('.')) : [];
      return [
        ...entries.filter((entry) => !entry.isDirectory()).map(({ name }) => join(folder, name)),
        ...folders.flatMap(({ name }) => this.list(join(folder, name), depth - 1)),
      ];
    } catch {
      return [];
    }
  }
}

export function haveChanged(stamps: FileStamps): boolean {
  return Object.entries(stamps).some(([path, stamp]) => stampOf(path) !== stamp);
}

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.mtimeMs} ${stats.size}` : ABSENT;
  } catch {
    return ABSENT;
  }
}
