import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { SettingsStore } from './settings-store';

function changeZoomIn(text) {
  const folder = mkdtempSync(join(tmpdir(), 'settings-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'settings.json');
  writeFileSync(file, text);
  const store = new SettingsStore(file);
  store.change({ zoom: 1 });
  store.flush();
  return { store, written: readFileSync(file, 'utf8') };
}

test('version 1 opens with every field', () => {
  const text = readFileSync(join(import.meta.dirname, 'fixtures/settings-version1.json'), 'utf8');
  const { formatVersion, ...fields } = JSON.parse(text);
  const { store } = changeZoomIn(text);
  expect([formatVersion, store.notice, store.current]).toEqual([1, undefined, fields]);
});

test('keeps unknown fields, and the good fields beside a bad one', () => {
  const stored = { formatVersion: 1, theme: 'dark', recent: 7, later: [1] };
  const { store, written } = changeZoomIn(JSON.stringify(stored));
  expect(store.current).toMatchObject({ theme: 'dark', recent: [], zoom: 1 });
  expect(JSON.parse(written)).toEqual({ ...stored, zoom: 1 });
});

test.each([
  ['{"formatVersion":2,"theme":"dark"}', 'newer release'],
  ['{"formatVersion":1,', 'cannot be read'],
  ['null', 'no format version'],
])('leaves %s alone, and says why', (text, reason) => {
  const { store, written } = changeZoomIn(text);
  expect(store.notice).toContain(reason);
  expect(store.current.theme).toBe('system');
  expect(written).toBe(text);
});
