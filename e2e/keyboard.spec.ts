import { expect, test } from './fixture';
import { menuEntries, plain } from './menu-bar';

const repeatsIn = (items: string[]) => items.filter((item, index) => items.indexOf(item) !== index);

test('every command is in the palette, and no shortcut or mnemonic is shared or swallowed', async ({
  launch,
  folder,
}) => {
  const app = await launch(folder.write('a.xml', '<a>\n  <b/>\n</a>\n'));
  await expect.poll(async () => (await menuEntries(app)).some(({ id }) => id.startsWith('file.recent'))).toBe(true);
  const entries = await menuEntries(app);
  expect(entries.length).toBeGreaterThan(80);

  await app.press('F1');
  const wanted = entries.filter(({ id }) => id !== 'view.palette').map(({ path }) => plain(path.slice(-2).join(': ')));
  await expect(app.dialog.getByRole('option')).toHaveCount(wanted.length);
  expect((await app.dialog.locator('[role="option"] > span').allTextContents()).sort()).toEqual(wanted.sort());
  expect(repeatsIn(wanted)).toEqual([]);
  await app.type('debug step over');
  await app.press('Enter');
  await expect(app.dialog.getByRole('option')).toBeDisabled();
  await app.press('Escape');

  const items = new Set(entries.flatMap(({ path }) => path.map((_, at) => path.slice(0, at + 1).join('\n'))));
  const mnemonics = [...items].flatMap((item) => {
    const path = item.split('\n');
    const letter = /&([^&])/.exec(path.pop())?.[1];
    return letter ? `${path.join(' > ')}: ${letter.toLowerCase()}` : [];
  });
  expect(repeatsIn(mnemonics)).toEqual([]);
  // A key that edits text is a shortcut only outside the editors, and may differ from list to list.
  const shortcuts = entries.filter(({ keys }) => keys && !['Enter', 'Delete', 'Escape'].includes(keys));
  expect(repeatsIn(shortcuts.map(({ keys }) => keys))).toEqual([]);

  // The commands listen on the window, so this sees what would reach them, and keeps them from running.
  await app.page.evaluate(() =>
    document.addEventListener('keydown', (event) => {
      window.arrived = !event.defaultPrevented;
      event.stopPropagation();
      event.preventDefault();
    }),
  );
  const swallowed: string[] = [];
  for (const { id, keys } of shortcuts) {
    await app.editor.focus();
    await app.page.evaluate(() => delete window.arrived);
    await app.press(
      keys
        .replace('CmdOrCtrl', 'Mod')
        .replace('Ctrl', 'Control')
        .replace('Plus', '+')
        .replace(/Up|Down/, 'Arrow$&')
        .replace(/\+[A-Z]$/, (key) => key.toLowerCase()),
    );
    if (!(await app.page.evaluate(() => window.arrived))) swallowed.push(id);
  }
  // The editor does this itself.
  expect(swallowed).toEqual(['edit.selectAll']);
});

test('the keyboard goes round the panes, closes one and opens it again', async ({ launch }) => {
  const app = await launch();
  await expect(app.editor).toBeFocused();
  const withFocus = (title: string) => app.pane(title).locator('.pane:focus-within');
  for (const title of ['Project Explorer', 'Structure', 'Properties', 'Preview', 'Error List']) {
    await app.press('Alt+F6');
    await expect(withFocus(title)).toBeVisible();
  }
  await app.press('Alt+F6');
  await expect(app.editor).toBeFocused();
  await app.press('Alt+Shift+F6', 'Shift+Escape');
  await expect(app.pane('Error List')).toHaveCount(0);
  await expect(app.editor).toBeFocused();
  await app.press('Mod+2');
  await expect(withFocus('Error List')).toBeVisible();
  await app.press('Mod+1', 'Home', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(app.activeTab).toHaveText('strings.xml');
});

test('the keyboard resizes a pane at the cost of the documents, and docks it on another side', async ({ launch }) => {
  const app = await launch();
  const boxOf = (title: string) => app.pane(title).boundingBox();
  for (const [title, measure, across] of [
    ['Project Explorer', 'width', 'Properties'],
    ['Properties', 'width', 'Project Explorer'],
    ['Error List', 'height', 'Properties'],
  ]) {
    const sizes = async () => [(await boxOf(title))[measure], (await boxOf(across))[measure]];
    const near = (...wanted: number[]) => wanted.map((size) => expect.closeTo(size, -0.7));
    const [own, other] = await sizes();
    await app.page.getByRole('tab', { name: title, exact: true }).focus();
    await app.press('Mod+F7', 'Mod+F7');
    await expect.poll(sizes).toEqual(near(own + 96, other));
    await app.press('Mod+Shift+F7');
    await expect.poll(sizes).toEqual(near(own + 48, other));
  }

  const run = async (command: string) => {
    await app.press('F1');
    await app.type(command);
    await app.press('Enter');
    await expect(app.pane('Error List').locator('.pane:focus-within')).toBeVisible();
  };
  await app.press('Mod+2');
  await run('dock right');
  await expect(app.page.getByRole('tablist').filter({ hasText: 'Error List' })).toContainText('Properties');
  await run('dock below');
  const [errors, documents] = [await boxOf('Error List'), await app.document.boundingBox()];
  expect(errors.y).toBeGreaterThanOrEqual(documents.y + documents.height);
  expect(errors.height).toBeLessThan(documents.height / 2);
});
