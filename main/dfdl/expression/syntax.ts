export type ArithmeticOperator = '+' | '-' | '*' | 'div' | 'idiv' | 'mod';
export type ComparisonOperator = 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge';
export type SetOperator = 'intersect' | 'except';

export interface Step {
  readonly axis: 'child' | 'parent' | 'self';
  /** As written, with its prefix. Absent in `.` and `..`. */
  readonly name: string | undefined;
  readonly index: Syntax | undefined;
}

export interface PathSyntax {
  readonly kind: 'path';
  readonly absolute: boolean;
  readonly steps: readonly Step[];
  readonly text: string;
}

export interface CallSyntax {
  readonly kind: 'call';
  readonly name: string;
  readonly operands: readonly Syntax[];
}

/** Chains of `else if`, `and` and `or` are flat, because real schemas have hundreds of links in them. */
export type Syntax =
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'number'; readonly numeral: string }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'sign'; readonly negative: boolean; readonly operands: readonly [Syntax] }
  | { readonly kind: 'arithmetic'; readonly operator: ArithmeticOperator; readonly operands: readonly [Syntax, Syntax] }
  | { readonly kind: 'comparison'; readonly operator: ComparisonOperator; readonly operands: readonly [Syntax, Syntax] }
  | { readonly kind: 'set'; readonly operator: SetOperator; readonly operands: readonly [Syntax, Syntax] }
  | { readonly kind: 'logical'; readonly operator: 'and' | 'or'; readonly operands: readonly Syntax[] }
  /** There is one result more than there are conditions: the last `else`. */
  | { readonly kind: 'if'; readonly conditions: readonly Syntax[]; readonly results: readonly Syntax[] }
  | PathSyntax
  | CallSyntax;

export const CONTEXT_PATH: PathSyntax = {
  kind: 'path',
  absolute: false,
  steps: [{ axis: 'self', name: undefined, index: undefined }],
  text: '.',
};
