import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { WorkerLane } from './worker-lane';

const SCRIPT = `
  const { parentPort, threadId } = require('node:worker_threads');
  parentPort.on('message', ({ name, piece }) => {
    if (piece) return parentPort.postMessage({ piece });
    parentPort.postMessage({ progress: name });
    if (name === 'die') process.exit(1);
    if (name === 'throw') throw new Error('boom');
    while (name === 'spin');
    parentPort.postMessage({ reply: { ok: true, value: threadId } });
  });`;

const laneWith = (options = {}) => new WorkerLane(() => new Worker(SCRIPT, { eval: true }), options);
const call = (name) => ({ name, input: undefined });

test.each(['die', 'throw'])('a worker that is told to %s is replaced, and the queue goes on', async (name) => {
  const lane = laneWith();
  const [before, failed, after] = await Promise.all(['id', name, 'id'].map((each) => lane.run(call(each))));
  expect(failed).toMatchObject({ ok: false, failure: { kind: 'worker-stopped' } });
  expect(after.ok).toBe(true);
  expect(after.value).not.toBe(before.value);
});

test('pieces reach the worker in order and ahead of their call, and come back with its reply alone', async () => {
  const lane = laneWith();
  const pieces = () => ['a', new Uint8Array([1]), 'c'].map((data) => ({ data }));
  const replies = await Promise.all([lane.run({ ...call('id'), pieces: pieces() }), lane.run(call('id'))]);
  expect(replies.map((reply) => reply.pieces)).toEqual([pieces(), []]);
});

test('a stuck worker is stopped at the time limit', async () => {
  const { failure } = await laneWith({ timeLimitMs: 50 }).run(call('spin'));
  expect(failure.message).toContain('no answer');
});

test('cancelling stops a request that would never end', async () => {
  const lane = laneWith({ cancelGraceMs: 0 });
  const controller = new AbortController();
  const reply = await lane.run(call('spin'), { signal: controller.signal, onProgress: () => controller.abort() });
  expect(reply.failure.kind).toBe('cancelled');
  expect((await lane.run(call('id'))).ok).toBe(true);
});

test('without a grace period a running request finishes, and only a waiting one is dropped', async () => {
  const lane = laneWith();
  const controller = new AbortController();
  const replies = ['id', 'spin'].map((name) => lane.run(call(name), { signal: controller.signal }));
  controller.abort();
  expect((await Promise.all(replies)).map(({ ok }) => ok)).toEqual([true, false]);
  expect((await lane.run(call('id'))).ok).toBe(true);
});
