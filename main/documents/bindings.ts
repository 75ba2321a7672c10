import { basename, dirname, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import type { Binding, Project } from '../../shared/documents/project';

export type BoundSettings = Omit<Binding, 'pattern'>;

/** What the project says about one file: each field from the first matching binding that sets it. */
export function bindingFor(project: Project, file: string): BoundSettings {
  const path = relative(dirname(project.path), file).split(sep).join('/');
  const { root, variables, tunables, validation, searchPath } = project;
  const layers = [...project.bindings.filter(({ pattern }) => matches(pattern, path))].reverse();
  const fields = [{ root, variables, tunables, validation, searchPath }, ...layers].flatMap(Object.entries);
  return Object.fromEntries(fields.filter(([name, value]) => name !== 'pattern' && value !== undefined));
}

function matches(pattern: string, path: string): boolean {
  const glob = pattern.replaceAll('\\', '/');
  const subject = glob.includes('/') ? path : basename(path);
  // A file's own name may hold brackets, which a glob would take for its syntax.
  return glob === subject || (glob !== '' && picomatch.isMatch(subject, glob, { nocase: true, dot: true }));
}
