// @vitest-environment jsdom
import { currentCompletions } from '@codemirror/autocomplete';
import { expect, test, vi } from 'vitest';
import { finish } from '../../../shared/markup/testing/work';
import { findPartner } from './commands';
import { builtInVocabularies } from './index';
import { isWithinReach } from './scan-ahead';
import { markupState } from './state';
import { editor } from './testing/editor';

const SLOW = { timeout: 30_000 };
const html = { vocabulary: builtInVocabularies.html };
const ITEMS = '<li>Some <b>text</b></li>\n'.repeat(60_000);
const scanned = ({ view }) => view.state.field(markupState).document.scannedLength;

test('after an edit, the rest of a long document is scanned in the next pause', async () => {
  const box = editor(`|${'<p>Some <b>text</b></p>\n'.repeat(10_000)}`, html);
  box.type('x');
  expect(scanned(box)).toBe(0);
  await vi.waitFor(() => expect(scanned(box)).toBeGreaterThan(190_000), SLOW);
});

test('far ahead of the scanner, keys do not wait for it and elements still close and rename', () => {
  const box = editor(`<ul>${ITEMS}|</ul>`, html);
  box.type('<li>a<em>');
  expect(box.marked.slice(-30)).toMatch(/<li>a<em>\|<\/em><\/li><\/ul>$/);
  box.view.dispatch({ selection: { anchor: box.view.state.selection.main.head - 1 } });
  box.type('bed');
  expect(box.marked.slice(-30)).toMatch(/<embed\|><\/embed>/);
  expect(isWithinReach(box.view.state)).toBe(false);
});

test('there the menu opens once the scanner has caught up, and knows of the first element', async () => {
  const box = editor(`<ul>${ITEMS}</|`, html);
  box.press(' ', { ctrlKey: true });
  await vi.waitFor(() => expect(currentCompletions(box.view.state).map(({ label }) => label)).toEqual(['</ul>']), SLOW);
});

test('a far partner is found by slices, and a near one without reading on', () => {
  const far = editor(`<u|l>${ITEMS}</ul>`, html);
  expect([...findPartner(far.view.state)].length).toBeGreaterThan(20);
  expect(finish(findPartner(far.view.state))).toBe(far.view.state.doc.length - 3);
  const near = editor(`<ul>${ITEMS.replace('li', 'l|i')}</ul>`, html);
  expect(finish(findPartner(near.view.state))).toBe('<ul><li>Some <b>text</b></'.length);
  expect(scanned(near)).toBeLessThan(100_000);
});

const ending = ({ view }) => view.state.sliceDoc(view.state.doc.length - 20);

test('renaming an element does not wait for a far end tag, which follows with the whole name', async () => {
  const box = editor(`<main|>${ITEMS}</main>`, html);
  box.type('-part');
  expect(ending(box)).toMatch(/<\/main>$/);
  await vi.waitFor(() => expect(ending(box)).toMatch(/<\/main-part>$/), SLOW);
  box.type('s');
  expect(ending(box)).toMatch(/<\/main-parts>$/);
});

test.each([
  ['the end tag is edited', (length) => ({ from: length - 11, insert: 'q' }), /<\/maqin><\/body>$/],
  ['the start tag is deleted', () => ({ from: 7, to: 14 }), /<\/main><\/body>$/],
])('a far end tag is not renamed if meanwhile %s', async (_, change, kept) => {
  const box = editor(`<body>\n<main|>${ITEMS}</main></body>`, html);
  box.type('x');
  box.view.dispatch({ changes: change(box.view.state.doc.length + 1) });
  // This search begins later and goes further, so the first is over when it is.
  box.view.dispatch({ selection: { anchor: 5 } });
  box.type('y');
  await vi.waitFor(() => expect(ending(box)).toMatch(/<\/bodyy>$/), SLOW);
  expect(ending(box).replace('bodyy', 'body')).toMatch(kept);
});

test('a long element that begins far ahead of the scanner is renamed too', async () => {
  const box = editor(`<div><ul>${ITEMS}</ul><main|>${ITEMS}</main></div>`, html);
  box.type('s');
  await vi.waitFor(() => expect(ending(box)).toMatch(/<\/mains><\/div>$/), SLOW);
});

test("renaming does not wait for the far end of a parent of the same name, which may claim the child's end tag", async () => {
  const box = editor(`<div><div|></div>${ITEMS}</div>`, html);
  const start = () => box.view.state.sliceDoc(0, 18);
  box.type('s');
  expect(start()).toBe('<div><divs></div><');
  await vi.waitFor(() => expect(start()).toBe('<div><divs></divs>'), SLOW);
});
