import { expect, test } from './fixture';
import { clickMargin, copyPlaylist, currentLine, currentStep, totals, treeItems } from './formats';

const SUITE = 'playlist/playlist.tdml';

test('runs a failing test and clicks through to it', async ({ launch, folder }) => {
  const project = copyPlaylist(folder);
  const knownBug = 'name="tooManyStars" xmlns:tw="urn:tagwright:tdml" tw:knownBug="Not yet"';
  folder.write(
    SUITE,
    folder.read(SUITE).replace('>214<', '>215<').replace('name="tooManyStars"', knownBug).replace('E001', '2001'),
  );
  const app = await launch(project);
  await app.menu('Test', 'Run All Tests');
  await expect(totals(app)).toHaveText('1 failed, 2 passed, 1 known bug');
  const tests = treeItems(app, 'Tests');
  await expect(tests).toHaveText([
    'playlist.tdml',
    'trackAndPause',
    'lengthIsComputed',
    'titleCutShort',
    'Known bugs',
    'tooManyStars',
  ]);

  await tests
    .filter({ has: app.page.getByRole('img', { name: 'failed' }) })
    .last()
    .click();
  await expect(app.activeTab).toHaveAttribute('title', folder.path(SUITE));
  await expect(app.document.locator('.cm-lineNumbers .cm-activeLineGutter')).toHaveText('5');
  await expect(app.page.getByRole('region', { name: 'Message' })).toContainText('expected "215" but found "214"');
  const comparison = app.page.getByRole('grid', { name: 'Expected and actual' });
  await expect(comparison.locator('mark')).toHaveText(['<seconds>215</seconds>', '<seconds>214</seconds>']);

  await app.editor.locator('.cm-line', { hasText: '215' }).click();
  await app.press('End', ...Array('</seconds>'.length).fill('ArrowLeft'), 'Backspace', '4');
  await app.menu('Test', 'Run Failed Tests');
  await expect(totals(app)).toHaveText('3 passed, 1 known bug');
});

test('an error in other words fails with a link to its schema line, and passes by kind', async ({ launch, folder }) => {
  const project = copyPlaylist(folder);
  folder.write(SUITE, folder.read(SUITE).replace('<tdml:error>Parse Error', '<tdml:error>Out of bits</tdml:error>$&'));
  const app = await launch(project);
  await app.press('F6');
  await expect(totals(app)).toHaveText('1 failed, 3 passed');
  await app.page.getByRole('region', { name: 'Message' }).getByRole('button', { name: 'playlist.dfdl.xsd:41' }).click();
  await expect(app.activeTab).toHaveText('playlist.dfdl.xsd');
  await expect(app.status).toContainText('Ln 41,');
  await app.page.getByRole('button', { name: 'Match errors by kind' }).click();
  await expect(totals(app)).toHaveText('4 passed');
});

test('runs the filtered tests, and runs or debugs one from the margin', async ({ launch, folder }) => {
  const app = await launch(copyPlaylist(folder));
  await app.menu('View', 'Test Explorer');
  await expect(totals(app)).toHaveText('4 not run');
  const filter = app.page.getByRole('textbox', { name: 'Filter the tests' });
  await filter.fill('short');
  await app.page.getByRole('button', { name: 'Run Filtered Tests' }).click();
  await expect(totals(app)).toHaveText('1 passed');
  await filter.fill('');
  await expect(totals(app)).toHaveText('1 passed, 3 not run');

  await app.open(folder.path(SUITE));
  await expect(app.document.getByTitle('Run trackAndPause')).toBeVisible();
  await clickMargin(app, 'name="trackAndPause"');
  await expect(totals(app)).toHaveText('2 passed, 2 not run');

  await app.inMain(({ Menu }) => {
    Menu.prototype.popup = function choose() {
      this.items.find(({ label }) => label === '&Debug Selected').click();
    };
  });
  await clickMargin(app, 'name="lengthIsComputed"', 'right');
  await expect(currentStep(app)).toContainText('lengthIsComputed: step 1 of');
  await expect(currentLine(app)).toContainText('name="playlist"');
});

test('Save as Test adds a case that passes', async ({ launch, folder }) => {
  folder.write('playlist/torn.tdml', '<testSuite');
  const app = await launch(copyPlaylist(folder));
  await app.menu('Test', 'Save as Test…');
  await app.dialog.getByRole('option', { name: 'playlist.tdml' }).click();
  await expect(app.dialog.getByRole('textbox', { name: 'Name of the case' })).toHaveValue('evening');
  await app.answer('OK');
  await expect(totals(app)).toHaveText('1 passed, 4 not run, 1 unreadable file');
  expect(folder.read(SUITE)).toMatch(/name="evening".*50 4C 53 54 04.*<title>Last Ferry<\/title>/s);
});
