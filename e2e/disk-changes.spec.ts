import { rmSync } from 'node:fs';
import { expect, resx, test } from './fixture';

test('a document follows its file, and with edits offers to compare, merge, reload or overwrite', async ({
  launch,
  folder,
}) => {
  const lines = (...ends: string[]) =>
    [ends[0], ...Array.from({ length: 20 }, (_, n) => `<p>${n}</p>`), ends[1]].join('\n');
  const app = await launch(folder.write('a.html', 'first'));
  await app.press('End');
  folder.write('a.html', lines('first', 'last'));
  await expect(app.editor).toContainText('last');
  await expect(app.activeTab).toHaveText('a.html');

  await app.type(' mine');
  folder.write('a.html', lines('first', 'last theirs'));
  await expect(app.document.getByRole('alert')).toContainText('changed on disk');
  await app.press('Mod+s');
  await expect(app.dialog).toContainText('Overwrite a.html?');
  await app.press('Enter');
  await expect(app.dialog.getByRole('textbox', { name: 'On disk' })).toContainText('last theirs');
  await expect(app.dialog.getByRole('textbox', { name: 'In the editor' })).toBeFocused();
  expect(await app.seriousAxeFaults()).toEqual([]);
  await app.press('Tab', 'Enter');
  await expect(app.editor).toContainText('theirs');
  await app.save();
  expect(folder.read('a.html')).toBe(lines('first mine', 'last theirs'));
  await expect(app.document.getByRole('alert')).toHaveCount(0);

  // Both change one line. What is overwritten is only ever what the user has seen.
  await app.type('1');
  folder.write('a.html', 'second');
  await app.document.getByRole('button', { name: 'Compare…' }).click();
  await expect(app.dialog.locator('.button')).toHaveText(['Reload', 'Overwrite', 'Cancel']);
  folder.write('a.html', 'third');
  await app.answer('Overwrite');
  await expect(app.dialog.getByRole('textbox', { name: 'On disk' })).toHaveText('third');
  await app.answer('Reload');
  await app.expectText('third');

  rmSync(folder.path('a.html'));
  await app.document.getByRole('button', { name: 'Save' }).click();
  await expect(app.document.getByRole('alert')).toHaveCount(0);
  expect(folder.read('a.html')).toBe('third');
});

test('a table and its project follow their files, and a table merges string by string', async ({ launch, folder }) => {
  folder.write('a.resx', resx({ A: 'a', B: 'b' }));
  const app = await launch(folder.write('P.twproj', '{ "formatVersion": 1, "documents": ["a.resx"] }'));
  folder.write('P.twproj', '{ "formatVersion": 1, "documents": ["a.resx", "added.html"] }');
  await expect(app.pane('Project Explorer')).toContainText('added.html');
  folder.write('a.resx', '<root><data');
  await expect(app.document.getByRole('alert')).toContainText('cannot be read');
  folder.write('a.resx', resx({ A: 'a', B: 'b', C: 'c' }));
  await expect(app.keys).toHaveText(['A', 'B', 'C']);

  await app.type(' mine');
  folder.write('a.resx', resx({ A: 'a', B: 'b', C: '<b>theirs</b>' }));
  await app.menu('File', 'Compare With the Disk…');
  await app.expectText('A\n    a\nC\n    <b>theirs</b>', app.dialog.getByRole('textbox', { name: 'On disk' }));
  await app.answer('Merge');
  await expect(app.row('C')).toContainText('theirs');
  await app.save();
  expect(folder.read('a.resx')).toBe(resx({ A: 'a mine', B: 'b', C: '<b>theirs</b>' }));

  await app.open(folder.write('mine.html', ''));
  await app.menu('Project', 'Add This Document');
  await expect(app.pane('Project Explorer')).toContainText('mine.html');
  folder.write('P.twproj', '{ "formatVersion": 1, "documents": ["theirs.html"] }');
  await app.menu('File', 'Save Project');
  await app.answer('Compare…');
  await expect(app.dialog.getByRole('textbox', { name: 'On disk' })).toContainText('theirs.html');
  await app.answer('Overwrite');
  await expect.poll(() => folder.read('P.twproj')).toContain('mine.html');
});

// CodeMirror draws all of a replacement if the editor has no layout, so hidden tabs must keep theirs.
test('a long text that is reloaded behind another tab draws only a screenful', async ({ launch, folder }) => {
  const long = `<p>${'new '.repeat(30)}</p>\n`.repeat(20_000);
  const app = await launch(folder.write('a.html', 'old'));
  const content = await app.editor.elementHandle();
  await app.answerFileDialog(folder.write('b.html', 'other'));
  await app.press('Mod+o');
  await app.expectText('other');
  folder.write('a.html', long);
  await expect.poll(() => content.evaluate(({ cmTile }) => cmTile.root.view.state.doc.lines)).toBe(20_001);
  expect(await content.evaluate((element) => element.querySelectorAll('.cm-line').length)).toBeLessThan(500);
  await app.press('Control+Tab');
  await expect(app.editor).toContainText('<p>new new');
});
