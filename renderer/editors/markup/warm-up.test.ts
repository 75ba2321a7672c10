// @vitest-environment jsdom
import { expect, test, vi } from 'vitest';
import { xmlVocabulary } from '../../../shared/vocabulary/xml';
import { editor } from './testing/editor';

test('the vocabulary is asked once, about the place where the caret comes to rest', async () => {
  const children = vi.fn((_position) => []);
  const { view } = editor('|<a><b/></a>', { vocabulary: { ...xmlVocabulary, children } });
  for (const anchor of [3, 7]) view.dispatch({ selection: { anchor } });
  await expect
    .poll(() => children.mock.calls, { timeout: 30_000 })
    .toMatchObject([[{ parent: { name: 'a' }, previous: { name: 'b' } }]]);
});
