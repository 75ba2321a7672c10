import { toXmlSafe } from '../infoset/xml-characters';
import type { CaseResult } from './result';
import { escapeXml } from './xml-writer';

/** The results in the XML that CI servers read, with one `testsuite` for each TDML file. */
export function junitReport(results: readonly CaseResult[]): string {
  const files = [...new Set(results.map(({ file }) => file))];
  const suites = files.flatMap((file) => {
    const cases = results.filter((result) => result.file === file);
    return [`  <testsuite name="${quote(file)}" ${totals(cases)}>`, ...cases.map(testCase), '  </testsuite>'];
  });
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals(results)}>`,
    ...suites,
    '</testsuites>',
  ];
  return `${lines.join('\n')}\n`;
}

function quote(text: string): string {
  return escapeXml(toXmlSafe(text));
}

function time(milliseconds: number): string {
  return `time="${(milliseconds / 1000).toFixed(3)}"`;
}

function totals(results: readonly CaseResult[]): string {
  const count = (outcome: CaseResult['outcome']): number => results.filter((each) => each.outcome === outcome).length;
  const milliseconds = results.reduce((sum, result) => sum + result.milliseconds, 0);
  return `tests="${results.length}" failures="${count('failed')}" skipped="${count('skipped')}" ${time(milliseconds)}`;
}

function testCase({ name, file, line, outcome, message = '', milliseconds }: CaseResult): string {
  const place = `classname="${quote(file)}" file="${quote(file)}" line="${line}"`;
  const start = `    <testcase name="${quote(name)}" ${place} ${time(milliseconds)}`;
  if (outcome === 'passed') return `${start}/>`;
  const element = outcome === 'failed' ? 'failure' : 'skipped';
  return `${start}><${element} message="${quote(message.split('\n')[0])}">${quote(message)}</${element}></testcase>`;
}
