import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import type { SchemaFlags } from './flags';
import { checkReadable } from './input';
import { searchPathOf } from './search-path';
import { WRONG_CALL } from './status';

/** Starts the window and waits for it to close. */
export async function runOpen(file: string | undefined, flags: SchemaFlags): Promise<number> {
  for (const path of [file, flags.schema, ...flags.plugin]) {
    if (path !== undefined) checkReadable(path);
  }
  // These stay outside the bundle, whose folder is as deep as this one, because they find the app from their own place.
  const { hasDisplay } = await import('../../build/system-packages.mjs');
  if (!hasDisplay()) throw new Error('There is no display, so the window cannot open.');
  const { executablePath, args } = await (await import('../../build/electron-runtime.mjs')).electronLaunch();

  // Editors that are built on Electron set this in their terminals, where it would make Electron run as plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const window = spawn(executablePath, [...args, ...windowArguments(file, flags)], { env, stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => window.kill(signal));
  const [status] = await once(window, 'exit');
  return status ?? WRONG_CALL;
}

/** Chromium reorders a command line, so each value is attached to its flag. */
function windowArguments(file: string | undefined, flags: SchemaFlags): string[] {
  return [
    ...(file === undefined ? [] : [resolve(file)]),
    ...(flags.schema === undefined ? [] : [`--schema=${resolve(flags.schema)}`]),
    ...(flags.root === undefined ? [] : [`--root=${flags.root}`]),
    ...searchPathOf(flags).map((folder) => `--path=${resolve(folder)}`),
    ...flags.plugin.map((plugin) => `--plugin=${resolve(plugin)}`),
  ];
}
