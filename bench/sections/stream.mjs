import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { RECORDS, seededRandom } from '../formats/generate.mjs';
import { CLI, MEGABYTE, median, REPORT_MEMORY, report, schemaOf } from '../measure.mjs';

const random = seededRandom();
const BATCH_MESSAGES = 1000;
const BATCH = Buffer.concat(Array.from({ length: BATCH_MESSAGES }, (_, index) => RECORDS.frames(random, index)));

/** @returns {import('node:child_process').ChildProcessWithoutNullStreams} */
function start() {
  const args = [...REPORT_MEMORY, CLI, 'parse', '--stream', '-s', schemaOf('frames'), '-r', 'frame'];
  return spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'pipe', 'pipe'] });
}

/**
 * Each message is sent only once the one before it has been answered, with the pipe left open.
 * @returns {Promise<number>}
 */
async function answerMilliseconds() {
  const child = start();
  const delays = [];
  for (let index = 0; index < 200; index++) {
    const sent = performance.now();
    child.stdin.write(RECORDS.frames(random, index));
    await once(child.stdout, 'data', { signal: AbortSignal.timeout(10_000) });
    delays.push(performance.now() - sent);
  }
  child.stdin.end();
  await once(child, 'close');
  return median(delays);
}

/** @type {(messages: number) => Promise<number>} */
async function peakMegabytes(messages) {
  const child = start();
  const memory = text(/** @type {import('node:stream').Readable} */ (child.stdio[3]));
  child.stdout.resume();
  for (let sent = 0; sent < messages; sent += BATCH_MESSAGES)
    if (!child.stdin.write(BATCH)) await once(child.stdin, 'drain');
  child.stdin.end();
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error('The stream was not parsed.');
  return (Number(await memory) * 1024) / MEGABYTE;
}

/** @returns {Promise<number>} */
async function bytesTakenWhileUnread() {
  const child = start();
  let taken = 0;
  const isDrained = () => Promise.race([once(child.stdin, 'drain').then(() => true), sleep(2000, false)]);
  while (taken < 100 * MEGABYTE && (child.stdin.write(BATCH) || (await isDrained()))) taken += BATCH.length;
  child.stdout.resume();
  child.stdin.end();
  await once(child, 'close');
  return taken;
}

/** @returns {Promise<void>} */
export async function measure() {
  report('from a message to its result, pipe still open', await answerMilliseconds(), 'ms');
  report('memory after 200,000 messages', await peakMegabytes(200_000), 'MB', { limit: 256 });
  report('memory after 2,000,000 messages', await peakMegabytes(2_000_000), 'MB', { limit: 256 });
  report('input taken, of 100 MB, while nobody reads the output', (await bytesTakenWhileUnread()) / MEGABYTE, 'MB');
}
