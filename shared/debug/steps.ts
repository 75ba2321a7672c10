/** A line of a schema file, counted from 1. */
export interface SchemaLine {
  readonly file: string;
  readonly line: number;
}

/** `note` is the output of `dfdlx:trace`, and `end` is the outcome of the whole run. */
export type StepKind = 'enter' | 'done' | 'fail' | 'backtrack' | 'note' | 'end';

/** One line of a trace, and one place where the debugger can stop. */
export interface Step extends SchemaLine {
  /** From 1. */
  readonly number: number;
  readonly kind: StepKind;
  readonly depth: number;
  /** Bits from the start of the data, or of a layer's decoded data. */
  readonly position: number;
  readonly text: string;
}

export const MOVES = ['into', 'over', 'out', 'continue', 'back', 'reverse'] as const;

/** `reverse` goes back to a breakpoint as `continue` goes on to one. A number goes to that step. */
export type Move = (typeof MOVES)[number] | number;

/** An element of the infoset so far. */
export interface StopNode {
  readonly label: string;
  readonly value?: string;
  /** Whether the run is inside it. */
  readonly isOpen?: boolean;
  readonly isHidden?: boolean;
  readonly children: readonly StopNode[];
}

export interface StopVariable {
  readonly name: string;
  readonly value: string | undefined;
  readonly state: 'default' | 'set' | 'read';
}

/** What the run goes back to if the attempt at a term fails. */
export interface Uncertainty extends SchemaLine {
  readonly label: string;
  readonly position: number;
}

/** The data around a stop. */
export interface DataExcerpt {
  readonly firstByte: number;
  readonly bytes: Uint8Array;
  /** The bits that the step has taken, which are none at the start of a term. */
  readonly from: number;
  readonly to: number;
  readonly isInLayer: boolean;
}

/** All that the debugger shows at a step. */
export interface Stop {
  readonly step: Step;
  readonly path: string;
  readonly data: DataExcerpt;
  readonly infoset: StopNode | undefined;
  readonly variables: readonly StopVariable[];
  /** The innermost first. */
  readonly uncertainties: readonly Uncertainty[];
}

export type Evaluation = { readonly value: string } | { readonly error: string };

/** Such as `12`, or `12.3` for three bits into that byte. */
export function formatPosition(bits: number): string {
  return bits % 8 === 0 ? String(bits / 8) : `${Math.floor(bits / 8)}.${bits % 8}`;
}

export function formatSchemaLine({ file, line }: SchemaLine): string {
  return `${file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)}:${line}`;
}

/** A line of `--trace`. */
export function formatStep(step: Step): string {
  const place = `${String(step.number).padStart(5)}  @${formatPosition(step.position).padEnd(7)}`;
  return `${place} ${'  '.repeat(step.depth)}${step.text}  (${formatSchemaLine(step)})`;
}
