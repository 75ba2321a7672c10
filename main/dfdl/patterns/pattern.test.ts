import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs, TIME_LIMIT } from '../testing/generated';
import { SettingError } from '../values/types';
import { compilePattern } from './pattern';
import { randomPattern, randomText } from './testing/random-patterns';

const r = String.raw;

function matched(source, text, start = 0) {
  const length = compilePattern(source).matchLength(text, start);
  return length < 0 ? null : text.slice(start, start + length);
}

describe('matchLength', () => {
  test.each([
    ['a+', 'aab', 'aa'],
    ['b', 'ab', null],
    ['', 'ab', ''],
    ['a|ab', 'ab', 'a'],
    ['a{2}{2}', 'aaaaa', 'aaaa'],
    ['a{1,3}?', 'aaa', 'a'],
    [']}', ']}', ']}'],
    ['.*', 'a\x85b', 'a'],
    ['(?s).*', 'a\nb', 'a\nb'],
    ['(?s:.).', '\n\n', null],
    ['.', '😀', '😀'],
    ['(?i)straße', 'STRAßE', 'STRAßE'],
    ['a(?i)b(?-i)c', 'aBc', 'aBc'],
    ['a(?i)b(?-i)c', 'aBC', null],
    ['(a(?i)b)c', 'aBC', null],
    ['(?i)[^a-c]', 'B', null],
    [r`(?i)\p{Lu}`, 'a', 'a'],
    ['(?x) a b # note\n [c d]+ \\  e{1, 2}', 'abcd ee', 'abcd ee'],
    ['a*+a', 'aaa', null],
    ['a?+b', 'ab', 'ab'],
    ['(?>a|ab)c', 'abc', null],
    [r`(?>a)(b)\1`, 'abb', 'abb'],
    [r`(?<q>['"]).*?\k<q>`, `"a'b"c`, `"a'b"`],
    [r`(a)\11`, 'aa1', 'aa1'],
    [r`(?i)(a)\1`, 'aA', 'aA'],
    [r`\2(a)`, 'a', null],
    [r`(a)\1{0}(?<=\1)`, 'aa', 'a'],
    ['[a-z&&[^aeiou]]+', 'xyza', 'xyz'],
    ['[a-c[x-z]]+', 'axm', 'ax'],
    ['[^a[b]]+', 'cb', 'c'],
    ['[]a]+', ']a', ']a'],
    ['[a-]+', 'a-', 'a-'],
    [r`[\w-.]+`, 'é-.!', 'é-.'],
    [r`[\D5]+`, 'a56', 'a5'],
    ['[[:alpha:][:digit:]]+', 'a1:', 'a1'],
    [r`\p{Alpha}\p{XDigit}\p{Punct}\P{L}\pL`, 'éF!1z', 'éF!1z'],
    [r`\p{IsGreek}\p{sc=CYRILLIC}\p{IsAlphabetic}\p{gc=Nd}`, 'αжa1', 'αжa1'],
    [r`\p{InBasicLatin}+\p{InLATIN_1_SUPPLEMENT}+`, 'aéα', 'aé'],
    [r`\Qa.*\E+`, 'a.**', 'a.**'],
    [r`[\Q]-\E]+\Q(`, ']-(', ']-('],
    [r`\\Q.`, '\\Qx', '\\Qx'],
    [r`\0101\x42\x{43}\u0044\cA\e\a`, 'ABCD\x01\x1b\x07', 'ABCD\x01\x1b\x07'],
    ['\\uD83D\\uDE00+', '😀😀', '😀😀'],
    [r`\R\R\h\v`, '\r\n\n\t\f', '\r\n\n\t\f'],
    ['a$', 'a\r\n', 'a'],
    ['a$', 'a\nb', null],
    [r`a\r$`, 'a\r\n', null],
    [r`a\Z`, 'a\n', 'a'],
    [r`a\z`, 'a\n', null],
    [r`(?m)a$\n^b`, 'a\nb', 'a\nb'],
    [r`é\b`, 'éa', null],
    [r`.*?(?<!\\)(?=,)`, 'a\\,b,c', 'a\\,b'],
  ])('%j on %j gives %j', (source, text, expected) => {
    expect(matched(source, text)).toBe(expected);
  });

  test('the start is the beginning of the input', () => {
    expect(matched('b+', 'abbc', 1)).toBe('bb');
    expect(matched(r`^\A\bb`, 'ab', 1)).toBe('b');
    expect(matched('(?<=a)b', 'ab', 1)).toBeNull();
  });
});

describe('syntax', () => {
  test.each([
    ...r`( ) [a [z-a] * a** a{ a{,2} a{3,2} \ \y \x4 \08 \x{110000} \p{Nope} \p{InNope} \k<x> (?<a>.)(?<a>.)`.split(
      ' ',
    ),
    ...r`\N{AMPERSAND} \X \U00000041 (?#x) (?w) (?d) (?u) (?U)`.split(' '),
    'a{1, 2}',
    '('.repeat(5000),
    '['.repeat(5000),
  ])('refuses case %#', (source) => {
    expect(() => compilePattern(source)).toThrow(SettingError);
  });

  test('any text compiles or is refused for a stated fault', () => {
    const pieces = fc.constantFrom(
      ...r`a 1 \ ( ) [ ] { } {2} ^ $ . * + ? | - && \Q \E \b \1 (?i) (?x) (?> (?<= \pL #`.split(' '),
    );
    const property = fc.property(fc.array(pieces, { maxLength: 8 }), (parts) => {
      try {
        return compilePattern(parts.join('')).matchLength('a1', 0) <= 2;
      } catch (error) {
        return error instanceof SettingError && error.message.includes('is not valid');
      }
    });
    fc.assert(property, { seed: 19, numRuns: 1500 });
  });
});

describe('needsMore', () => {
  test.each([
    ['abc', 'ab', true],
    ['abc', 'abc', false],
    ['abc', 'ax', false],
    ['a+', 'aa', true],
    ['a+', 'aab', false],
    ['a{2}', 'aa', false],
    ['a|abc', 'ab', false],
    ['abc|a', 'ab', true],
    ['.*?;', 'a;b', false],
    ['.*;', 'a;b', true],
    ['a(?=bc)', 'ab', true],
    ['a(?=bc)', 'abc', false],
    ['a(?!bc)', 'ab', true],
    ['a(?!bc)', 'abx', false],
    ['a$', 'a', true],
    ['a$', 'ab', false],
    [r`a(?=(?<!\z))`, 'a', true],
    ['a(?<=a(?=bc))', 'ab', true],
  ])('%j on %j is %j', (source, text, expected) => {
    expect(compilePattern(source).needsMore(`..${text}`, 2)).toBe(expected);
  });

  test('where it is false, no further text changes the match', { timeout: TIME_LIMIT }, () => {
    const property = fc.property(randomPattern(r`(.)\1`), randomText, randomText, (source, known, rest) => {
      const pattern = compilePattern(source);
      return pattern.needsMore(known, 0) || pattern.matchLength(known + rest, 0) === pattern.matchLength(known, 0);
    });
    fc.assert(property, runs(1500));
  });
});
