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
