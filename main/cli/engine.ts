import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Processor, RunOptions } from '../dfdl/api';
import { NO_CONFIGURATION, readConfiguration } from '../dfdl/configuration';
import { type Runner, traced } from '../dfdl/debug/stepping-processor';
import { type Diagnostic, formatDiagnostic, isError } from '../dfdl/diagnostics';
import { compileSchema, loadProcessor } from '../dfdl/index';
import { loadPlugins } from '../dfdl/plugin-loader';
import type { ConvertFlags, SchemaFlags } from './flags';
import { checkReadable, readAll } from './input';
import { printableLines } from './printable';
import { clearProgress } from './progress';
import { searchPathOf } from './search-path';
import { FINE, INPUT_HAS_ERRORS } from './status';
import { superviseIfLarge } from './supervision';

export interface Engine {
  readonly processor: Processor;
  /** The processor, or with `--trace` one that prints its steps. */
  readonly runner: Runner;
  readonly options: RunOptions;
}

/** The processor that the flags describe and the options to run it with. Flags override the configuration file. */
export async function loadEngine(flags: SchemaFlags & Partial<ConvertFlags>): Promise<Engine> {
  if (flags.config !== undefined) checkReadable(flags.config);
  const configuration = flags.config === undefined ? NO_CONFIGURATION : readConfiguration(flags.config);
  const plugins = await loadPlugins(flags.plugin);
  const options: RunOptions = {
    variables: { ...configuration.variables, ...flags.define },
    validate: (flags.validate ?? 'off') !== 'off',
  };
  const engineOf = (processor: Processor): Engine => ({
    processor,
    runner: flags.trace ? traced(processor, (line) => console.error(line)) : processor,
    options,
  });
  if (flags.parser !== undefined) {
    if (flags.tunable) throw new Error('A saved parser keeps the tunables that it was saved with, so -T cannot apply.');
    checkReadable(flags.parser);
    return engineOf(loadProcessor(readAll({ file: flags.parser }), { plugins }));
  }
  if (flags.schema === undefined) throw new Error('Name a DFDL schema with --schema.');
  const searchPath = searchPathOf(flags);
  const tunables = { ...configuration.tunables, ...flags.tunable };
  const schema = findSchema(flags.schema, searchPath);
  return engineOf(compileSchema(schema, { root: flags.root, searchPath, tunables, plugins }));
}

/** As `loadEngine`, and prints the schema's warnings. `heldInput` is a file that the command will not stream. */
export async function startEngine(flags: SchemaFlags & Partial<ConvertFlags>, heldInput?: string): Promise<Engine> {
  superviseIfLarge([flags.schema, flags.parser, flags.config, heldInput], flags.output);
  const engine = await loadEngine(flags);
  report(engine.processor.warnings);
  return engine;
}

function findSchema(name: string, searchPath: readonly string[]): string {
  const file = [name, ...searchPath.map((folder) => join(folder, name))].find((path) => existsSync(path)) ?? name;
  checkReadable(file);
  return file;
}

/** Prints the diagnostics and returns the exit status that they call for. */
export function report(diagnostics: readonly Diagnostic[]): number {
  if (diagnostics.length > 0) clearProgress();
  for (const diagnostic of diagnostics) console.error(printableLines(formatDiagnostic(diagnostic)));
  return diagnostics.some(isError) ? INPUT_HAS_ERRORS : FINE;
}
