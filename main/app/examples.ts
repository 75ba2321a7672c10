import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_EXTENSION } from '../../shared/documents/project';

/** Makes a bundled example writable by copying what is missing of it, and returns its project file. */
export function installExample(bundled: string, target: string): string {
  copyMissing(bundled, target);
  const project = readdirSync(bundled).find((name) => name.endsWith(PROJECT_EXTENSION));
  if (!project) throw new Error(`The example in ${bundled} has no project file.`);
  return join(target, project);
}

/** `cpSync` cannot read from a packaged app's archive, and would carry over an installation's read-only modes. */
function copyMissing(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, copy] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) copyMissing(source, copy);
    else if (!existsSync(copy)) writeFileSync(copy, readFileSync(source));
  }
}
