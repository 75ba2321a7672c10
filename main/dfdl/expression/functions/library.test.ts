import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EXPRESSION_FUNCTIONS } from '../../../../shared/vocabulary/dfdl/functions';
import { compile, outcome, run } from '../testing/sample-host';

const MOMENT = 'xs:dateTime("2024-02-29T13:04:05.25-03:30")';

test.each([
  ['xs:int(-4.9)', '-4'],
  ['xs:integer("4.9")', '4'],
  ['xs:integer(1e20)', '100000000000000000000'],
  ['xs:decimal(/root/ratio)', '1.1'],
  ['xs:boolean(0.0)', 'false'],
  ['xs:byte(fn:true())', '1'],
  ['xs:int(/root/text)', 'processing error'],
  ['xs:long(/root/big)', 'processing error'],
  ['xs:date("soon")', 'processing error'],
  ['xs:date(1)', 'static error'],
  [`xs:dateTime(xs:date(${MOMENT}))`, '2024-02-29T00:00:00-03:30'],
  ['dfdl:byte("xff")', '-1'],
  ['dfdl:unsignedInt("xa1b2c3d4")', '2712847316'],
  ['dfdl:short(" 12")', '12'],
  ['dfdl:byte("x0A3")', 'static error'],
  ['dfdl:hexBinary(208)', '00D0'],
  ['dfdl:hexBinary(-2084)', 'F7DC'],
  ['dfdl:hexBinary(/root/n)', '00000003'],
  ['fn:substring("a😀cd", 2, 2)', '😀c'],
  ['fn:substring("12345", -3, 5)', '1'],
  ['fn:substring("12345", 0e0 div 0e0)', ''],
  ['fn:string-length("a😀")', '2'],
  ['fn:substring-before("a=b", "=")', 'a'],
  ['fn:substring-after("a=b", "!")', ''],
  ['concat(fn:upper-case("a"), 1, fn:ends-with("ab", "b"))', 'A1true'],
  ['dfdl:encodeDFDLEntities("5% \té")', '5%%%SP;%HT;é'],
  ['dfdl:decodeDFDLEntities("%#65;%#x42;%SP;%%SP;%NL;%")', 'AB %SP;%NL;%'],
  ['dfdl:decodeDFDLEntities("%#r00;")', 'static error'],
  ['dfdl:containsDFDLEntities("a%WSP*;")', 'true'],
  ['dfdl:containsDFDLEntities("%%NL; %NO;")', 'false'],
  ['fn:abs(-/root/big)', '18446744073709551615'],
  ['fn:floor(-0.5)', '-1'],
  ['fn:ceiling(-0.5)', '0'],
  ['fn:round(-2.5)', '-2'],
  ['fn:round(2.5e0)', '3.0'],
  ['fn:round-half-to-even(2.5)', '2'],
  ['fn:round-half-to-even(xs:float(3.455), 2)', '3.46'],
  ['fn:round-half-to-even(1250, -2)', '1200'],
  ['math:pow(1, xs:double("NaN"))', '1.0'],
  ['math:pow(2, 10)', '1024.0'],
  ['dfdl:checkRangeInclusive(., 1.5, 7)', 'true'],
  ['dfdl:checkRangeExclusive(., 1.5, 7)', 'false'],
  [`fn:seconds-from-dateTime(${MOMENT})`, '5.25'],
  [`fn:hours-from-time(xs:time(${MOMENT}))`, '13'],
  [`dfdl:timeZoneFromDateTime(${MOMENT})`, '-03:30'],
  [`fn:year-from-date(${MOMENT})`, 'static error'],
  ['fn:dateTime(xs:date("2001-02-03"), xs:time("04:05:06+01:00"))', '2001-02-03T04:05:06+01:00'],
  ['fn:dateTime(xs:date("2001-02-03Z"), xs:time("04:05:06+01:00"))', 'static error'],
  ['dfdl:testBit(4, 3)', 'true'],
  ['dfdl:testBit(4, 0)', 'static error'],
  ['dfdl:setBits(1, fn:true(), 0, 0, 0, 0, 0, 1)', '131'],
  ['dfdlx:bitAnd(/root/big, 255)', '255'],
  ['dfdlx:bitOr(xs:byte(-128), xs:short(1))', '-127'],
  ['dfdlx:bitXor(xs:long(1), /root/big)', 'static error'],
  ['dfdlx:bitNot(xs:unsignedInt(1))', '4294967294'],
  ['dfdlx:leftShift(xs:byte(65), 1)', '-126'],
  ['dfdlx:leftShift(/root/big, 63)', '9223372036854775808'],
  ['dfdlx:rightShift(xs:unsignedInt(4294967295), 1)', '2147483647'],
  ['dfdlx:rightShift(-8, 1)', '-4'],
  ['dfdlx:rightShift(., 32)', 'processing error'],
  ['dfdlx:doubleToRawLong(1)', '4607182418800017408'],
  ['dfdlx:doubleFromRawLong(4607182418800017408)', '1.0'],
  ['fn:exists(/root/item[4])', 'false'],
  ['fn:empty(/root/missing)', 'true'],
  ['fn:count(/root/item)', '3'],
  ['fn:count(/root/missing)', '0'],
  ['fn:count(/root/n)', 'static error'],
  ['fn:local-name(fn:exactly-one(/root/row))', 'row'],
  ['fn:exactly-one(/root/item)', 'processing error'],
  ['fn:namespace-uri(/root/ex:qualified)', 'urn:ex'],
  ['fn:local-name()', 'here'],
  ['fn:nilled(/root/nothing)', 'true'],
  ['fn:not(/root/flag) and fn:not(/root/nothing) and fn:not(/root/missing) and fn:not("")', 'true'],
  ['fn:not(/root/item)', 'false'],
  ['dfdl:checkConstraints(.) and fn:not(dfdl:checkConstraints(/root/missing))', 'true'],
  ['dfdl:checkConstraints(..)', 'static error'],
  ['dfdl:valueLength(/root/text, "bits")', '24'],
  ['dfdl:contentLength(/root/text, "bytes")', '4'],
  ['dfdl:valueLength(., "feet")', 'static error'],
  ['dfdl:valueLength(., /root/text)', 'schema error'],
  ['dfdl:occursIndex()', '1'],
  ['dfdlx:lookAhead(2, 8)', '2008'],
  ['dfdlx:lookAhead(-1, 8)', 'static error'],
  ['dfdlx:lookAhead(512, 1)', 'schema error'],
  ['dfdlx:currentPosition("bytes")', '3'],
  ['fn:abs(fn:error())', 'processing error'],
  ['fn:concat("a")', 'static error'],
  ['fn:trace(1, "not in DFDL")', 'static error'],
])('%s gives %s', (body, expected) => {
  expect(outcome(body)).toBe(expected);
});

