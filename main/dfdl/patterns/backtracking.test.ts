import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs, TIME_LIMIT } from '../testing/generated';
import { takesLinearTime } from './ambiguity';
import { CountedPattern, compilePattern, NativePattern } from './pattern';
import { readPattern } from './reader';
import { randomPattern, randomText } from './testing/random-patterns';

const r = String.raw;

test.each([
  '[^;]+',
  r`\d{1,3}(\.\d{1,3}){3}`,
  r`.*?(?=,|\r?\n|$)`,
  r`"([^"\\]|\\.)*"`,
  r`(?s).*?(?<!\\)(?=,)`,
  r`[A-Z][a-z]*( [A-Z][a-z]*)*\.`,
  r`\w+\s+\w+;`,
  r`[\x00-\xff]{1,4096}`,
  r`(GET|POST|PUT) \S+`,
])('the ordinary pattern %s is proved to take linear time', (source) => {
  expect(takesLinearTime(readPattern(source))).toBe(true);
});

test.each([
  '(a+)+b',
  '(a|a)*b',
  '(a*)*b',
  '(a|aa)+$',
  '.*.*.*=',
  '(a?){30}a{30}',
  r`(\w+\s?)*;`,
  r`(\p{IsGreek}|[α-ω])*;`,
  '(?=(a+)+b)',
  '(?<=b(a|a){0,30})',
  '(a(?=.*z))*',
  r`(a+)\1`,
])('%s is left to the matcher that counts its steps', (source) => {
  expect(takesLinearTime(readPattern(source))).toBe(false);
});

test.each(['(?=(a|a)*b)', '(){2147483647}'])('%s is stopped', { timeout: TIME_LIMIT }, (source) => {
  expect(() => compilePattern(source).matchLength('a'.repeat(60), 0)).toThrow(/backtracks too much.*pattern-stopped/);
});

test('an ambiguous pattern still matches where that takes little work', () => {
  expect(compilePattern('(a+)+b').matchLength(`${'a'.repeat(100_000)}bc`, 0)).toBe(100_001);
  expect(compilePattern('(a+)+b').matchLength('aaaaaaaac', 0)).toBe(-1);
});

test('the counting matcher agrees with JavaScript', { timeout: TIME_LIMIT }, () => {
  const property = fc.property(randomPattern(), randomText, (source, text) => {
    const root = readPattern(source);
    const counted = new CountedPattern(root, source);
    expect(counted.matchLength(`b${text}`, 1)).toBe(new NativePattern(root).matchLength(text, 0));
  });
  fc.assert(property, runs(1500));
});

test('a pattern that is proved linear is never stopped', { timeout: TIME_LIMIT }, () => {
  const property = fc.property(randomPattern(), randomText, randomText, (source, unit, ending) => {
    const root = readPattern(source);
    if (takesLinearTime(root)) new CountedPattern(root, source).matchLength(unit.repeat(200) + ending, 0);
  });
  fc.assert(property, runs(500));
});
