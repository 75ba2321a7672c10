import type { CaseInfo, CaseResult } from '../../../shared/debug/tests';

export type { CaseResult };

export function failureOf(info: CaseInfo, message: string, milliseconds: number): CaseResult {
  if (info.knownBug === undefined) return { ...info, outcome: 'failed', message, milliseconds };
  return { ...info, outcome: 'skipped', message: `Known bug: ${info.knownBug}\n${message}`, milliseconds };
}

/** Stands for the cases of a file that cannot be read, so that the other files can still run. */
export function unreadableSuite(file: string, message: string): CaseResult {
  return failureOf(
    { file, line: 1, name: '(the whole file)', index: 0, direction: 'parse', description: '' },
    message,
    0,
  );
}
