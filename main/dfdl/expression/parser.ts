import { schemaError } from './errors';
import type { ArithmeticOperator, ComparisonOperator, SetOperator, Step, Syntax } from './syntax';
import { type Token, tokenize } from './tokens';

/** Keeps parsing, compiling and evaluating well inside the stack. */
export const MAX_DEPTH = 400;

const COMPARISONS: readonly ComparisonOperator[] = ['eq', 'ne', 'lt', 'le', 'gt', 'ge'];
const GENERAL_COMPARISONS = ['=', '!=', '<', '<=', '>', '>='];
const ADDITIVE: readonly ArithmeticOperator[] = ['+', '-'];
const MULTIPLICATIVE: readonly ArithmeticOperator[] = ['*', 'div', 'idiv', 'mod'];
const SET_OPERATORS: readonly SetOperator[] = ['intersect', 'except'];

/** Recursive descent over the grammar in section 18.4 of the DFDL specification. */
class Parser {
  private readonly tokens: readonly Token[];
  private position = 0;
  private depth = 0;

  constructor(private readonly text: string) {
    this.tokens = tokenize(text);
  }

  whole(): Syntax {
    this.expect('{');
    const syntax = this.expression();
    this.expect('}');
    if (this.next.kind !== 'end') this.unexpected("nothing after '}'");
    return syntax;
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private get textAfterNext(): string | undefined {
    return this.tokens[this.position + 1]?.text;
  }

  private accept(text: string): boolean {
    if (this.next.text !== text) return false;
    this.position++;
    return true;
  }

  private expect(text: string): void {
    if (!this.accept(text)) this.unexpected(`'${text}'`);
  }

  private unexpected(expected: string): never {
    const found = this.next.kind === 'end' ? 'the end' : `'${this.next.text}' at character ${this.next.start + 1}`;
    return schemaError(`Expected ${expected} but found ${found}`);
  }

  private name(): string {
    if (this.next.kind !== 'name') this.unexpected('a name');
    return this.tokens[this.position++].text;
  }

  private deepen(): void {
    if (++this.depth > MAX_DEPTH) schemaError(`The expression is nested more than ${MAX_DEPTH} levels deep`);
  }

  private expression(): Syntax {
    const outer = this.depth;
    this.deepen();
    const syntax = this.atIf() ? this.conditional() : this.disjunction();
    this.depth = outer;
    return syntax;
  }

  private atIf(): boolean {
    return this.next.text === 'if' && this.textAfterNext === '(';
  }

  private conditional(): Syntax {
    const conditions: Syntax[] = [];
    const results: Syntax[] = [];
    while (this.atIf()) {
      this.position += 2;
      conditions.push(this.expression());
      this.expect(')');
      this.expect('then');
      results.push(this.expression());
      this.expect('else');
    }
    results.push(this.expression());
    return { kind: 'if', conditions, results };
  }

  private disjunction(): Syntax {
    const operands = [this.conjunction()];
    while (this.accept('or')) operands.push(this.conjunction());
    return operands.length === 1 ? operands[0] : { kind: 'logical', operator: 'or', operands };
  }

  private conjunction(): Syntax {
    const operands = [this.comparison()];
    while (this.accept('and')) operands.push(this.comparison());
    return operands.length === 1 ? operands[0] : { kind: 'logical', operator: 'and', operands };
  }

  private comparison(): Syntax {
    const outer = this.depth;
    const left = this.sum();
    const instead = COMPARISONS[GENERAL_COMPARISONS.indexOf(this.next.text)];
    if (instead) schemaError(`DFDL has no operator '${this.next.text}'; use '${instead}'`);
    const operator = this.operator(COMPARISONS);
    const syntax: Syntax = operator ? { kind: 'comparison', operator, operands: [left, this.sum()] } : left;
    this.depth = outer;
    return syntax;
  }

  /** Each operator of a chain puts what came before it one level down. */
  private operator<Operator extends string>(choices: readonly Operator[]): Operator | undefined {
    const operator = choices.find((choice) => this.accept(choice));
    if (operator) this.deepen();
    return operator;
  }

  private sum(): Syntax {
    let left = this.product();
    for (let operator = this.operator(ADDITIVE); operator; operator = this.operator(ADDITIVE)) {
      left = { kind: 'arithmetic', operator, operands: [left, this.product()] };
    }
    return left;
  }

  private product(): Syntax {
    let left = this.combination();
    for (let operator = this.operator(MULTIPLICATIVE); operator; operator = this.operator(MULTIPLICATIVE)) {
      left = { kind: 'arithmetic', operator, operands: [left, this.combination()] };
    }
    return left;
  }

  private combination(): Syntax {
    let left = this.signed();
    for (let operator = this.operator(SET_OPERATORS); operator; operator = this.operator(SET_OPERATORS)) {
      left = { kind: 'set', operator, operands: [left, this.signed()] };
    }
    return left;
  }

  private signed(): Syntax {
    const first = this.position;
    let negative = false;
    while (this.next.text === '-' || this.next.text === '+') {
      if (this.tokens[this.position++].text === '-') negative = !negative;
    }
    if (this.position === first) return this.primary();
    if (this.next.kind !== 'number') return { kind: 'sign', negative, operands: [this.primary()] };
    // The sign belongs to the literal, so that the lowest value of a type has that type.
    return { kind: 'number', numeral: (negative ? '-' : '') + this.tokens[this.position++].text };
  }

  private primary(): Syntax {
    const { kind, text } = this.next;
    if (kind === 'number' || kind === 'string') {
      this.position++;
      if (kind === 'number') return { kind, numeral: text };
      return { kind, value: text.slice(1, -1).replaceAll(text[0] + text[0], text[0]) };
    }
    if (this.accept('$')) return { kind: 'variable', name: this.name() };
    if (this.accept('(')) {
      const inner = this.expression();
      this.expect(')');
      return inner;
    }
    if (this.atIf()) schemaError("An 'if' needs parentheses around it where it is an operand");
    if (kind === 'name' && this.textAfterNext === '(') return this.call();
    if (kind === 'name' || text === '.' || text === '..' || text === '/') return this.path();
    return this.unexpected('a value');
  }

  private call(): Syntax {
    const name = this.name();
    const operands: Syntax[] = [];
    this.expect('(');
    if (!this.accept(')')) {
      do operands.push(this.expression());
      while (this.accept(','));
      this.expect(')');
    }
    return { kind: 'call', name, operands };
  }

  private path(): Syntax {
    const { start } = this.next;
    const absolute = this.accept('/');
    const outer = this.depth;
    const steps = [this.step()];
    while (this.operator(['/'])) steps.push(this.step());
    this.depth = outer;
    return { kind: 'path', absolute, steps, text: this.text.slice(start, this.next.start).trim() };
  }

  private step(): Step {
    if (this.accept('.')) return { axis: 'self', name: undefined, index: this.index() };
    if (this.accept('..')) return { axis: 'parent', name: undefined, index: this.index() };
    if (this.next.text === '$') schemaError('A variable cannot be a step of a path');
    const axis = this.axis();
    const name = this.name();
    if (this.next.text === '(') schemaError(`${name}() cannot be a step of a path`);
    return { axis, name, index: this.index() };
  }

  private axis(): Step['axis'] {
    if (this.textAfterNext !== '::') return 'child';
    const axis = this.name();
    this.position++;
    if (axis === 'child' || axis === 'parent' || axis === 'self') return axis;
    return schemaError(`DFDL has no axis '${axis}', only child, parent and self`);
  }

  private index(): Syntax | undefined {
    if (!this.accept('[')) return undefined;
    const index = this.expression();
    this.expect(']');
    return index;
  }
}

/** Schemas repeat their expressions. The bound keeps a long-lived editor from holding every draft. */
const CACHE_SIZE = 10_000;
const cache = new Map<string, Syntax>();

/** Parses an expression with its braces. Throws `ExpressionError`. */
export function parseExpression(text: string): Syntax {
  let syntax = cache.get(text);
  if (!syntax) {
    syntax = new Parser(text).whole();
    if (cache.size >= CACHE_SIZE) cache.clear();
    cache.set(text, syntax);
  }
  return syntax;
}
