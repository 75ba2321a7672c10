import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { markupText } from './markup-text';

const { signal } = new AbortController();
const LONG = '<a>1</a>\n'.repeat(100_000);

test.each([
  ['empty', ''],
  ['many lines', LONG],
  ['one line', 'x'.repeat(600_000)],
  ['a line end at every cut', `x${'\r\n'.repeat(300_000)}`],
])('the text is what the editor would make in one go: %s', async (_name, xml) => {
  expect((await markupText(xml, undefined, signal)).eq(EditorState.create({ doc: xml }).doc)).toBe(true);
});

test('a known text is kept only if it is the same to its end', async () => {
  const known = await markupText(LONG, undefined, signal);
  expect((await markupText(LONG, known, signal)) === known).toBe(true);
  const changed = `${LONG.slice(0, -6)}2</a>\n`;
  expect(String(await markupText(changed, known, signal)) === changed).toBe(true);
});

test('it stops when it is overtaken', async () => {
  const controller = new AbortController();
  const text = markupText(LONG, undefined, controller.signal);
  controller.abort();
  await expect(text).rejects.toThrow(/abort/);
});
