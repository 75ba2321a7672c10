import { statSync } from 'node:fs';
import type { SchemaSettings } from '../../shared/data/schema-settings';
import type { RunOptions } from '../dfdl/api';
import { loadPlugins } from '../dfdl/plugin-loader';
import { type CompiledProcessor, compileSchema } from '../dfdl/processor';

export interface LoadedSchema {
  readonly processor: CompiledProcessor;
  /** The variables and the validation that the settings ask for. */
  readonly options: RunOptions;
  /** The schema and all that it includes and imports. */
  readonly files: readonly string[];
}

interface Compiled extends Omit<LoadedSchema, 'options'> {
  readonly stamps: readonly string[];
}

/** A large schema takes tens of megabytes, and few are in use at once. */
const KEPT_SCHEMAS = 4;

/** In the order of their last use. */
const compiled = new Map<string, Compiled>();

/**
 * Compiles a schema, unless neither its settings nor any of its files have changed since the last call.
 * Throws a `DfdlError` if the schema is wrong.
 */
export async function loadSchema(settings: SchemaSettings): Promise<LoadedSchema> {
  const { file, root, searchPath, tunables, plugins, variables, validation } = settings;
  const key = JSON.stringify([file, root, searchPath, tunables, plugins]);
  const known = compiled.get(key);
  const isCurrent = known?.files.every((path, index) => stampOf(path, settings) === known.stamps[index]);
  const schema = known && isCurrent ? known : await compile(settings);
  compiled.delete(key);
  compiled.set(key, schema);
  for (const old of [...compiled.keys()].slice(0, -KEPT_SCHEMAS)) compiled.delete(old);
  return { processor: schema.processor, files: schema.files, options: { variables, validate: validation !== 'off' } };
}

async function compile(settings: SchemaSettings): Promise<Compiled> {
  const { file, root, searchPath, tunables, sources } = settings;
  const plugins = await loadPlugins(settings.plugins ?? []);
  const processor = compileSchema(file, { root, searchPath, tunables, sources, plugins }) as CompiledProcessor;
  const files = [...new Set(processor.root.compilation.schemas.documents.map((document) => document.file))];
  return { processor, files, stamps: files.map((path) => stampOf(path, settings)) };
}

/** Changes whenever the file's text does. A built-in schema is not on the disk, and never changes. */
function stampOf(path: string, { sources }: SchemaSettings): string {
  if (sources?.[path] !== undefined) return `unsaved ${sources[path]}`;
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`;
}
