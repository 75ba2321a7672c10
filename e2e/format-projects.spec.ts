import { existsSync } from 'node:fs';
import { expect, test } from './fixture';
import { copyPlaylist, totals, treeItems } from './formats';

test('a template gives a project whose test passes, and the dialog sets its engine settings', async ({
  launch,
  folder,
}) => {
  const app = await launch(folder.write('new/start.html', ''));
  await app.answerFileDialog(folder.path('new/Parts.twproj'));
  await app.menu('File', 'New Project…');
  await app.dialog.getByRole('option', { name: 'Fixed-width text' }).click();
  await expect(app.activeTab).toHaveText('Parts-sample.txt');
  await app.press('F6');
  await expect(totals(app)).toHaveText('1 passed');

  await app.menu('Project', 'Settings…');
  await app.dialog.getByLabel('Root element').fill('file');
  await app.dialog.getByLabel('Validation').selectOption('on');
  await app.answer('Add variable');
  await app.answer('OK');
  await expect(app.dialog.getByRole('alert')).toHaveText('Variable 1 needs a name.');
  await app.dialog.getByLabel('Name of variable 1').fill('dfdl:byteOrder');
  await app.dialog.getByLabel('Value of variable 1').fill('littleEndian');
  await app.answer('Add tunable');
  await app.dialog.getByLabel('Name of tunable 1').fill('maxOccursBounds');
  await app.dialog.getByLabel('Value of tunable 1').fill('99');
  await app.answer('Add folder');
  await app.dialog.getByLabel('Path of folder 1').fill('../common');
  await app.answer('OK');
  await app.menu('File', 'Save Project');
  await expect(app.status).toContainText('Saved Parts.twproj');
  expect(JSON.parse(folder.read('new/Parts.twproj'))).toMatchObject({
    root: 'file',
    validation: 'on',
    variables: { 'dfdl:byteOrder': 'littleEndian' },
    tunables: { maxOccursBounds: '99' },
    searchPath: ['../common'],
  });
});

test("a folder in Daffodil's layout opens as a project, also in the next run", async ({ launch, folder }) => {
  copyPlaylist(folder);
  folder.write('lib/src/main/resources/org/list/playlist.dfdl.xsd', folder.read('playlist/playlist.dfdl.xsd'));
  const suite = folder.read('playlist/playlist.tdml').replaceAll('model="', 'model="/org/list/');
  folder.write('lib/src/test/resources/org/list/playlist.tdml', suite);
  const app = await launch(folder.path('lib'));
  await expect(treeItems(app, 'Project files')).toContainText(['lib', 'playlist.tdml', 'playlist.dfdl.xsd']);
  await app.quit();
  const again = await launch();
  await expect(treeItems(again, 'Project files').first()).toHaveText('lib');
  await again.press('F6');
  await expect(totals(again)).toHaveText('4 passed');
  expect(existsSync(folder.path('lib/lib.twproj'))).toBe(false);
});

test('plug-ins run only once the project is trusted, which its file cannot claim', async ({ launch, folder }) => {
  const project = copyPlaylist(folder);
  const witness = folder.path('ran');
  folder.write(
    'playlist/plugin.cjs',
    `require('fs').writeFileSync(${JSON.stringify(witness)}, ''); module.exports = { functions: [] };`,
  );
  const text = folder.read('playlist/Playlist.twproj').replace('{', '{ "plugins": ["plugin.cjs"], "trusted": true,');
  folder.write('playlist/Playlist.twproj', text);
  const app = await launch(project);
  await expect(app.dialog).toContainText('plugin.cjs');
  await app.answer('Not Now');
  await expect(app.activeTab).toHaveText('evening.plst');
  await app.menu('Debug', 'Trace');
  await expect(treeItems(app, 'Trace').last()).toContainText('Parsed without errors.');
  await app.press('F6');
  await expect(totals(app)).toHaveText('4 passed');
  expect(existsSync(witness)).toBe(false);

  await app.menu('Project', 'Trust Plug-ins');
  await app.answer('Trust');
  await app.press('F6');
  await expect.poll(() => existsSync(witness)).toBe(true);
  await app.quit();
  expect(folder.read('playlist/Playlist.twproj')).toBe(text);
  expect(JSON.parse(folder.read('user-data/settings.json')).trusted).toEqual([
    { project, plugins: [folder.path('playlist/plugin.cjs')] },
  ]);
});

for (const [kind, sample, result] of [
  ['Text', 'harbour.tides', '3 passed'],
  ['Binary', 'evening.plst', '4 passed'],
]) {
  test(`the Help menu opens the ${kind.toLowerCase()} example`, async ({ launch, folder }) => {
    const app = await launch(folder.write('start.html', ''));
    await app.menu('Help', `Open the ${kind} Format Example`);
    await expect(app.activeTab).toHaveText(sample);
    await app.press('F6');
    await expect(totals(app)).toHaveText(result);
  });
}
