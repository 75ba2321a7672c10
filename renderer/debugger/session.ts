import { batch, computed, effect, signal } from '@preact/signals';
import type { Evaluation, Move, SchemaLine, Step, Stop } from '../../shared/debug/steps';
import type { DebugTarget } from '../../shared/ipc/debugging';
import { failureOf, request } from '../bridge';
import { showFailure } from '../dialogs/message';
import { runTask } from '../shell/activity';
import { turns } from '../workspace/in-turn';
import { onProjectLeft } from '../workspace/project-changes';
import { breakpoints } from './breakpoints';
import { closeDebugPanes, showDebugPanes } from './layout';
import { showLine } from './show-line';

/** Something to debug. Its target is made anew for each start, so that a restart takes in the latest edits. */
export interface Subject {
  readonly title: string;
  target(): DebugTarget | Promise<DebugTarget>;
}

interface Session {
  readonly subject: Subject;
  readonly stepCount: number;
  readonly schemaFiles: readonly string[];
}

export const session = signal<Session | undefined>(undefined);
export const stop = signal<Stop | undefined>(undefined);
export const isDebugging = computed(() => session.value !== undefined);
/** A schema has been edited since the start, so its lines may no longer be those that run. */
export const isOutdated = signal(false);
/** The breakpoints on lines where this run has no term. */
export const unreachable = signal<readonly SchemaLine[]>([]);

/** A step that is asked for before the last has arrived starts from where that one ends. */
const inTurn = turns();

/** Runs to the first breakpoint, or without any stops at the first step. A trace runs to the end. */
export function startDebugging(subject: Subject, { asTrace = false } = {}): Promise<void> {
  return work(`Running ${subject.title}…`, async (signal) => {
    const { stepCount, schemaFiles } = await request('debug.start', await subject.target(), { signal });
    const lines = breakpoints.value.filter(({ file }) => schemaFiles.includes(file));
    const move = asTrace ? stepCount : lines.length > 0 ? 'continue' : 'into';
    const first = await request('debug.move', { move, breakpoints: lines }, { signal });
    batch(() => {
      session.value = { subject, stepCount, schemaFiles };
      stop.value = first;
      isOutdated.value = false;
    });
    showDebugPanes();
    await showLine(first.step);
  });
}

export function move(how: Move): Promise<void> {
  return work('Running…', async (signal) => {
    if (!session.value) return;
    stop.value = await request('debug.move', { move: how, breakpoints: [...breakpoints.value] }, { signal });
    await showLine(stop.value.step);
  });
}

export function stopDebugging(): Promise<void> {
  running?.abort();
  return inTurn(endSession);
}

export function evaluate(expression: string): Promise<Evaluation> {
  return inTurn(() => request('debug.evaluate', expression)).catch((error) => ({ error: failureOf(error).message }));
}

/** Gives nothing if the debugger stops first. */
export function fetchTrace(first: number, limit: number, search: string): Promise<Step[] | undefined> {
  return inTurn(() => {
    running = new AbortController();
    return request('debug.trace', { first, limit, search }, { signal: running.signal });
  }).catch(() => undefined);
}

/** Keeps the session in step with the breakpoints and the project. */
export function followBreakpoints(): void {
  onProjectLeft(stopDebugging);
  effect(() => {
    const lines = [...breakpoints.value];
    const found = session.value ? request('debug.unreachable', lines).catch(() => []) : Promise.resolve([]);
    void found.then((answer) => {
      unreachable.value = session.peek() ? answer : [];
    });
  });
}

let running: AbortController | undefined;

/** Cancelling replaces the worker, so the session ends with it, as it does after a failure. */
function work(label: string, action: (signal: AbortSignal) => Promise<void>): Promise<void> {
  return inTurn(() =>
    runTask(label, async ({ signal }) => {
      const controller = new AbortController();
      signal.addEventListener('abort', () => controller.abort());
      running = controller;
      try {
        await action(controller.signal);
      } catch (error) {
        await endSession();
        void showFailure('Cannot debug', error);
      }
    }),
  );
}

async function endSession(): Promise<void> {
  if (!session.value) return;
  batch(() => {
    session.value = undefined;
    stop.value = undefined;
  });
  closeDebugPanes();
  await request('debug.stop', undefined);
}
