import { resolve } from 'node:path';
import type { OpenRequest } from '../../shared/ipc/window';

/**
 * Reads `[FILE...] [--schema S] [--root R] [--path DIR]... [--plugin FILE]...`. Other switches are Chromium's, whose
 * values follow an equals sign.
 */
export function filesToOpen(args: readonly string[], workingFolder: string): OpenRequest[] {
  const files: string[] = [];
  const options: Omit<OpenRequest, 'path'> = {};
  for (let index = 0; index < args.length; index++) {
    const argument = args[index];
    if (argument === '--') {
      files.push(...args.slice(index + 1));
      break;
    }
    const [, name, attached] = /^--(schema|root|path|plugin)(?:=(.*))?$/s.exec(argument) ?? [];
    if (name) {
      const value: string | undefined = attached ?? args[++index];
      if (!value) continue;
      const path = resolve(workingFolder, value);
      if (name === 'root') options.root = value;
      else if (name === 'schema') options.schema = path;
      else if (name === 'path') options.searchPath = [...(options.searchPath ?? []), path];
      else options.plugins = [...(options.plugins ?? []), path];
    } else if (argument && !argument.startsWith('-')) files.push(argument);
  }
  return files.map((file) => ({ path: resolve(workingFolder, file), ...options }));
}
