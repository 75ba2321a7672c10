import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXPRESSION_FUNCTIONS } from '../../../shared/vocabulary/dfdl/functions';
import { runs, TIME_LIMIT } from '../testing/generated';
import { edits, mutate } from '../testing/mutations';
import { outcome } from './testing/sample-host';

const SOUND = [
  'if (/root/n gt 2 and fn:not(/root/flag)) then fn:concat(../key, "x") else \'y\'',
  '/root/item[/root/n - 1] * -2.5e0 idiv (7 mod /root/price) (: a comment :)',
  'fn:count(/root/item) + dfdl:valueLength(/root/text, "bits") + $ex:v',
  'fn:year-from-date(xs:date("2024-02-29+01:00")) eq xs:int(dfdl:hexBinary(258) ne xs:hexBinary("0a"))',
];
const PATHS = '. .. $v /root /root/item /root/big /root/price /root/ratio /root/text /root/nothing /root/missing';
const LITERALS = '0 1 -1 -2.5 64 2147483647 -2147483648 99999999999999999999 1e308 1e400 "" "1" "😀" "%" "bits" "NaN"';
const BUILT = ['xs:date("0001-01-01")', 'xs:time("24:00:00Z")', 'xs:hexBinary("ff")', 'xs:byte(-128)', 'fn:true()'];
const OPERANDS = [...`${PATHS} ${LITERALS}`.split(' '), ...BUILT];
const OPERATORS = '+ - * div idiv mod eq lt and or'.split(' ');
const PUNCTUATION = '( ) [ ] / , :: $ except if then else fn:not( " (: }'.split(' ');
const resultType = fc.constantFrom('string', 'int', 'decimal', 'double', 'boolean', 'hexBinary', 'dateTime');

/** `outcome` lets through whatever is not an `ExpressionError`. */
function expectValueOrError(body, type) {
  expect(outcome(body, type)).not.toMatch(/^undefined$|\[object/);
}

test('a damaged expression gives a value or an error of its own', { timeout: TIME_LIMIT }, () => {
  const insertions = fc.oneof(
    fc.constantFrom('', ...OPERANDS, ...OPERATORS, ...PUNCTUATION),
    fc.uint8Array({ maxLength: 2 }),
  );
  const property = fc.property(fc.constantFrom(...SOUND), edits(insertions), (body, changes) =>
    expectValueOrError(mutate(body, changes).toString(), 'string'),
  );
  fc.assert(property, runs(1500));
});

test('so does any function or operator on extreme values', { timeout: TIME_LIMIT }, () => {
  const { expression } = fc.letrec((tie) => ({
    operand: fc.oneof({ maxDepth: 2 }, { weight: 4, arbitrary: fc.constantFrom(...OPERANDS) }, tie('expression')),
    expression: fc.oneof(
      fc.tuple(tie('operand'), fc.constantFrom(...OPERATORS), tie('operand')).map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(fc.noBias(fc.constantFrom(...EXPRESSION_FUNCTIONS)), tie('operand'), tie('operand'), tie('operand'))
        .map(
          ([{ prefix, name, parameters }, ...operands]) => `${prefix}:${name}(${operands.slice(0, parameters.length)})`,
        ),
    ),
  }));
  fc.assert(fc.property(expression, resultType, expectValueOrError), runs(1500));
});
