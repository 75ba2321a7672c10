import type { Step, StepKind } from '../../../shared/debug/steps';
import type { Instance } from '../infoset/instance';
import { textOf } from '../infoset/tree';
import type { Term } from '../plan/term';
import { quote } from '../run/errors';
import type { Run } from '../run/run';

/** A step as it happens. Its objects are the run's own, and hold only while the run stands still. */
export interface StepEvent {
  readonly number: number;
  readonly kind: StepKind;
  readonly depth: number;
  readonly term: Term;
  /** Absent only where the run could not start. */
  readonly run: Run | undefined;
  readonly root: Instance | undefined;
  /** The element that has ended, or else the one around the term. */
  readonly node: Instance | undefined;
  /** Where the term began. */
  readonly start: number;
  readonly position: number;
  /** The reason for a failure, a note's text or the outcome. Most are never read, and so are never made. */
  readonly detail: (() => string) | undefined;
}

/** It may throw, to leave the run where it is. */
export type StepListener = (event: StepEvent) => void;

export function labelOf(term: Term): string {
  return term.kind === 'element' ? term.name : `(${term.kind})`;
}

export function describeValue(node: Instance): string | undefined {
  if (node.nil) return 'nil';
  const text = textOf(node);
  return text !== undefined && (node.declaration.primitive === 'string' || text.length > 40) ? quote(text) : text;
}

export function toStep(event: StepEvent): Step {
  const { number, kind, depth, position, term } = event;
  return { number, kind, depth, position, file: term.location.file, line: term.location.line, text: textFor(event) };
}

function textFor({ kind, term, node, detail }: StepEvent): string {
  const said = detail?.().replace(/\s*\n\s*/g, ' ');
  if (kind === 'note' || kind === 'end') return said ?? '';
  const reason = said === undefined ? '' : `: ${said}`;
  if (kind === 'backtrack') return `backtrack from ${labelOf(term)}${reason}`;
  const isIndexed = term.kind === 'element' && term.isArray && node !== undefined;
  const label = labelOf(term) + (isIndexed ? `[${kind === 'enter' ? node.count(term) + 1 : node.index}]` : '');
  if (kind === 'enter') return label;
  if (kind === 'fail') return `${label} failed${reason}`;
  const value = term.kind === 'element' && node ? describeValue(node) : undefined;
  return value === undefined ? `end ${label}` : `${label} = ${value}`;
}
