import { expect, resx, test } from './fixture';

test('Properties edits the attributes of the tag at the caret', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.html', "<a id=x href='old'>link</a>"));
  await app.press('ArrowRight', 'ArrowRight');
  const field = (name: string) => app.pane('Properties').getByLabel(name, { exact: true });
  await expect(field('href')).toHaveValue('old');
  await field('href').fill("?a=1&b='2'");
  await field('title').pressSequentially('Go on');
  await field('id').clear();
  await app.expectText(`<a href='?a=1&amp;b=&#39;2&#39;' title="Go on">link</a>`);
  await app.press('Escape');
  await expect(app.editor).toBeFocused();
});

test('Structure and the text select each other', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.resx', resx({ a: 'first <b>second</b> third' })));
  const tree = app.page.getByRole('tree', { name: 'Infoset' });
  await expect(tree.getByRole('treeitem', { selected: true })).toContainText('third');
  await app.press('Home');
  await expect(tree.getByRole('treeitem', { selected: true })).toContainText('first');
  await tree.getByRole('treeitem', { name: 'second' }).click();
  await app.press('Enter');
  await app.type('2nd');
  await app.expectText('first <b>2nd</b> third');
  await expect(tree).toContainText('2nd');
});

test('Preview renders the string as it is typed', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.resx', resx({ a: '<b>bold</b> &amp;' })));
  const preview = app.page.frameLocator('iframe[title="Preview"]');
  await expect(preview.locator('b')).toHaveText('bold');
  await app.type(' more');
  await expect(preview.locator('body')).toHaveText('bold & more');
});

test('the next start has the same panes, theme and documents', async ({ launch, folder }) => {
  const first = await launch(folder.write('a.html', 'x'), folder.write('b.html', 'y'));
  await expect(first.tabs).toHaveCount(2);
  await first.press('Control+Tab');
  const tab = (app, name: string) => app.page.getByRole('tab', { name, exact: true });
  await tab(first, 'Preview').locator('.close-mark').click();
  await tab(first, 'Structure').dragTo(first.pane('Project Explorer'), { steps: 10 });
  const groupOfExplorer = (app) => app.page.getByRole('tablist').filter({ has: tab(app, 'Project Explorer') });
  await expect(groupOfExplorer(first)).toContainText('Structure');
  await first.press('Mod+Shift+p');
  await first.type('theme dark');
  await first.press('Enter');
  await expect(first.page.locator('body')).toHaveCSS('background-color', 'rgb(45, 45, 48)');
  await first.quit();

  const second = await launch();
  await expect(second.tabs).toHaveText(['a.html', 'b.html']);
  await expect(second.activeTab).toHaveText('a.html');
  await expect(second.page.locator('body')).toHaveCSS('background-color', 'rgb(45, 45, 48)');
  await expect(groupOfExplorer(second)).toContainText('Structure');
  await expect(tab(second, 'Preview')).toHaveCount(0);
  await second.menu('View', 'Reset Layout');
  await expect(tab(second, 'Preview')).toBeVisible();
  await expect(groupOfExplorer(second)).not.toContainText('Structure');
  await second.expectText('x');
});

test("the menus' ticks and greyed items follow the state", async ({ launch, folder }) => {
  const app = await launch(folder.write('a.html', ''));
  const states = () =>
    app.inMain(({ Menu }) => {
      const item = (id) => Menu.getApplicationMenu().getMenuItemById(id);
      return [item('view.theme.light').checked, item('view.theme.dark').checked, item('edit.undo').enabled];
    });
  await app.menu('View', 'Theme', 'Dark');
  await expect.poll(states).toEqual([false, true, false]);
  await app.menu('View', 'Theme', 'Dark');
  await app.type('x');
  await expect.poll(states).toEqual([false, true, true]);
});
