import type { RunOptions } from '../api';
import type { Diagnostic, SchemaLocation } from '../diagnostics';
import {
  type DynamicContext,
  type ElementInfo,
  type ElementNode,
  ExpressionError,
  type VariableInfo,
} from '../expression/host';
import type { Extent, Instance } from '../infoset/instance';
import { encodingOf } from '../plan/encoding';
import type { Compilation, ElementTerm } from '../plan/term';
import type { Variable } from '../plan/variables';
import { schemaError } from '../schema/errors';
import { Scope } from '../text/scope';
import type { Value } from '../values/types';
import { valueCheckOf } from './validation';
import { initialVariables, type VariableCell } from './variable-cells';

const MAX_IDLE_OCCURRENCES = 1_000_000;

let latestVersion = 0;

/** What a parse and an unparse have in common: the current element, the variables, and the answers that expressions need. */
export abstract class Run implements DynamicContext {
  /** The element being processed. Before the root there is none, and nothing asks for it. */
  node = undefined as unknown as Instance;
  scope = Scope.EMPTY;
  /** Changes whenever a variable may read differently. No two runs share a version. */
  variablesVersion = ++latestVersion;
  private cells: readonly VariableCell[];
  readonly validates: boolean;
  /** How many occurrences have been made since the input last moved on. */
  idleOccurrences = 0;
  /** What is wrong but does not stop the run. */
  readonly diagnostics: Diagnostic[] = [];

  constructor(
    readonly compilation: Compilation,
    readonly options: RunOptions,
  ) {
    this.cells = initialVariables(compilation.variables, options.variables ?? {});
    this.validates = options.validate ?? false;
  }

  /** By variable index. The array is replaced, never changed, when a `newVariableInstance` comes into scope. */
  get variables(): readonly VariableCell[] {
    return this.cells;
  }

  set variables(cells: readonly VariableCell[]) {
    if (cells !== this.cells) this.noteVariableChange();
    this.cells = cells;
  }

  useInstance({ index }: Variable, cell: VariableCell): void {
    const cells = [...this.cells];
    cells[index] = cell;
    this.variables = cells;
  }

  protected noteVariableChange(): void {
    this.variablesVersion = ++latestVersion;
  }

  abstract lookAhead(offset: number, bits: number): number | bigint;
  abstract bitPosition(): number;
  /** The length of a region that is complete. */
  protected abstract bitsOf(extent: Extent | undefined, node: Instance): number;
  /** Called before a change to a variable, which backtracking would have to undo. */
  protected abstract beforeChange(cell: VariableCell): void;
  protected abstract valueless(variable: Variable): never;

  /** Evaluates the variables' default expressions, which comes before any data. */
  evaluateDefaults(): void {
    for (const cell of this.variables) cell.force(this);
  }

  child(parent: ElementNode, declaration: ElementInfo, index: number): ElementNode | undefined {
    return (parent as Instance).child(declaration as ElementTerm, index);
  }

  count(parent: ElementNode, declaration: ElementInfo): number {
    return (parent as Instance).count(declaration as ElementTerm);
  }

  valueOf(node: ElementNode): Value {
    const { value, nil } = node as Instance;
    if (value !== undefined) return value;
    const { path } = node as Instance;
    if (nil) throw new ExpressionError('processing', `Element ${path} is nil, so it has no value.`);
    throw new ExpressionError('schema', `Element ${path} has no value yet: the expression refers to itself or ahead.`);
  }

  variable(variable: VariableInfo): Value {
    const cell = this.variables[(variable as Variable).index];
    if (cell.wasRead) return cell.value as Value;
    const value = cell.force(this) ?? this.valueless(variable as Variable);
    this.beforeChange(cell);
    cell.wasRead = true;
    return value;
  }

  readVariable(variable: Variable, location: SchemaLocation): Value {
    try {
      return this.variable(variable);
    } catch (error) {
      if (error instanceof ExpressionError) schemaError('variable-not-set', error.message, location);
      throw error;
    }
  }

  /** Gives a variable its one value. While unparsing, the value may follow later. */
  setVariable(variable: Variable, value: Value | undefined, location: SchemaLocation): VariableCell {
    const cell = this.variables[variable.index];
    if (cell.wasSet) schemaError('variable-already-set', `Variable ${variable.name} is already set.`, location);
    // The specification makes this an error, but published schemas such as PCAP's rely on Daffodil's allowing it.
    if (cell.wasRead && !this.diagnostics.some(({ id }) => id === 'variableSet')) {
      const message = `Variable ${variable.name} is set after its default has been read.`;
      if (this.compilation.schemas.tunables.flag('escalateWarningsToErrors'))
        schemaError('variableSet', message, location);
      this.diagnostics.push({ kind: 'Schema Definition Warning', id: 'variableSet', message, location });
    }
    this.beforeChange(cell);
    this.noteVariableChange();
    cell.wasSet = true;
    cell.wasRead = false;
    cell.value = value;
    cell.compute = undefined;
    return cell;
  }

  occursIndex(node: ElementNode): number {
    let occurrence: ElementNode | undefined = node;
    while (occurrence && !occurrence.declaration.isArray) occurrence = occurrence.parent;
    return (occurrence ?? node).index;
  }

  length(node: ElementNode, region: 'content' | 'value', units: 'bits' | 'bytes' | 'characters'): number {
    const instance = node as Instance;
    const { declaration } = instance;
    if (declaration.calculated) return 0;
    const extent = instance.lengths?.[region];
    const bits = this.bitsOf(extent, instance);
    if (units !== 'characters') return units === 'bits' ? bits : Math.ceil(bits / 8);
    const characterBits = encodingOf(declaration).constant?.characterBits;
    const characters = characterBits ? Math.floor(bits / characterBits) : extent?.characters;
    if (characters !== undefined) return characters;
    throw new ExpressionError('schema', `The characters in ${instance.path} cannot be counted: their width varies.`);
  }

  satisfiesFacets(node: ElementNode): boolean {
    return node.nil || valueCheckOf((node as Instance).declaration)(this.valueOf(node)) === undefined;
  }

  trace(line: string): void {
    this.options.onTrace?.(line);
  }

  /** Counts occurrences that come from the schema alone. Without a limit, a wrong count would fill the memory. */
  noteIdle({ name, location }: ElementTerm, count = 1): void {
    this.idleOccurrences += count;
    if (this.idleOccurrences <= MAX_IDLE_OCCURRENCES) return;
    const message = `Element ${name} would occur more than ${MAX_IDLE_OCCURRENCES} times in a row with nothing in the input for it.`;
    schemaError('too-many-occurrences', message, location);
  }

  /** Records a Validation Error. */
  invalid(id: string, message: string, location: SchemaLocation, node: Instance, bitPosition?: number): void {
    this.diagnostics.push({ kind: 'Validation Error', id, message, location, path: node.path, bitPosition });
  }

  validateValue(node: Instance, bitPosition?: number): void {
    const complaint = node.value === undefined ? undefined : valueCheckOf(node.declaration)(node.value);
    if (complaint) this.invalid('invalid-value', complaint, node.declaration.location, node, bitPosition);
  }

  validateCount({ name, minOccurs, maxOccurs, location }: ElementTerm, count: number, bitPosition?: number): void {
    if (count >= minOccurs && count <= maxOccurs) return;
    const bound = count < minOccurs ? `at least ${minOccurs}` : `at most ${maxOccurs}`;
    this.invalid(
      'occurrence-count',
      `Expected ${bound} of element ${name}, but found ${count}.`,
      location,
      this.node,
      bitPosition,
    );
  }
}
