import { expect, it } from 'vitest';
import { judge, parseKnownFailures } from './known-failures';

const LIST = parseKnownFailures('# a comment\n\nlisted.tdml | old | a reason\nsub/listed.tdml | mended | a reason\n');

it('tells regressions from known failures, and counts a skipped case as failing', () => {
  const results = [
    { file: '/c/sub/listed.tdml', name: 'old', outcome: 'failed' },
    { file: '/c/sub/listed.tdml', name: 'mended', outcome: 'passed' },
    { file: '/c/sub/listed.tdml', name: 'new', outcome: 'skipped' },
    { file: '/c/sub/unlisted.tdml', name: 'old', outcome: 'failed' },
    { file: '/c/sub/unlisted.tdml', name: 'fine', outcome: 'passed' },
  ];
  expect(judge(results, LIST)).toEqual({ known: [results[0]], mended: [results[1]], regressions: results.slice(2, 4) });
});

it('wants a reason for every entry', () => {
  expect(() => parseKnownFailures('\na.tdml | case')).toThrow('Line 2');
});
