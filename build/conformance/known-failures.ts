import { resolve, sep } from 'node:path';
import type { CaseResult } from '../../main/dfdl/tdml/result';

export interface KnownFailure {
  /** The end of the TDML file's path. */
  readonly file: string;
  readonly name: string;
}

export interface Verdict {
  readonly known: readonly CaseResult[];
  readonly regressions: readonly CaseResult[];
  /** Cases that are listed but pass. */
  readonly mended: readonly CaseResult[];
}

/** Reads lines of the form `file | case | reason`. */
export function parseKnownFailures(text: string): KnownFailure[] {
  return text.split('\n').flatMap((line, index) => {
    if (/^\s*(#|$)/.test(line)) return [];
    const [file, name, reason] = line.split('|').map((field) => field.trim());
    if (!file || !name || !reason)
      throw new Error(`Line ${index + 1} of the known failures is not "file | case | reason".`);
    return [{ file, name }];
  });
}

/** A skipped case counts as not passed. */
export function judge(results: readonly CaseResult[], list: readonly KnownFailure[]): Verdict {
  const isListed = (result: CaseResult): boolean =>
    list.some(
      ({ file, name }) => name === result.name && resolve(result.file).replaceAll(sep, '/').endsWith(`/${file}`),
    );
  const notPassed = results.filter(({ outcome }) => outcome !== 'passed');
  return {
    known: notPassed.filter(isListed),
    regressions: notPassed.filter((result) => !isListed(result)),
    mended: results.filter((result) => result.outcome === 'passed' && isListed(result)),
  };
}
