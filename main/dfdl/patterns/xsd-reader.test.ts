import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from 'xspattern';
import { runs, TIME_LIMIT } from '../testing/generated';
import { SettingError } from '../values/types';
import { compileXsdPattern } from './pattern';

const r = String.raw;
const matches = (source, text) => compileXsdPattern(source).matchLength(text, 0) >= 0;

test.each([
  ['a|ab', 'ab', true],
  ['a', 'ab', false],
  ['^a$', '^a$', true],
  ['a', 'a\n', false],
  ['[a-z-[aeiou]]+', 'xyz', true],
  ['[a-z-[aeiou]]+', 'xaz', false],
  [r`\i\c*`, 'é-1', true],
  [r`\w`, '_', false],
  [r`\p{IsGreek}\P{Lu}`, 'αb', true],
  [r`a\/b`, 'a/b', true],
])('%j on %j is %j', (source, text, expected) => {
  expect(matches(source, text)).toBe(expected);
});

test.each(r`(?:a) a*? \b \1 \x41 [a [] [b-a] [a-[b]c] \p{Nope} ( ) a{2,1}`.split(' '))('refuses %s', (source) => {
  expect(() => compileXsdPattern(source)).toThrow(SettingError);
});

test('agrees with xspattern on what that accepts', { timeout: TIME_LIMIT }, () => {
  const pieces = r`a b - ^ $ . ( ) | * + ? {2} {0,2} [ [^ -[ ] a-c \d \D \s \w \W \i \C \- \n \p{L}`.split(' ');
  const sources = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''));
  const texts = fc.array(fc.string({ unit: fc.constantFrom(...'abc1-^_ \né'), maxLength: 2 }), { minLength: 10 });
  const property = fc.property(sources, texts, (source, samples) => {
    let reference: (text: string) => boolean;
    try {
      reference = compile(source);
    } catch {
      return;
    }
    expect(samples.map((text) => matches(source, text))).toEqual(samples.map(reference));
  });
  fc.assert(property, runs(1000));
});