test('fn:error reports its arguments', () => {
  const raise = () => run(compile('fn:error("code", "why", /root/n)'));
  expect(raise).toThrow(expect.objectContaining({ kind: 'processing', message: 'code: why: 3.' }));
});

test('trace logs values and paths', () => {
  const lines = [];
  const traced = compile('fn:exists(dfdlx:trace(.., "a")) and dfdlx:trace(1, "b") eq 1', 'boolean');
  expect(run(traced, { trace: (line) => lines.push(line) })).toBe(true);
  expect(lines).toEqual(['a: ..', 'b: 1']);
});

test('every listed function gives a value or an ExpressionError, whatever its arguments', () => {
  const samples = '0 3 -1.5 1e400 xs:float("NaN") "x" "bits" . .. /root/big /root/item fn:true() fn:error()'.split(' ');
  const argument = fc.constantFrom(...samples, MOMENT);
  for (const { prefix, name, parameters } of EXPRESSION_FUNCTIONS) {
    const calls = fc.tuple(...parameters.map(() => argument)).map((values) => `${prefix}:${name}(${values})`);
    fc.assert(
      fc.property(calls, (call) => !outcome(call).includes('undefined')),
      { seed: 18, numRuns: 60 },
    );
  }
});

describe('plug-in functions', () => {
  const using = (call, body = 'ex:f(/root/price, .)') => {
    const functions = [{ namespace: 'urn:ex', name: 'f', parameters: ['decimal', 'long'], result: 'byte', call }];
    return outcome(body, 'string', { functions });
  };

  test('receive converted arguments', () => {
    expect(using((price, count) => price.length + count)).toBe('10');
  });

  test('are checked in their calls and their results', () => {
    expect(using(() => 1, 'ex:f(1)')).toBe('static error');
    expect(using(() => 300)).toBe('processing error');
    expect(using(() => undefined)).toBe('processing error');
    expect(using(() => JSON.parse('{'))).toBe('processing error');
  });
});
