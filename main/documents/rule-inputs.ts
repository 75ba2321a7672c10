import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { FileStamps } from '../../shared/checking/rules';
import { builtinText } from '../dfdl/schema/builtin-schemas';
import { isFile } from './disk';
import { SourceText } from './source-text';

const ABSENT = '';

/** The files that rules are made from. Unsaved text stands in for the disk, and each file looked for is noted. */
export class RuleInputs {
  readonly stamps: Record<string, string> = {};
  private readonly texts = new Map<string, string>();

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
    const text = this.unsaved[file] ?? this.texts.get(file) ?? SourceText.read(path).text;
    this.texts.set(file, text);
    return text;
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
