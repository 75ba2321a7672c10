import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { SourceText } from '../source-text';
import { applyEdits } from '../string-edits';
import { readStringTable } from '../string-table';

export const STRING_FIXTURES = [
  'Strings.resx',
  'strings.xml',
  'messages.json',
  'messages.properties',
  'messages.po',
  'version1.xlf',
  'version2.xliff',
  'table.csv',
  'table.tsv',
];

export function fixture(name) {
  return readFileSync(join(import.meta.dirname, '..', 'fixtures', name), 'utf8');
}

/** A folder with these files, which is removed after the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'tagwright test ü-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function fileWith(name, content) {
  return join(folderWith({ [name]: content }), name);
}

export function tableOf(path, text = fixture(path)) {
  return readStringTable(new SourceText({ path, bytes: Buffer.from(text), encoding: 'utf-8' }));
}

export function valuesOf({ keys, entries }) {
  return Object.fromEntries(keys.map((key, index) => [key, entries[index].value]));
}

/** The file's text after some edits. */
export function edited(table, ...edits) {
  return applyEdits(table, edits).source.text;
}

export const set = (key, value) => ({ kind: 'set', key, value });
export const add = (key, value) => ({ kind: 'add', key, value });
export const rename = (key, newKey) => ({ kind: 'rename', key, newKey });
export const remove = (key) => ({ kind: 'delete', key });

export function faultOf(action) {
  try {
    action();
  } catch (error) {
    if (error.fault) return error.fault;
    throw error;
  }
  throw new Error('Expected a FileError.');
}
