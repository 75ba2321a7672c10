// @vitest-environment jsdom
import { foldedRanges } from '@codemirror/language';
import { expect, test } from 'vitest';
import { builtInVocabularies } from '../markup';
import { editor } from '../markup/testing/editor';
import { scannedLayout } from '../text/scanned-layout';
import { folding } from './folding';

const TEXT = `|<list>\n${'<item>\n<b>text</b></item>\n'.repeat(60_000)}</list>`;
const open = (marked) => editor(marked, { vocabulary: builtInVocabularies.xml }, scannedLayout, folding);

function firstFold({ view }) {
  const { value, from, to } = foldedRanges(view.state).iter();
  return value && [from, to];
}

const foldLine = (box) => box.press('[', { ctrlKey: true, shiftKey: true });
const foldEverything = (box) => box.press('[', { ctrlKey: true, altKey: true });

test.each([foldLine, foldEverything])('%o does not wait for a far end, and folds up to it', async (fold) => {
  const box = open(TEXT);
  fold(box);
  expect(firstFold(box)).toBeNull();
  const content = ['<list>'.length, box.view.state.doc.length - '</list>'.length];
  await expect.poll(() => firstFold(box), { timeout: 30_000 }).toEqual(content);
});

test('a short element of a long text folds at once', () => {
  const box = open(TEXT.replace('|<list>\n', '<list>\n|'));
  foldLine(box);
  expect(box.view.state.sliceDoc(...firstFold(box))).toBe('\n<b>text</b>');
});
