import { signal } from '@preact/signals';
import type { CaseInfo, CaseResult } from '../../shared/debug/tests';

export type CaseState = 'untried' | 'running' | 'passed' | 'failed' | 'skipped' | 'known-bug';

export const results = signal<ReadonlyMap<string, CaseResult>>(new Map());
export const awaited = signal<ReadonlySet<string>>(new Set());

const ICONS: Readonly<Record<Exclude<CaseState, 'untried'>, string>> = {
  running: 'history',
  passed: 'pass',
  failed: 'error',
  skipped: 'debug-step-over',
  'known-bug': 'bug',
};

export const STATE_LABELS: Readonly<Record<CaseState, string>> = {
  untried: 'not run',
  running: 'running',
  passed: 'passed',
  failed: 'failed',
  skipped: 'skipped',
  'known-bug': 'known bug',
};

/** The name is part of it, so that a result does not pass to the case that takes this one's place in the file. */
export function keyOf({ file, index, name }: CaseInfo): string {
  return `${file}\0${index}\0${name}`;
}

export function stateOf(info: CaseInfo): CaseState {
  if (awaited.value.has(keyOf(info))) return 'running';
  const result = results.value.get(keyOf(info));
  return result?.outcome === 'skipped' && result.knownBug !== undefined ? 'known-bug' : (result?.outcome ?? 'untried');
}

/** What a group of cases shows: the state that most needs attention. */
export function stateOfAll(cases: readonly CaseInfo[]): CaseState {
  const states = new Set(cases.map(stateOf));
  const order: CaseState[] = ['running', 'failed', 'untried', 'passed', 'known-bug', 'skipped'];
  return order.find((state) => states.has(state)) ?? 'untried';
}

export function iconOf(state: CaseState, untried = 'circle-large'): string {
  return state === 'untried' ? untried : ICONS[state];
}
