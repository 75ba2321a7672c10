/** A TDML test case, as a list shows it. */
export interface CaseInfo {
  readonly file: string;
  readonly line: number;
  readonly name: string;
  /** Its place among the file's cases, which tells apart two cases of one name. */
  readonly index: number;
  readonly direction: 'parse' | 'unparse';
  readonly description: string;
  /** Why the case is expected to fail. */
  readonly knownBug?: string;
}

export interface CaseResult extends CaseInfo {
  /** A known bug is `skipped` while it fails, and `failed` once it passes, so that its mark gets removed. */
  readonly outcome: 'passed' | 'failed' | 'skipped';
  readonly message?: string;
  /** After a failed comparison, its two sides whole. */
  readonly expected?: string;
  readonly actual?: string;
  readonly milliseconds: number;
  /** The steps of all of its passes, where they were asked for. */
  readonly trace?: readonly string[];
}

export interface SuiteListing {
  readonly file: string;
  readonly cases: readonly CaseInfo[];
  /** Why the file cannot be read. */
  readonly error?: string;
}

export function isSuiteFile(path: string): boolean {
  return /\.tdml(\.xml)?$/i.test(path);
}
