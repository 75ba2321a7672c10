import type { App } from './app';
import { expect, resx, test } from './fixture';

/** Types as an input method does: a draft that changes, and at last the text that replaces it. */
async function inputMethod(app: App) {
  const session = await app.page.context().newCDPSession(app.page);
  return {
    draft: (text: string) =>
      session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
    commit: (text: string) => session.send('Input.insertText', { text }),
    /** A key that the input method takes for itself, of which the page is still told. */
    key: (key: string) =>
      session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 }),
  };
}

test('an input method composes in the cell and in a document, while the checks run', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.resx', resx({ greeting: '<b>' })));
  const ime = await inputMethod(app);
  await expect(app.problems).toHaveCount(1);
  await app.grid.focus();
  await ime.key('Process');
  await expect(app.cellEditor).toBeFocused();
  await ime.draft('に');
  await expect(app.page.getByRole('tree', { name: 'Infoset' })).toContainText('に');
  await ime.draft('にほん');
  await app.expectText('<b>にほん');
  await ime.key('Enter');
  await ime.commit('日本');
  await app.expectText('<b>日本', app.cellEditor);
  await ime.draft('ご');
  await ime.key('Escape');
  await ime.draft('');
  await app.expectText('<b>日本', app.cellEditor);
  await app.save();
  expect(folder.read('a.resx')).toBe(resx({ greeting: '<b>日本' }));

  await app.open(folder.write('a.html', '<p title=""></p>'));
  await app.press('End', ...Array('</p>'.length).fill('ArrowLeft'));
  await ime.draft('ㅎ');
  await expect(app.page.getByRole('tree', { name: 'Infoset' })).toContainText('ㅎ');
  await ime.draft('하');
  await ime.commit('한');
  await app.expectText('<p title="">한</p>');
  await app.press('Mod+z');
  await app.expectText('<p title=""></p>');

  await app.pane('Properties').getByLabel('title', { exact: true }).focus();
  await ime.draft('ni');
  await ime.draft('ni hao');
  await ime.commit('你好');
  await app.expectText('<p title="你好"></p>');
});
