import type { FileDiagnostic } from '../../shared/checking/problems';
import { checkJobsOf, distinct } from '../checking/check-file';
import { runCheckJobs } from './check-pool';
import { printable } from './printable';
import { type RuleFlags, ruleOptionsOf } from './rule-flags';
import { FINE, INPUT_HAS_ERRORS, WRONG_CALL } from './status';
import { superviseIfLarge } from './supervision';

export interface CheckFlags extends RuleFlags {
  readonly json?: boolean;
  readonly strict?: boolean;
}

const SHOWN_KEY_LENGTH = 60;

export async function runCheck(files: readonly string[], flags: CheckFlags): Promise<number> {
  superviseIfLarge(files);
  const options = ruleOptionsOf(flags);
  const jobs = files.flatMap((file) => checkJobsOf(file, options));
  superviseIfLarge(jobs.map(({ path }) => path));
  const diagnostics = distinct((await runCheckJobs(jobs, __filename)).flat());
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;

  if (flags.json) {
    process.stdout.write(`${JSON.stringify({ diagnostics }, undefined, 2)}\n`);
  } else {
    process.stderr.write(diagnostics.map(formatLine).join(''));
    const warnings = diagnostics.length - errors;
    process.stdout.write(`${count(files.length, 'file')}: ${count(errors, 'error')}, ${count(warnings, 'warning')}\n`);
  }
  // A file that a project lists and that is missing is a fault of the project, not of the call.
  const named = [...files, flags.vocabulary, flags.schema];
  if (diagnostics.some(({ id, file }) => id === 'unreadable-file' && named.includes(file))) return WRONG_CALL;
  return (flags.strict ? diagnostics.length : errors) > 0 ? INPUT_HAS_ERRORS : FINE;
}

function formatLine({ file, line, column, key, severity, id, message }: FileDiagnostic): string {
  const shownKey = key && key.length > SHOWN_KEY_LENGTH ? `${key.slice(0, SHOWN_KEY_LENGTH)}…` : key;
  const text = `${file}:${line}:${column}: ${severity}: ${shownKey === undefined ? '' : `${shownKey}: `}${message} [${id}]`;
  return `${printable(text)}\n`;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
