import type { RunOptions } from '../api';
import type { SchemaLocation } from '../diagnostics';
import { type ElementInfo, type ElementNode, ExpressionError } from '../expression/host';
import type { InfosetCursor } from '../infoset/cursor';
import { type Extent, type Instance, OPEN } from '../infoset/instance';
import { distance, type HoleSize, type Output, type OutputMark } from '../io/output';
import type { Compilation, ElementTerm } from '../plan/term';
import type { Variable } from '../plan/variables';
import { NotYet, ProcessingError } from '../run/errors';
import { Run } from '../run/run';
import type { VariableCell } from '../run/variable-cells';
import { schemaError } from '../schema/errors';
import type { Scope } from '../text/scope';
import type { Value } from '../values/types';

/** Unparses one term. Unparsing never backtracks, so a fault is thrown. */
export type Unparser = (state: UnparseState) => void;

/** Content of constant length, which an `endOfParent` element fills. */
interface Box {
  readonly start: OutputMark;
  readonly bits: number;
}

/** What work that is put off must find as it was. */
interface Surroundings {
  readonly node: Instance;
  readonly scope: Scope;
  readonly variables: readonly VariableCell[];
  readonly output: Output;
  readonly box: Box | undefined;
}

interface Suspension {
  readonly surroundings: Surroundings;
  readonly task: Unparser;
  readonly location: SchemaLocation;
  awaited: string;
}

/** Suspensions are tried again after this much output. By then most succeed at once, and a failed try is costly. */
const RETRY_INTERVAL_BITS = 2 * 1024 * 8;

const MAX_USUAL_PASS = 8;

export class UnparseState extends Run {
  box: Box | undefined = undefined;
  /** The calculations that have had to wait before, and so are not worth trying at once. */
  readonly waiters = new Set<SchemaLocation>();
  /** In which pass of a retry the suspensions from a place in the schema succeeded. Earlier passes leave them alone. */
  private readonly usualPasses = new Map<SchemaLocation, number>();
  private suspensions: Suspension[] = [];
  private retryAt = RETRY_INTERVAL_BITS;
  /** After the root, nothing more can turn up. */
  private isFinishing = false;

  constructor(
    compilation: Compilation,
    options: RunOptions,
    public cursor: InfosetCursor,
    public output: Output,
  ) {
    super(compilation, options);
  }

  isAt({ name, namespace, hidden }: ElementTerm): boolean {
    const { cursor } = this;
    return cursor.name === name && !hidden && (cursor.namespace === namespace || cursor.namespace === undefined);
  }

  /** Returns a function that computes a value later, in today's surroundings, and that notices if it needs itself. */
  later(compute: (state: UnparseState) => Value, description: string): () => Value {
    const surroundings = this.surroundings();
    let isRunning = false;
    return () => {
      if (isRunning) throw new NotYet(description);
      isRunning = true;
      try {
        return this.within(surroundings, compute);
      } finally {
        isRunning = false;
      }
    };
  }

  /** Has the current element's value computed when it is first needed. */
  calculateLater(compute: (state: UnparseState) => Value): void {
    this.node.calculation = this.later(compute, 'its own value');
  }

  /** Runs a task now, or later if it needs something that is not known yet. */
  whenPossible(task: Unparser, location: SchemaLocation): void {
    if (!this.tryNow(task)) this.suspend(task, location);
  }

  /** Writes now, or leaves a hole to fill later. The writer itself must leave no holes. */
  writeWhenPossible(writer: Unparser, size: HoleSize, location: SchemaLocation): boolean {
    const { written } = this.output;
    if (this.tryNow(writer)) return true;
    this.output.retract(written);
    this.writeLater(writer, size, location);
    return false;
  }

  writeLater(writer: Unparser, size: HoleSize, location: SchemaLocation): void {
    const hole = this.output.leaveHole(size);
    this.suspend(({ output }) => output.fillHole(hole, () => writer(this)), location);
  }

  suspend(task: Unparser, location: SchemaLocation): void {
    this.suspensions.push({ surroundings: this.surroundings(), task, location, awaited: '' });
  }

  /** Called after an occurrence of an array that wrote something. */
  checkpoint(): void {
    const { output } = this;
    if (this.suspensions.length > 0 && output.written >= this.retryAt) {
      this.retry();
      // What waits for the end of a long array is tried ever more rarely.
      this.retryAt = output.written + RETRY_INTERVAL_BITS * Math.max(1, this.suspensions.length / 16);
    }
    output.flush();
  }

