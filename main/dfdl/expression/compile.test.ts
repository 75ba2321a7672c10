import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile, outcome, run } from './testing/sample-host';

const gives = (body, expected) => expect(outcome(body)).toBe(expected);

describe('arithmetic', () => {
  test.each([
    ['1 + 2 * 3 - 4', '3'],
    ['- -/root/n', '3'],
    ['-/root/zero', '0'],
    ['-7 idiv 2', '-3'],
    ['-7 mod 2', '-1'],
    ['5 div 2', '2.5'],
    ['xs:long(1) div 8', '0.125'],
    ['xs:int(xs:long(-7) div /root/n)', '-2'],
    ['/root/price + 0.2', '0.3'],
    ['/root/ratio * 2', '2.2'],
    ['/root/big + 1', '18446744073709551616'],
    ['9007199254740991 + 2', '9007199254740993'],
    ['xs:unsignedByte(255) + xs:unsignedByte(1)', '256'],
    ['1 div 0e0', 'INF'],
    ['5e0 idiv xs:double("INF")', '0'],
    ['1 div 0', 'static error'],
    ['xs:double("NaN") idiv 1', 'static error'],
    ['1 mod /root/zero', 'processing error'],
    ['/root/price div /root/zero', 'processing error'],
    ['1 + "1"', 'static error'],
  ])('%s gives %s', gives);

  test('integers agree with bigint arithmetic and have one representation', () => {
    const integer = fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(-(2n ** 54n), 2n ** 54n), fc.bigInt());
    const property = fc.property(integer, integer, (a, b) => {
      const results = { '+': a + b, '-': a - b, '*': a * b, ...(b !== 0n && { idiv: a / b, mod: a % b }) };
      for (const [operator, exact] of Object.entries(results)) {
        const expected = Number.isSafeInteger(Number(exact)) ? Number(exact) : exact;
        expect(compile(`${a} ${operator} ${b}`, 'integer').constant).toBe(expected);
      }
    });
    fc.assert(property, { seed: 18, numRuns: 300 });
  });
});

describe('comparisons and conditions', () => {
  test.each([
    ['/root/n lt /root/big', 'true'],
    ['/root/ratio eq 1.1', 'true'],
    ['/root/price ge 0.10', 'true'],
    ['"10" lt "9"', 'true'],
    ['"\uFFFD" lt "😀"', 'true'],
    ['fn:false() lt fn:true()', 'true'],
    ['xs:double("NaN") ne xs:double("NaN")', 'true'],
    ['xs:hexBinary("ab") eq xs:hexBinary("AB")', 'true'],
    ['xs:time("12:00:00+01:00") eq xs:time("11:00:00")', 'true'],
    ['xs:hexBinary("01") lt xs:hexBinary("02")', 'static error'],
    ['1 eq "1"', 'static error'],
    ['/root/flag and 1 div 0 eq 1', 'false'],
    ['/root/flag or /root/n eq 3 or /root/missing eq 1', 'true'],
    ['if (/root/flag) then 1 else if (/root/n eq 3) then 2.5 else 3', '2.5'],
    ['if (/root/flag) then 1 div 0 else 2', '2.0'],
    ['if (/root/flag) then fn:error() else "ok"', 'ok'],
    ['if (/root/flag) then "a" else 1', 'static error'],
  ])('%s gives %s', gives);

  test('a chain of thousands of branches works', () => {
    const chain = Array.from({ length: 5000 }, (_, index) => `if (. eq ${5000 - index}) then ${index} else`).join(' ');
    expect(outcome(`${chain} -1`)).toBe('4993');
  });
});

describe('paths and variables', () => {
  test.each([
    ['.', '7'],
    ['../key', 'k'],
    ['../../n', '3'],
    ['parent::row/child::key/self::key', 'k'],
    ['/root/row[1]/../n', '3'],
    ['/root/row/key', 'k'],
    ['/root/item[../../n - 1]', '20'],
    ['/root/ex:qualified', '5'],
    ['/root/either', '2'],
    ['/root/counted + /root/counted[2] + fn:count(/root/counted)', '5'],
    ['/root/missing[1]', 'static error'],
    ['fn:count(/root/item except /root/item[2])', '2'],
    ['/root/item intersect /root/item[3]', '30'],
    ['$v + $ex:v', '84'],
    ['/root/twice', 'schema error'],
    ['/root/missing', 'schema error'],
    ['/root/item[0]', 'schema error'],
    ['/root/item[4]', 'schema error'],
  ])('%s gives %s', gives);

  test.each(
    '.. ../../.. /other /root/item /root/n[1] .[1] /root/item["1"] /root/qualified no:x parent::root $w'.split(' '),
  )('%s is refused', (body) => gives(body, 'static error'));

  test('the tunable decides the namespace of a step without a prefix', () => {
    const under = (unqualifiedPathStepPolicy, body) =>
      outcome(body, 'int', { tunables: { unqualifiedPathStepPolicy } });
    expect(under('defaultNamespace', '../../qualified')).toBe('5');
    expect(under('defaultNamespace', '../../n')).toBe('static error');
    expect(under('preferDefaultNamespace', '../../n + ../../qualified')).toBe('8');
  });

  test('a path needs a context element', () => {
    expect(outcome('.', 'int', { element: undefined })).toBe('static error');
  });

  test('an absent element is marked, for discriminators', () => {
    expect(() => run(compile('/root/missing'))).toThrow(expect.objectContaining({ absentElement: true }));
  });

  test('the schema learns which elements are used', () => {
    const uses = [];
    compile('dfdl:valueLength(/root/row[1]/key, "bits")', 'int', {
      noteUse: (e, use) => uses.push(`${use} ${e.name}`),
    });
    expect(uses).toEqual(['step row', 'step key', 'length key']);
  });
});

describe('the result', () => {
  test('is folded only where it does not depend on the data', () => {
    expect(compile('fn:concat("a", 1 + 1)').constant).toBe('a2');
    expect(compile('if (fn:true()) then 0 else .', 'int').constant).toBe(0);
    expect(compile('. + 1', 'int').constant).toBeUndefined();
  });

  test('is checked against the range of its type', () => {
    expect(outcome('128', 'byte')).toBe('static error');
    expect(outcome('/root/n * 2147483647', 'int')).toBe('processing error');
  });

  test('is coerced with a warning, unless the tunable forbids that', () => {
    const warnings = [];
    expect(outcome('5', 'string', { warn: (id) => warnings.push(id) })).toBe('5');
    expect(warnings).toEqual(['deprecatedExpressionResultCoercion']);
    const strict = { tunables: { allowExpressionResultCoercion: 'false' } };
    expect(outcome('5', 'string', strict)).toBe('static error');
    expect(outcome('5', 'double', strict)).toBe('5.0');
  });

  test("lets the engine's own signals pass", () => {
    const notYet = new Error('not yet');
    const variable = () => {
      throw notYet;
    };
    expect(() => run(compile('xs:int($v) + 1'), { variable })).toThrow(notYet);
  });
});
