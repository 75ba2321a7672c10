import { isIntegerType } from '../values/primitives';
import { cast } from './casts';
import { commonType } from './comparisons';
import { schemaError } from './errors';
import { constant, dynamic, type Operand } from './operand';

/** `and` and `or`, which stop at the first operand that decides. */
export function logical(operator: 'and' | 'or', operands: readonly Operand[]): Operand {
  const deciding = operator === 'or';
  const open = operands.map((operand) => cast(operand, 'boolean')).filter((test) => test.constant !== !deciding);
  if (open.length === 0) return constant('boolean', !deciding);
  if (open.length === 1 || open[0].constant === deciding) return open[0];
  const tests = open.map((test) => test.evaluate);
  return dynamic('boolean', [open[0]], (node, context) => {
    for (let index = 0; index < tests.length; index++) if (tests[index](node, context) === deciding) return deciding;
    return !deciding;
  });
}

/** Gives the results of an `if` one type. Integers need no conversion, and keep their exact values. */
function unify(results: readonly Operand[]): Operand[] {
  const returning = results.filter((result) => !result.diverges);
  const type = commonType(returning.length > 0 ? returning : results);
  if (!type) {
    const types = [...new Set(returning.map((result) => `xs:${result.type}`))].join(' and ');
    schemaError(`The branches of an 'if' must have similar types, not ${types}`);
  }
  return results.map((result) => (isIntegerType(type) ? { ...result, type } : cast(result, type)));
}

/** A chain of `if` and `else if`. The last of the results is that of the final `else`. */
export function conditional(conditions: readonly Operand[], results: readonly Operand[]): Operand {
  const unified = unify(results);
  const otherwise = unified[conditions.length];
  const open = conditions
    .map((condition, index) => ({ test: cast(condition, 'boolean'), result: unified[index] }))
    .filter(({ test }) => test.constant !== false);
  if (open.length === 0) return otherwise;
  if (open[0].test.constant === true) return open[0].result;
  const tests = open.map(({ test }) => test.evaluate);
  const outcomes = [...open.map(({ result }) => result.evaluate), otherwise.evaluate];
  const choice = dynamic(otherwise.type, [open[0].test], (node, context) => {
    let index = 0;
    while (index < tests.length && !tests[index](node, context)) index++;
    return outcomes[index](node, context);
  });
  return { ...choice, diverges: results.every((result) => result.diverges) };
}