  finish(): void {
    this.retry();
    this.isFinishing = true;
    this.retry();
    const [stuck] = this.suspensions;
    if (!stuck) return;
    const waits = this.suspensions
      .slice(0, 5)
      .map(({ surroundings, awaited }) => `${surroundings.node.path} waits for ${awaited}`);
    this.node = stuck.surroundings.node;
    schemaError('circular-calculation', `The calculations wait for one another: ${waits.join('; ')}.`, stuck.location);
  }

  /** Goes through the suspensions again and again, as one may unblock another. */
  private retry(): void {
    for (let pass = 0, mayProgress = true; mayProgress; pass++) {
      const due = this.suspensions;
      this.suspensions = [];
      mayProgress = false;
      for (const suspension of due) {
        const isEarly = pass < (this.usualPasses.get(suspension.location) ?? 0);
        const isDone = !isEarly && this.resume(suspension);
        if (isDone) this.usualPasses.set(suspension.location, Math.min(pass, MAX_USUAL_PASS));
        else this.suspensions.push(suspension);
        mayProgress ||= isDone || isEarly;
      }
    }
  }

  private resume(suspension: Suspension): boolean {
    try {
      this.within(suspension.surroundings, suspension.task);
      return true;
    } catch (error) {
      if (!(error instanceof NotYet)) throw error;
      suspension.awaited = error.awaited;
      return false;
    }
  }

  private tryNow(task: Unparser): boolean {
    try {
      task(this);
      return true;
    } catch (error) {
      if (error instanceof NotYet) return false;
      throw error;
    }
  }

  private surroundings(): Surroundings {
    return { node: this.node, scope: this.scope, variables: this.variables, output: this.output, box: this.box };
  }

  private adopt({ node, scope, variables, output, box }: Surroundings): void {
    this.box = box;
    this.node = node;
    this.scope = scope;
    this.variables = variables;
    this.output = output;
  }

  /** After a real fault the surroundings stay, so that the diagnostic names the right element. */
  private within<T>(surroundings: Surroundings, task: (state: UnparseState) => T): T {
    const current = this.surroundings();
    this.adopt(surroundings);
    try {
      const result = task(this);
      this.adopt(current);
      return result;
    } catch (error) {
      if (error instanceof NotYet) this.adopt(current);
      throw error;
    }
  }

  /** What is left of the enclosing box, if it has a constant length. */
  restOfBox(): number | undefined {
    if (!this.box) return undefined;
    const used = distance(this.box.start, this.output.mark());
    if (used === undefined) throw new NotYet('the length of what stands before it');
    return this.box.bits - used;
  }

  private awaitChildren(parent: Instance, declaration: ElementTerm): void {
    if (parent.endBit === OPEN && parent.settledSlots <= declaration.slot)
      throw new NotYet(`element ${declaration.name}`);
  }

  override child(parent: ElementNode, declaration: ElementInfo, index: number): ElementNode | undefined {
    const child = super.child(parent, declaration, index);
    if (!child) this.awaitChildren(parent as Instance, declaration as ElementTerm);
    return child;
  }

  override count(parent: ElementNode, declaration: ElementInfo): number {
    const count = super.count(parent, declaration);
    if (count === 0 || (declaration as ElementTerm).occursCountKind)
      this.awaitChildren(parent as Instance, declaration as ElementTerm);
    return count;
  }

  override valueOf(node: ElementNode): Value {
    const instance = node as Instance;
    if (instance.calculation) {
      instance.value = instance.calculation();
      instance.calculation = undefined;
    }
    return super.valueOf(node);
  }

  lookAhead(): never {
    throw new ExpressionError('schema', 'lookAhead cannot be used while unparsing.');
  }

  bitPosition(): number {
    throw new ExpressionError('schema', 'The position in the data cannot be used while unparsing.');
  }

  protected bitsOf(extent: Extent | undefined, node: Instance): number {
    const bits = extent?.bits ?? (extent?.from && extent.to && distance(extent.from, extent.to));
    if (bits === undefined) throw new NotYet(`the length of ${node.declaration.name}`);
    return bits;
  }

  protected beforeChange(): void {
    // Unparsing never goes back.
  }

  protected valueless({ name }: Variable): never {
    if (this.isFinishing) throw new ExpressionError('schema', `Variable ${name} has not been set and has no default.`);
    throw new NotYet(`variable ${name}`);
  }
}

export function unparseError(location: SchemaLocation, id: string, message: string): never {
  throw new ProcessingError(id, message, location);
}

/** Runs unparsers one after another, leaving out the absent ones. */
export function inOrder(...unparsers: (Unparser | undefined)[]): Unparser | undefined {
  const present = unparsers.filter((unparser) => unparser !== undefined);
  if (present.length <= 1) return present[0];
  return (state) => {
    for (let at = 0; at < present.length; at++) present[at](state);
  };
}
