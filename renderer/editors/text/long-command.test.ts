// @vitest-environment jsdom
import { expect, test, vi } from 'vitest';
import { statusMessage, tasks } from '../../shell/activity';
import { builtInVocabularies } from '../markup';
import { editor } from '../markup/testing/editor';
import { formatDocument } from './format-document';
import { runLongCommand } from './long-command';

const xml = { vocabulary: builtInVocabularies.xml };

function* endless() {
  for (;;) yield 0.25;
}

test('formatting keeps the caret', async () => {
  const box = editor('<a><b|/></a>', xml);
  await formatDocument(box.view);
  expect(box.marked).toBe('<a>\n  <b|/>\n</a>');
});

test.each([
  ['Stopped, because the text changed', ({ type }) => type('x')],
  ['Stopped, because the caret moved', ({ view }) => view.dispatch({ selection: { anchor: 1 } })],
  ['Cancelled', () => tasks.value[0].cancel()],
])('long work shows its progress, and ends with "%s"', async (message, interrupt) => {
  const [box, finish] = [editor('|a', xml), vi.fn()];
  const running = runLongCommand(box.view, 'Counting', endless, finish);
  await expect.poll(() => tasks.value.map(({ label }) => label), { timeout: 30_000 }).toEqual(['Counting: 25%']);
  interrupt(box);
  await running;
  expect([statusMessage.value, finish.mock.calls]).toEqual([message, []]);
  await expect.poll(() => tasks.value).toEqual([]);
});

test('a second command in an editor ends the first', async () => {
  const [box, finish] = [editor('|<a/>', xml), vi.fn()];
  await Promise.all([runLongCommand(box.view, 'Counting', endless, finish), formatDocument(box.view)]);
  expect([statusMessage.value, finish.mock.calls]).toEqual(['It is formatted already', []]);
});
