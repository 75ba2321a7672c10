import { schemaError } from './errors';
import type { SchemaFiles } from './schema-files';

const FORMAT = 'tagwright-processor';
const VERSION = 1;

type Resolution = readonly [location: string, from: string, file: string];

/** All that is needed to load a schema set again without its files. */
export interface SavedSchemas {
  readonly main: string;
  readonly root: string | undefined;
  readonly tunables: Readonly<Record<string, string>>;
  readonly texts: readonly (readonly [file: string, text: string])[];
  readonly resolutions: readonly Resolution[];
}

/** Passes requests on and remembers the answers. */
export class RecordingFiles implements SchemaFiles {
  readonly texts = new Map<string, string>();
  readonly resolutions: Resolution[] = [];

  constructor(private readonly files: SchemaFiles) {}

  locate(location: string, from: string): string | undefined {
    const file = this.files.locate(location, from);
    if (file !== undefined) this.resolutions.push([location, from, file]);
    return file;
  }

  read(file: string): string {
    const text = this.texts.get(file) ?? this.files.read(file);
    this.texts.set(file, text);
    return text;
  }
}

/** Gives the recorded answers again. */
export function replayFiles(saved: SavedSchemas): SchemaFiles {
  const texts = new Map(saved.texts);
  return {
    locate: (location, from) => saved.resolutions.find((entry) => entry[0] === location && entry[1] === from)?.[2],
    read: (file) => texts.get(file) ?? unreadable(`The saved processor is damaged: it lacks ${file}.`),
  };
}

export function encodeSaved(saved: SavedSchemas): Uint8Array {
  return new TextEncoder().encode(JSON.stringify({ format: FORMAT, version: VERSION, ...saved }));
}

export function decodeSaved(bytes: Uint8Array): SavedSchemas {
  const saved = parseJson(bytes);
  if (saved?.format !== FORMAT || typeof saved.version !== 'number') {
    unreadable('This is not a processor that Tagwright saved, or it is damaged.');
  }
  if (saved.version > VERSION) {
    unreadable(
      `The processor was saved in format ${saved.version} by a newer Tagwright; this one reads format ${VERSION}.`,
    );
  }
  const { main, root, tunables, texts, resolutions } = saved;
  const intact =
    typeof main === 'string' &&
    (root === undefined || typeof root === 'string') &&
    typeof tunables === 'object' &&
    tunables !== null &&
    isTable(Object.entries(tunables), 2) &&
    isTable(texts, 2) &&
    isTable(resolutions, 3);
  return intact ? (saved as unknown as SavedSchemas) : unreadable('The saved processor is damaged.');
}

function parseJson(bytes: Uint8Array): Record<string, unknown> | undefined {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

function isTable(rows: unknown, width: number): boolean {
  const isRow = (row: unknown): boolean =>
    Array.isArray(row) && row.length >= width && row.every((cell) => typeof cell === 'string');
  return Array.isArray(rows) && rows.every(isRow);
}

function unreadable(message: string): never {
  return schemaError('unreadable-saved-processor', message, undefined);
}
