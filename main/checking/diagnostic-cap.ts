import type { FileDiagnostic } from '../../shared/checking/problems';

/** For each severity, so that warnings never hide the error that decides the exit status. */
export const MAX_DIAGNOSTICS = 10_000;

/** A file's diagnostics up to the cap. It takes no more from `found` once there are too many errors. */
export function capped(found: Iterable<FileDiagnostic>): FileDiagnostic[] {
  const kept: FileDiagnostic[] = [];
  const counts = { error: 0, warning: 0 };
  for (const diagnostic of found) {
    const { file, line, column, severity } = diagnostic;
    const count = ++counts[severity];
    if (count <= MAX_DIAGNOSTICS) kept.push(diagnostic);
    if (count !== MAX_DIAGNOSTICS + 1) continue;
    const message = `There are more than ${MAX_DIAGNOSTICS} ${severity}s. Those from here on are not listed.`;
    kept.push({ file, line, column, severity, id: 'too-many-problems', message });
    if (severity === 'error') break;
  }
  return kept;
}
