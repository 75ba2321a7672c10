import { once } from 'node:events';

/** @typedef {{ name: string, pid: number, tid: number, dur?: number, tdur?: number, args: { name?: string } }} TraceEvent */

/**
 * The longest task of the page's thread during an action, by the clock and in processor time, in milliseconds.
 * @param {import('./window.mjs').Window} window
 * @param {() => Promise<void>} action
 * @returns {Promise<{ clock: number, processor: number }>}
 */
export async function longestTask({ devTools }, action) {
  /** @type {TraceEvent[][]} */
  const batches = [];
  /** @type {(data: { value: TraceEvent[] }) => void} */
  const collect = ({ value }) => void batches.push(value);
  devTools.on('Tracing.dataCollected', collect);
  await devTools.send('Tracing.start', {
    traceConfig: { includedCategories: ['disabled-by-default-devtools.timeline'], excludedCategories: ['*'] },
  });
  await action();
  await Promise.all([once(devTools, 'Tracing.tracingComplete'), devTools.send('Tracing.end')]);
  devTools.off('Tracing.dataCollected', collect);

  const events = batches.flat();
  const pages = events.filter(({ name, args }) => name === 'thread_name' && args.name === 'CrRendererMain');
  const tasks = events.filter(
    ({ name, pid, tid }) => name === 'RunTask' && pages.some((page) => page.pid === pid && page.tid === tid),
  );
  if (tasks.length === 0) throw new Error('The trace holds no task of the page.');
  return {
    clock: tasks.reduce((longest, { dur = 0 }) => Math.max(longest, dur), 0) / 1000,
    processor: tasks.reduce((longest, { tdur = 0 }) => Math.max(longest, tdur), 0) / 1000,
  };
}
