import type { SchemaChoice } from '../../shared/checking/rules';
import { compileSchema } from '../dfdl';
import type { Processor, RunOptions } from '../dfdl/api';
import { loadPlugins } from '../dfdl/plugin-loader';
import type { Plugin } from '../dfdl/plugins';
import { readSchemaFiles } from '../documents/schema-files';
import markupSchema from './markup.dfdl.xsd?raw';

const MARKUP_SCHEMA_FILE = '/tagwright/markup.dfdl.xsd';

const markupProcessors = new Map<string, Processor>();
const plugins = new Map<string, Plugin>();
const byChoice = new WeakMap<SchemaChoice, Processor>();
const byFile = new Map<string, { readonly inputs: string; readonly processor: Processor }>();

/** The bundled schema for marked-up text. */
export function markupProcessor(root: 'html' | 'xml'): Processor {
  const sources = { [MARKUP_SCHEMA_FILE]: markupSchema };
  const processor = markupProcessors.get(root) ?? compileSchema(MARKUP_SCHEMA_FILE, { root, sources });
  markupProcessors.set(root, processor);
  return processor;
}

/** Runs plug-in files, so that a `SchemaChoice` can name them. */
export async function activatePlugins(files: readonly string[]): Promise<void> {
  for (const [index, plugin] of (await loadPlugins(files)).entries()) plugins.set(files[index], plugin);
}

export function activePlugins(choice: SchemaChoice): Plugin[] {
  return choice.plugins?.flatMap((path) => plugins.get(path) ?? []) ?? [];
}

/** Compiles again only when the settings, the schema or one of its includes have changed. Throws `DfdlError`. */
export function processorFor(choice: SchemaChoice): Processor {
  const known = byChoice.get(choice);
  if (known) return known;
  const { file, root, searchPath, tunables, sources } = choice;
  const active = activePlugins(choice);
  const inputs = JSON.stringify([choice, active.length, readSchemaFiles(file, searchPath, sources)]);
  const cached = byFile.get(file);
  const processor =
    cached?.inputs === inputs
      ? cached.processor
      : compileSchema(file, { root, searchPath, tunables, sources, plugins: active });
  byFile.set(file, { inputs, processor });
  byChoice.set(choice, processor);
  return processor;
}

export function runOptionsOf({ variables, validation }: SchemaChoice): RunOptions {
  return { variables, validate: validation !== 'off' };
}
