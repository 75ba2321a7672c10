import type { FunctionDefinition } from '../plugins';
import type { PrimitiveType, Value } from '../values/types';

/** What an expression needs to know of an element declaration. */
export interface ElementInfo {
  readonly name: string;
  readonly namespace: string;
  /** Absent on a complex element. */
  readonly primitive: PrimitiveType | undefined;
  readonly isArray: boolean;
  readonly isOptional: boolean;
  /** Absent on an element that occurs exactly once. */
  readonly occursCountKind?: string | undefined;
  readonly nillable: boolean;
  readonly parent: ElementInfo | undefined;
  /** Every child declaration through all nested groups, hidden ones too, in schema order. */
  readonly childElements: readonly ElementInfo[];
}

export interface VariableInfo {
  readonly type: PrimitiveType;
}

/** The schema around an expression, at compile time. */
export interface StaticContext {
  /** What `.` is: the annotated element, or the one that encloses an annotated group. Absent in `defineVariable`. */
  readonly element: ElementInfo | undefined;
  /** The empty prefix asks for the default namespace. */
  namespaceOf(prefix: string): string | undefined;
  variable(namespace: string, name: string): VariableInfo | undefined;
  tunable(name: string): string | undefined;
  readonly functions: readonly FunctionDefinition[];
  /** Told what each `fn:count` counts, to judge it over all uses of a group. Without it, counting a scalar is an error. */
  noteCount?(path: string, occurs: 'once' | 'optional' | 'many'): void;
  warn(id: string, message: string): void;
  /** Called for each declaration that a path steps down to, or whose length is asked for. */
  noteUse(element: ElementInfo, use: 'step' | 'length'): void;
}

/** An element of the infoset, at run time. */
export interface ElementNode {
  readonly declaration: ElementInfo;
  readonly parent: ElementNode | undefined;
  /** The position among the occurrences of its array, from 1. */
  readonly index: number;
  readonly nil: boolean;
}

/**
 * The parse or unparse around an expression. While unparsing, any method may throw to say that the answer is not known
 * yet. The expression is evaluated again later, so it must let what it does not recognise pass through.
 */
export interface DynamicContext {
  /** The occurrence of a child; `index` counts from 1 and is 1 for a scalar or an optional element. */
  child(parent: ElementNode, declaration: ElementInfo, index: number): ElementNode | undefined;
  count(parent: ElementNode, declaration: ElementInfo): number;
  /** Throws where the element is nil or has no value yet. */
  valueOf(node: ElementNode): Value;
  variable(variable: VariableInfo): Value;
  /** `dfdl:occursIndex()` for an expression whose context is `node`. */
  occursIndex(node: ElementNode): number;
  length(node: ElementNode, region: 'content' | 'value', units: 'bits' | 'bytes' | 'characters'): number;
  satisfiesFacets(node: ElementNode): boolean;
  /** The unsigned integer in `bits` bits, `offset` bits past the current position. */
  lookAhead(offset: number, bits: number): number | bigint;
  /** The current position in bits, from 0. */
  bitPosition(): number;
  trace(line: string): void;
}

export interface CompiledExpression {
  readonly type: PrimitiveType;
  /** The result, where it does not depend on the data. */
  readonly constant: Value | undefined;
  readonly evaluate: (node: ElementNode, context: DynamicContext) => Value;
}

/** Thrown by compiling and by evaluating. Only a processing error can be backtracked from. */
export class ExpressionError {
  constructor(
    readonly kind: 'schema' | 'processing',
    readonly message: string,
    /** A path led to an element that is not there. In a discriminator, that is only a processing error. */
    readonly absentElement: boolean = false,
  ) {}
}
