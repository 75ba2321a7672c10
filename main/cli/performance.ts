import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type MessagePort, Worker } from 'node:worker_threads';
import { type Diagnostic, isError } from '../dfdl/diagnostics';
import { loadEngine, report, startEngine } from './engine';
import type { RunFlags } from './flags';
import { print } from './output';
import { finishParse, parseOptions } from './parse';
import { clearProgress, showClock } from './progress';
import { FINE, INPUT_HAS_ERRORS } from './status';
import { checkUnparseFlags, unparseOne } from './unparse';

interface PerformanceFlags extends RunFlags {
  readonly number: number;
  readonly threads: number;
  readonly unparse?: boolean;
}

/** One thread's part of the runs: from `first`, in steps of the number of threads. */
export interface Share {
  readonly flags: PerformanceFlags;
  readonly files: readonly string[];
  readonly first: number;
}

interface Tally {
  inputBytes: number;
  failures: number;
  firstFailure?: readonly Diagnostic[];
}

export async function runPerformance(path: string, flags: PerformanceFlags): Promise<number> {
  if (flags.unparse) checkUnparseFlags(flags);
  const files = filesAt(path);
  // A fault in the schema is reported here, once, and not by every thread.
  await startEngine(flags);
  const workers = Array.from(
    { length: Math.min(flags.threads, flags.number) },
    (_, first) => new Worker(__filename, { workerData: { flags, files, first } satisfies Share }),
  );
  const nextMessages = (): Promise<Tally[]> =>
    Promise.all(workers.map(async (worker) => (await once(worker, 'message'))[0]));
  try {
    await nextMessages();
    showClock('Timing');
    const start = performance.now();
    for (const worker of workers) worker.postMessage('start');
    const tallies = await nextMessages();
    const seconds = (performance.now() - start) / 1000;
    clearProgress();
    return printFigures(flags, tallies, seconds);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

/** Compiles and reads first, so that only the processing is timed. */
export async function serveShare(port: MessagePort, { flags, files, first }: Share): Promise<void> {
  const engine = await loadEngine(flags);
  const inputs = files.slice(0, flags.number).map((file) => readFileSync(file));
  const discard = (): void => {};
  const options = parseOptions(engine, flags, discard);
  port.postMessage('ready');
  await once(port, 'message');

  const tally: Tally = { inputBytes: 0, failures: 0 };
  for (let run = first; run < flags.number; run += flags.threads) {
    const input = inputs[run % inputs.length];
    const diagnostics = flags.unparse
      ? (await unparseOne(engine, flags, input, discard)).diagnostics
      : await finishParse(engine, flags, engine.processor.parse(input, options), discard);
    tally.inputBytes += input.length;
    if (!diagnostics.some(isError)) continue;
    tally.failures++;
    tally.firstFailure ??= diagnostics;
  }
  port.postMessage(tally);
}

function filesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const files = readdirSync(path)
    .sort()
    .map((name) => join(path, name))
    .filter((file) => statSync(file).isFile());
  if (files.length === 0) throw new Error(`${path} has no files.`);
  return files;
}

function printFigures(flags: PerformanceFlags, tallies: readonly Tally[], seconds: number): number {
  const sum = (field: 'inputBytes' | 'failures'): number => tallies.reduce((total, tally) => total + tally[field], 0);
  report(tallies.find(({ firstFailure }) => firstFailure)?.firstFailure ?? []);
  print(`total ${flags.unparse ? 'unparse' : 'parse'} time (sec): ${seconds.toFixed(6)}`);
  print(`avg rate (files/sec): ${(flags.number / seconds).toFixed(2)}`);
  print(`avg rate (input MB/sec): ${(sum('inputBytes') / 1e6 / seconds).toFixed(2)}`);
  print(`failures: ${sum('failures')} of ${flags.number}`);
  return sum('failures') === 0 ? FINE : INPUT_HAS_ERRORS;
}
