import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Evaluation, Move, SchemaLine, Step, Stop } from '../../../shared/debug/steps';
import { formatSchemaLine } from '../../../shared/debug/steps';
import type { RunOptions } from '../api';
import type { CompiledProcessor } from '../processor';
import { TermIndex } from './breakpoints';
import { evaluateAt } from './evaluation';
import { type StepEvent, type StepListener, toStep } from './events';
import { SteppingProcessor } from './stepping-processor';
import { describeStop } from './stop';

/** Data to parse, or an infoset to unparse. */
export type Subject = { readonly bytes: Uint8Array; readonly bitLength?: number } | { readonly xml: string };

type Condition = (event: StepEvent) => boolean;

/** Thrown through the engine, which leaves the run's state as it is. */
class Halt {
  constructor(readonly event: StepEvent) {}
}

/**
 * A run under the debugger. The engine is deterministic, so every move runs it again from the start to the step that
 * is wanted: going back is then no different from going on, and nothing has to be recorded.
 */
export class DebugSession {
  readonly stepCount: number;
  private readonly terms: TermIndex;
  private readonly data: Uint8Array;
  /** Each run writes its BLOBs anew, so they go where they can be cleared away. */
  private readonly blobFolder: string | undefined;
  private stepping: SteppingProcessor;
  private listener: StepListener = () => {};
  /** Absent before the first move. */
  private current: StepEvent | undefined;

  constructor(
    private readonly processor: CompiledProcessor,
    private readonly subject: Subject,
    private readonly options: RunOptions = {},
  ) {
    this.terms = new TermIndex(processor.root);
    const hasBlobs = processor.root.compilation.elements.some(({ primitive }) => primitive === 'anyURI');
    this.blobFolder = hasBlobs ? mkdtempSync(join(tmpdir(), 'tagwright-blobs-')) : undefined;
    this.stepping = this.compile();
    this.data = 'xml' in subject ? processor.unparse(subject, options).bytes : subject.bytes;
    this.stepCount = this.runUntil(() => false).number;
  }

  /** Whether the root can reach anything that is written on the line. */
  canBreakAt(line: SchemaLine): boolean {
    return this.terms.termsAt(line).length > 0;
  }

  move(move: Move, breakpoints: readonly SchemaLine[] = []): Stop {
    const breaking = new Set(breakpoints.flatMap((line) => this.terms.termsAt(line)));
    this.current = this.runUntil(this.conditionFor(move, ({ kind, term }) => kind === 'enter' && breaking.has(term)));
    return describeStop(this.current, this.data);
  }

  evaluate(expression: string): Evaluation {
    const stop = this.current ?? this.runUntil(() => true);
    let needsLengths = false;
    const result = evaluateAt(stop, expression, () => {
      needsLengths = true;
    });
    if (!needsLengths) return result;
    // Lengths are kept only where an expression has asked for them, as this one now has.
    this.stepping = this.compile();
    this.current = this.runUntil(({ number }) => number >= stop.number);
    return evaluateAt(this.current, expression, () => {});
  }

  /** Up to `limit` steps from the one numbered `first`: all, or those whose text or place holds `search`. */
  trace(first: number, limit: number, search = ''): Step[] {
    const wanted = search.toLowerCase();
    const steps: Step[] = [];
    this.runUntil((event) => {
      if (event.number < first) return false;
      const step = toStep(event);
      if (!wanted || `${step.text} ${formatSchemaLine(step)}`.toLowerCase().includes(wanted)) steps.push(step);
      return steps.length >= limit;
    });
    return steps;
  }

  dispose(): void {
    if (this.blobFolder) rmSync(this.blobFolder, { recursive: true, force: true });
  }

  private conditionFor(move: Move, isBreakpoint: Condition): Condition {
    const { number: from = 0, depth: level = 0 } = this.current ?? {};
    const at =
      (wanted: number): Condition =>
      ({ number }) =>
        number >= wanted;
    const onTo =
      (isGoal: Condition): Condition =>
      (event) =>
        event.number > from && (isGoal(event) || isBreakpoint(event));
    if (typeof move === 'number') return at(move);
    switch (move) {
      case 'into':
        return at(from + 1);
      case 'back':
        return at(from - 1);
      case 'over':
        return onTo(({ kind, depth }) => depth < level || (depth === level && kind !== 'done'));
      case 'out':
        return onTo(({ depth }) => depth < level);
      case 'continue':
        return onTo(() => false);
      case 'reverse':
        return at(this.lastBefore(from, isBreakpoint));
    }
  }

  private lastBefore(end: number, isWanted: Condition): number {
    let last = 1;
    this.runUntil((event) => {
      if (event.number < end && isWanted(event)) last = event.number;
      return event.number >= end;
    });
    return last;
  }

  /** Runs from the start, and halts at the first step that meets the condition, or else at the last. */
  private runUntil(condition: Condition): StepEvent {
    const { stepping, subject, options, blobFolder } = this;
    this.listener = (event) => {
      if (condition(event) || event.kind === 'end') throw new Halt(event);
    };
    try {
      if ('xml' in subject) stepping.unparse(subject, options);
      else stepping.parse(subject.bytes, { ...options, blobFolder, bitLength: subject.bitLength });
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
      // An expression may call dfdlx:trace while the run stands still.
      this.listener = () => {};
      return error.event;
    }
    throw new Error('The run had no last step.');
  }

  private compile(): SteppingProcessor {
    return new SteppingProcessor(this.processor, (event) => this.listener(event));
  }
}
