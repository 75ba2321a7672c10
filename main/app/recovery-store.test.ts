import { randomUUID } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../documents/testing/files';
import { addCheckpointText, dropRecord, keepRecord, readRecords } from './recovery-store';

const id = randomUUID();
const textRecord = (checkpoint, insert) => ({
  id,
  file: { path: '/a.html' },
  content: { kind: 'text', checkpoint, changes: [{ from: 1, to: 1, insert }] },
});
const textsIn = (folder) => readRecords(folder).found.map(({ text }) => text);

test('version 1 opens, and dropping one record leaves the others', () => {
  const folder = folderWith();
  cpSync(join(import.meta.dirname, 'fixtures/recovery-version1'), folder, { recursive: true });
  const { found, notices } = readRecords(folder);
  expect(notices).toEqual([]);
  expect(found).toMatchObject([
    { text: '<p>Hello, wörld!</p>\n', record: { file: { path: '/absent/site/page.html' } } },
    { record: { content: { edits: ['delete', 'rename', 'set', 'add'].map((kind) => ({ kind })) } } },
    { record: { content: { project: { documents: ['/absent/site/page.html'] } } } },
  ]);
  dropRecord(folder, found[0].record.id);
  expect([readRecords(folder).found, readdirSync(folder).length]).toEqual([found.slice(1), 2]);
});

test('a text is stored once, and replaced by the next checkpoint', () => {
  const folder = join(folderWith(), 'recovery');
  const [first, second] = [randomUUID(), randomUUID()];
  for (const piece of 'ab') addCheckpointText(folder, { id, checkpoint: first }, piece);
  keepRecord(folder, textRecord(first, 'x'));
  keepRecord(folder, textRecord(first, 'xy'));
  addCheckpointText(folder, { id, checkpoint: second }, '\ufeff😀');
  addCheckpointText(folder, { id: randomUUID(), checkpoint: second }, 'never named by a record');
  expect(textsIn(folder)).toEqual(['axyb']);
  keepRecord(folder, textRecord(second, 'z'));
  expect([textsIn(folder), readdirSync(folder).length]).toEqual([['\ufeffz😀'], 2]);
  if (process.platform !== 'win32') expect(statSync(folder).mode & 0o077).toBe(0);
});

test('unknown fields survive being read and written', () => {
  const folder = folderWith();
  keepRecord(folder, { id, file: { path: '/a.resx' }, content: { kind: 'strings', edits: [] }, later: [1] });
  keepRecord(folder, readRecords(folder).found[0].record);
  expect(JSON.parse(readFileSync(join(folder, `${id}.json`), 'utf8'))).toMatchObject({ formatVersion: 1, later: [1] });
});

test.each([
  ['{"formatVersion":2}', 'a newer release'],
  ['{"formatVersion":1}', 'damaged'],
  ['{"formatVersion":', 'JSON'],
  [JSON.stringify({ formatVersion: 1, ...textRecord(id, 'its text is missing') }), 'no such file'],
])('%s is left alone, with the reason', (text, reason) => {
  const folder = folderWith({ [`${id}.json`]: text });
  expect(readRecords(folder)).toEqual({ found: [], notices: [expect.stringContaining(reason)] });
  expect(readFileSync(join(folder, `${id}.json`), 'utf8')).toBe(text);
});
