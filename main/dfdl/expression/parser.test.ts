import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ExpressionError } from './host';
import { MAX_DEPTH, parseExpression } from './parser';
import { outcome } from './testing/sample-host';

function complaint(text) {
  try {
    parseExpression(text);
  } catch (error) {
    if (error instanceof ExpressionError) return error.message;
    throw error;
  }
}

test.each([
  [`'it''s'`, "it's"],
  [`"}"`, '}'],
  ['1 (: a (: nested :) comment :) + .5', '1.5'],
  ['5-3', '2'],
  ['1E2', '100.0'],
])('%s reads as %s', (body, expected) => {
  expect(outcome(body)).toBe(expected);
});

test('keywords are also names', () => {
  expect(parseExpression('{ div div if }')).toMatchObject({
    operator: 'div',
    operands: [{ text: 'div' }, { text: 'if' }],
  });
});

test.each([
  ['{}', "Expected a value but found '}' at character 2"],
  ['{ 1', "Expected '}' but found the end"],
  ['{ 1 } 2', "nothing after '}'"],
  ['{ "a }', 'no closing "'],
  ['{ (: 1 }', "no closing ':)'"],
  ['{ a != b }', "use 'ne'"],
  ['{ a eq b eq c }', "found 'eq'"],
  ['{ ancestor::a }', "no axis 'ancestor'"],
  ['{ a/text() }', 'text() cannot be a step'],
  ['{ a/$b }', 'variable cannot be a step'],
  ['{ a//b }', "found '//'"],
  ['{ if (a) then b }', "Expected 'else'"],
])('%s is refused with: %s', (text, message) => {
  expect(complaint(text)).toContain(message);
});

test.each([
  ['(', ')'],
  ['fn:abs(', ')'],
  ['. + ', ''],
  ['if (. eq 7) then ', ' else 0'],
])('nesting %s works up to the limit and is refused beyond', (open, close) => {
  const nested = (depth) => `${open.repeat(depth)}.${close.repeat(depth)}`;
  expect(outcome(nested(MAX_DEPTH - 5))).toMatch(/^\d+$/);
  expect(complaint(`{${nested(20_000)}}`)).toContain('levels deep');
});

test('any run of tokens gives a value or an ExpressionError', () => {
  const operands = '0 1 -2.5 1e400 99999999999999999999 "" "1" . .. $v /root/item /root/big /root/price fn:error()';
  const others = '( ) [ ] / , :: $ + - * div idiv mod eq lt and or except if then else fn:not( xs:int( " (: }';
  const token = fc.constantFrom(...`${operands} ${others}`.split(' '));
  const operand = fc.constantFrom(...operands.split(' '));
  const tokens = fc.oneof(fc.array(token), fc.tuple(operand, token, operand), fc.array(fc.string({ unit: 'binary' })));
  fc.assert(
    fc.property(tokens, (parts) => typeof outcome(parts.join(' ')) === 'string'),
    { seed: 18, numRuns: 4000 },
  );
});
