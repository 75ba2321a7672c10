import { resolve } from 'node:path';
import type { OpenRequest } from '../../shared/ipc/window';

/** Reads `[FILE...] [--schema S] [--root R]`. Other switches are Chromium's, whose values follow an equals sign. */
export function filesToOpen(args: readonly string[], workingFolder: string): OpenRequest[] {
  const files: string[] = [];
  const options: { schema?: string; root?: string } = {};
  for (let index = 0; index < args.length; index++) {
    const argument = args[index];
    if (argument === '--') {
      files.push(...args.slice(index + 1));
      break;
    }
    const [, name, attached] = /^--(schema|root)(?:=(.*))?$/s.exec(argument) ?? [];
    if (name) {
      const value: string | undefined = attached ?? args[++index];
      if (value && name === 'schema') options.schema = resolve(workingFolder, value);
      else if (value) options.root = value;
    } else if (argument && !argument.startsWith('-')) files.push(argument);
  }
  return files.map((file) => ({ path: resolve(workingFolder, file), ...options }));
}
