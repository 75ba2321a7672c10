import type { DataExcerpt, Stop, StopNode, StopVariable, Uncertainty } from '../../../shared/debug/steps';
import { type Instance, Occurrences, OPEN, type Slot } from '../infoset/instance';
import { ParseState } from '../parse/state';
import type { Run } from '../run/run';
import { formatLexical } from '../values/lexical';
import { describeValue, labelOf, type StepEvent, toStep } from './events';

/** A stop costs the same in a file of any size: it holds only the latest occurrences, and the data nearby. */
const SHOWN_OCCURRENCES = 100;
const SHOWN_ELEMENTS = 10_000;
const BYTES_BEFORE = 256;
const BYTES_AFTER = 256;

/** Describes a run that stands still at a step. `data` is what is parsed, or what the unparse will have written. */
export function describeStop(event: StepEvent, data: Uint8Array): Stop {
  const { run, root, node, kind, term } = event;
  const step = toStep(event);
  const isAhead = kind === 'enter' && term.kind === 'element';
  return {
    step,
    path: isAhead ? `${node?.path ?? ''}/${step.text}` : (node?.path ?? ''),
    data: excerptOf(event, data),
    infoset: root && describeElement(root, { left: SHOWN_ELEMENTS }),
    variables: run ? variablesOf(run) : [],
    uncertainties: run instanceof ParseState && kind !== 'end' ? uncertaintiesOf(run, event) : [],
  };
}

function excerptOf({ run, start, position }: StepEvent, data: Uint8Array): DataExcerpt {
  const source = run instanceof ParseState ? run.input.bytes : data;
  const isInLayer = source.buffer !== data.buffer || source.byteOffset !== data.byteOffset;
  const byte = Math.floor(position / 8);
  const firstByte = Math.max(0, byte - (byte % 16) - BYTES_BEFORE);
  // A copy, because a view would take all of the data with it to another thread.
  const bytes = Uint8Array.from(source.subarray(firstByte, byte + BYTES_AFTER));
  return { firstByte, bytes, from: Math.min(start, position), to: position, isInLayer };
}

function describeElement(node: Instance, budget: { left: number }): StopNode {
  const { name, isArray, hidden } = node.declaration;
  budget.left--;
  // From the last child back, so that the budget goes to what is nearest the stop.
  const children = [...(node.slots ?? [])].reverse().flatMap((slot) => describeSlot(slot, budget));
  return {
    label: isArray ? `${name}[${node.index}]` : name,
    value: describeValue(node),
    isOpen: node.endBit === OPEN,
    isHidden: hidden,
    children: children.reverse(),
  };
}

/** The last occurrence first. */
function describeSlot(slot: Slot, budget: { left: number }): StopNode[] {
  if (!(slot instanceof Occurrences)) return slot ? [describeElement(slot, budget)] : [];
  const shown: StopNode[] = [];
  for (const item of slot.items.slice(-SHOWN_OCCURRENCES).reverse()) {
    if (budget.left > 0) shown.push(describeElement(item, budget));
  }
  const earlier = slot.count - shown.length;
  return earlier === 0 ? shown : [...shown, { label: `${slot.declaration.name}[1–${earlier}] …`, children: [] }];
}

/** The schema's own variables come before the four that DFDL defines. */
function variablesOf({ compilation, variables }: Run): StopVariable[] {
  const described = compilation.variables.all.map(({ name, type, index, node }): StopVariable => {
    const { value, wasRead, wasSet } = variables[index];
    return {
      name: node.location.file.endsWith('predefined-variables.xsd') ? `dfdl:${name}` : name,
      value: value === undefined ? undefined : formatLexical(type, value),
      state: wasSet ? 'set' : wasRead ? 'read' : 'default',
    };
  });
  return described.sort((a, b) => Number(a.name.startsWith('dfdl:')) - Number(b.name.startsWith('dfdl:')));
}

function uncertaintiesOf(state: ParseState, { position, kind }: StepEvent): Uncertainty[] {
  const open: Uncertainty[] = [];
  for (let mark = state.uncertainty; mark; mark = mark.outer) {
    const { file, line } = mark.term.location;
    // A backtrack is told once the next attempt has been marked, which is not open yet as the user sees it.
    const isNextAttempt = kind === 'backtrack' && mark.node === state.node && mark.position >= position;
    if (!mark.isResolved && !isNextAttempt)
      open.push({ label: labelOf(mark.term), file, line, position: mark.position });
  }
  return open;
}
