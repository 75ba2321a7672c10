import { realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CompileOptions } from '../api';
import { builtinText, locateBuiltin } from './builtin-schemas';
import { readXmlFile } from './xml-encoding';

/** Where schema documents come from. */
export interface SchemaFiles {
  /** The file that a `schemaLocation` in the file `from` means. One file always gets one name. */
  locate(location: string, from: string): string | undefined;
  read(file: string): string;
}

/** Finds schemas beside the file that names them, then on the search path, then among the built-in ones. */
export class SchemaFinder implements SchemaFiles {
  private readonly sources = new Map<string, string>();
  private readonly searchPath: readonly string[];
  /** By real path, the name under which each file was first met. */
  private readonly names = new Map<string, string>();

  constructor(mainFile: string, options: Pick<CompileOptions, 'sources' | 'searchPath'>) {
    this.searchPath = options.searchPath ?? [];
    for (const [file, text] of Object.entries(options.sources ?? {})) this.sources.set(resolve(file), text);
    this.nameOf(mainFile);
  }

  locate(location: string, from: string): string | undefined {
    const paths = [...new Set([location, decodeLocation(location), location.replaceAll('\\', '/')])];
    const candidates = [
      ...paths.map((path) => (isAbsolute(path) ? path : join(dirname(from), path))),
      ...this.searchPath.flatMap((folder) => paths.map((path) => join(folder, path))),
    ];
    const found = candidates.find((file) => this.sources.has(resolve(file)) || isFile(file));
    if (found !== undefined) return this.nameOf(found);
    return this.sources.has(resolve(location)) ? this.nameOf(location) : locateBuiltin(location);
  }

  read(file: string): string {
    return this.sources.get(resolve(file)) ?? builtinText(file) ?? readXmlFile(file);
  }

  private nameOf(file: string): string {
    const path = isFile(file) ? realpathSync.native(file) : resolve(file);
    const name = this.names.get(path) ?? file;
    this.names.set(path, name);
    return name;
  }
}

/** A location is a URI, so it may be a `file:` URL or have escapes such as `%20`. */
function decodeLocation(location: string): string {
  try {
    return location.startsWith('file:') ? fileURLToPath(location) : decodeURIComponent(location);
  } catch {
    return location;
  }
}

function isFile(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // A location can be any text, such as one that is too long for a path or that runs through a file.
    return false;
  }
}
