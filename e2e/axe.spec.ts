import { cpSync } from 'node:fs';
import type { App } from './app';
import { expect, test } from './fixture';
import { clickMargin, copyPlaylist, currentLine, totals } from './formats';
import { menuEntries, plain } from './menu-bar';

/** Judges the open dialog, or else the whole window, in both themes. */
async function expectNoFaults(app: App, subject: string, rules = {}) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await app.page.emulateMedia({ colorScheme });
    await expect(app.page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    expect.soft(await app.seriousAxeFaults({ rules }), `${subject}, ${colorScheme}`).toEqual([]);
  }
}

async function visitDialog(app: App, ...item: string[]) {
  await app.menu(...item);
  await expect(app.dialog).toBeVisible();
  await expectNoFaults(app, item.join(' > '));
  await app.press('Escape');
  await expect(app.dialog).toHaveCount(0);
}

test.describe.configure({ timeout: 360_000 });

test('axe finds no serious fault while strings are edited, nor in the dialogs', async ({ launch }) => {
  const app = await launch();
  await app.page.keyboard.insertText('<a href="x">');
  await expect(app.problems).toHaveCount(1);
  await app.press('Mod+h', 'Mod+e', 'ArrowLeft', 'ArrowLeft');
  await expectNoFaults(app, 'the string table');
  await app.press('End', '<');
  await expect(app.completions.first()).toBeVisible();
  // The arrow keys scroll this list while the editor keeps the focus, which the rule allows only in a combo box.
  await expect(app.editor).toHaveAttribute('aria-activedescendant', /^cm-ac/);
  await expectNoFaults(app, 'the completions', { 'scrollable-region-focusable': { enabled: false } });
  await app.press('Escape', 'Backspace');

  await app.menu('Project', 'Edit Vocabulary…');
  await expect(app.dialog).toBeVisible();
  for (const tab of await app.dialog.getByRole('tab').all()) {
    await tab.click();
    await expectNoFaults(app, `the vocabulary's ${await tab.textContent()}`);
  }
  await app.press('Escape');
  for (const item of [
    ['File', 'New File…'],
    ['File', 'Close'],
    ['Strings', 'Add String…'],
    ['View', 'Command Palette…'],
    ['Project', 'Bindings…'],
    ['Project', 'Settings…'],
    ['Help', 'About Tagwright'],
  ]) {
    await visitDialog(app, ...item);
  }
  await app.menu('File', 'Close');
  await app.answer("Don't Save");
  await app.menu('File', 'Close Project');
  await expect(app.page.locator('.start-page')).toBeVisible();
  await expectNoFaults(app, 'the start page');
});

test('axe finds no serious fault in any pane while a format is debugged', async ({ launch, folder }) => {
  const project = copyPlaylist(folder);
  folder.write('playlist/playlist.tdml', folder.read('playlist/playlist.tdml').replace('>214<', '>215<'));
  const app = await launch(project);
  await expect(app.status).toContainText('Round trip');
  await expectNoFaults(app, 'the data file');
  await app.press('F6');
  await expect(totals(app)).toHaveText('1 failed, 3 passed');
  await app.open(folder.path('playlist/playlist.dfdl.xsd'));
  await clickMargin(app, 'name="title"');
  await app.press('F5');
  await expect(currentLine(app)).toBeVisible();
  await app.press('F11', 'Mod+f');
  await app.page.getByRole('textbox', { name: 'Expression' }).fill('1 div');
  await app.press('Enter');
  await expect(app.page.locator('.debug-facts .is-error')).toBeVisible();

  // One look takes in all the panes that are in front, so only those that no look has had in front are called up.
  const unseen = new Map(
    (await menuEntries(app)).flatMap(({ id, path }) =>
      id.startsWith('pane.') ? [[plain(path.at(-1)), path.map(plain)]] : [],
    ),
  );
  expect(unseen.size).toBeGreaterThanOrEqual(10);
  for (const [title, item] of unseen) {
    await app.menu(...item);
    await expect(app.pane(title).locator('.pane > *').first()).toBeVisible();
    await expectNoFaults(app, title);
    for (const other of unseen.keys()) if (await app.pane(other).isVisible()) unseen.delete(other);
  }
});

test('axe finds no serious fault where a parse fails, a save rewrites or the disk differs', async ({
  launch,
  folder,
}) => {
  cpSync('examples/tides', folder.path('tides'), { recursive: true });
  folder.write('tides/harbour.tides', 'TIDES Quay\n2031-03-20 05:42;high;4.8\n');
  const app = await launch(folder.path('tides/Tides.twproj'));
  await expect(app.status).toContainText('Round trip: equivalent');
  await visitDialog(app, 'File', 'Save');
  folder.write('tides/harbour.tides', 'TIDES Quay\n2031-03-20 05:42;high;4.80\nnonsense\n');
  await expect(app.problems).not.toHaveCount(0);
  await expectNoFaults(app, 'a failed parse');

  await app.open(folder.path('tides/tides.dfdl.xsd'));
  await app.editor.getByText('"GeneralFormat"').click();
  await visitDialog(app, 'Markup', 'Go to Definition');
  await app.press('Mod+End', 'x');
  folder.write('tides/tides.dfdl.xsd', `${folder.read('tides/tides.dfdl.xsd')}<!-- Theirs -->`);
  await expect(app.document.getByRole('button', { name: 'Compare' })).toBeVisible();
  await expectNoFaults(app, 'the notice of a change on disk');
  await visitDialog(app, 'File', 'Compare With the Disk…');
});
