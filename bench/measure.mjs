import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../build/project.mjs';

export const MEGABYTE = 1e6;
export const CLI = join(ROOT, 'dist/cli/tagwright.cjs');
export const REPORT_MEMORY = ['--require', join(ROOT, 'bench/peak-memory.cjs')];

/** @type {(format: string) => string} */
export const schemaOf = (format) => join(ROOT, 'bench/formats', `${format}.dfdl.xsd`);

/** @typedef {{ seconds: number, megabytes: number }} Cost */

/**
 * Runs Node with some arguments, from start to exit.
 * @param {string[]} args
 * @param {{ output?: string, cwd?: string, withMemory?: boolean }} options
 * @returns {Cost}
 */
export function run(args, { output = devNull, cwd, withMemory = true } = {}) {
  const fd = openSync(output, 'w');
  const start = performance.now();
  const child = spawnSync(process.execPath, [...(withMemory ? REPORT_MEMORY : []), ...args], {
    cwd,
    stdio: ['ignore', fd, 'pipe', 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(fd);
  if (child.status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${child.stderr}`);
  return { seconds, megabytes: (Number(child.output[3]) * 1024) / MEGABYTE };
}

/** @type {(values: number[]) => number} */
export function median(values) {
  return [...values].sort((left, right) => left - right)[values.length >> 1];
}

/**
 * Runs contenders in turns, so that a drift in the machine's speed touches them alike. Each one's ratio is the median
 * of its time over the first contender's in the same round.
 * @param {string[][]} contenders
 * @param {number} rounds
 * @param {{ withMemory?: boolean }} options
 * @returns {(Cost & { ratio: number })[]}
 */
export function inTurns(contenders, rounds, options = {}) {
  const results = Array.from({ length: rounds }, () => contenders.map((args) => run(args, options)));
  return contenders.map((_, index) => ({
    seconds: median(results.map((round) => round[index].seconds)),
    megabytes: Math.max(...results.map((round) => round[index].megabytes)),
    ratio: median(results.map((round) => round[index].seconds / round[0].seconds)),
  }));
}

/** @type {(file: string) => string} */
function digest(file) {
  const hash = createHash('sha1');
  const buffer = Buffer.allocUnsafe(MEGABYTE);
  const fd = openSync(file, 'r');
  for (let count = readSync(fd, buffer); count > 0; count = readSync(fd, buffer))
    hash.update(buffer.subarray(0, count));
  closeSync(fd);
  return hash.digest('hex');
}

/** @type {(expected: string, actual: string, what: string) => void} */
export function expectSameFile(expected, actual, what) {
  if (digest(expected) !== digest(actual)) throw new Error(`${what} is not the same as expected.`);
}

/**
 * Prints a figure, and how it stands against its upper limit or its least, if it has one.
 * @param {string} what
 * @param {number} value
 * @param {string} unit
 * @param {{ limit?: number, least?: number, note?: string }} details
 * @returns {void}
 */
export function report(what, value, unit, { limit, least, note = '' } = {}) {
  const figure = `${value.toFixed(value < 20 ? 2 : 0)} ${unit}`;
  let verdict = '';
  if (limit !== undefined) verdict = `${value <= limit ? 'within' : 'OVER'} ${limit}`;
  if (least !== undefined) verdict = `${value >= least ? 'above' : 'UNDER'} ${least}`;
  console.log(`  ${what.padEnd(56)}${figure.padEnd(13)}${verdict.padEnd(13)}${note}`.trimEnd());
}

/** @type {(cost: Cost) => string} */
export const describeCost = ({ seconds, megabytes }) =>
  `${seconds.toFixed(2)} s${megabytes ? `, ${megabytes.toFixed(0)} MB` : ''}`;
