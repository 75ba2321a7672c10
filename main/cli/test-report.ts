import type { CaseResult } from '../dfdl/tdml/result';
import type { CaseInfo } from '../dfdl/tdml/suite';
import { print } from './output';

export interface ReportFlags {
  readonly info?: boolean;
  readonly json?: boolean;
}

const LABELS: Readonly<Record<CaseResult['outcome'], string>> = { passed: 'Pass', failed: 'Fail', skipped: 'Skipped' };

export function printCases(cases: readonly CaseInfo[], flags: ReportFlags, withPlaces: boolean): void {
  if (flags.json) {
    printJson(
      cases.map(({ file, line, name, description, knownBug }) => ({ file, line, name, description, knownBug })),
    );
    return;
  }
  for (const { file, line, name, description } of cases) {
    print(withPlaces || flags.info ? `${name} (${file}:${line})` : name);
    if (flags.info && description) print(indent(description));
  }
}

export function printResults(results: readonly CaseResult[], flags: ReportFlags): void {
  if (flags.json) {
    printJson(
      results.map(({ file, line, name, outcome, message, knownBug, expected, actual }) => {
        return { file, line, name, outcome, message, knownBug, ...(flags.info && { expected, actual }) };
      }),
    );
    return;
  }
  for (const result of results) print(describeResult(result, flags));
  const count = (label: string): number => results.filter((result) => labelOf(result) === label).length;
  const others = [`${count('Skipped')} skipped`, `${count('Known bug')} failing as known bugs`];
  const totals = [`${count('Pass')} passed`, `${count('Fail')} failed`, ...others.filter((text) => text[0] !== '0')];
  print(`\n${totals.join(', ')}`);
}

function printJson(cases: readonly object[]): void {
  print(JSON.stringify({ cases }, undefined, 2));
}

function labelOf({ outcome, knownBug }: CaseResult): string {
  return outcome === 'skipped' && knownBug !== undefined ? 'Known bug' : LABELS[outcome];
}

function describeResult(result: CaseResult, { info }: ReportFlags): string {
  const { name, file, line, outcome, description, message, expected, actual } = result;
  const heading = `[${labelOf(result)}] ${name}${outcome === 'passed' ? '' : ` (${file}:${line})`}`;
  const sides = expected === undefined ? '' : `Expected:\n${indent(expected)}\nActual:\n${indent(actual ?? '')}`;
  const details = info ? [description, message, sides] : [message];
  return [heading, ...details.flatMap((text) => (text ? [indent(text)] : []))].join('\n');
}

function indent(text: string): string {
  return text.trimEnd().replace(/^/gm, '  ');
}
