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
  await app.dialog.getByRole('option', { name: 'Binary records' }).click();
  await expect(app.activeTab).toHaveText('Parts-sample.bin');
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
  await app.dialog.getByLabel('Value of tunable 1').fill('many');
  await app.answer('OK');
  await expect(app.dialog.getByRole('alert')).toContainText('maxOccursBounds must be a whole number');
  await app.dialog.getByLabel('Value of tunable 1').fill('99');
  await app.answer('Add folder');
  await app.dialog.getByLabel('Path of folder 1').fill('../common');
  await app.answerFileDialog(folder.path('new/more'));
  await app.answer('Browse for a folder');
  await expect(app.dialog.getByLabel('Path of folder 2')).toHaveValue('more');
  await app.answer('OK');
  await app.menu('File', 'Save Project');
  await expect(app.status).toContainText('Saved Parts.twproj');
  expect(JSON.parse(folder.read('new/Parts.twproj'))).toMatchObject({
    root: 'file',
    validation: 'on',
    variables: { 'dfdl:byteOrder': 'littleEndian' },
    tunables: { maxOccursBounds: '99' },
    searchPath: ['../common', 'more'],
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
  const twice = "{ namespace: 'urn:x', name: 'twice', parameters: ['int'], result: 'int', call: (n) => n * 2 }";
  folder.write(
    'playlist/plugin.cjs',
    `require('fs').writeFileSync(${JSON.stringify(witness)}, ''); module.exports = { functions: [${twice}] };`,
  );
  const calculated = '<xs:element name="n" type="xs:int" xmlns:x="urn:x" dfdl:inputValueCalc="{ x:twice(2) }"/>';
  const schema = folder.read('playlist/playlist.dfdl.xsd').replace('<xs:element name="count"', `${calculated}$&`);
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
  const schemaProblems = app.problems.filter({ hasText: 'doubled.dfdl.xsd' });
  await app.open(folder.write('playlist/doubled.dfdl.xsd', schema));
  await expect(app.status).toContainText('Round trip');
  await app.press('F7');
  await expect(app.status).toContainText('Checked');
  await expect(schemaProblems).toHaveText([/twice/]);
  expect(existsSync(witness)).toBe(false);

  await app.menu('Project', 'Trust Plug-ins');
  await app.answer('Trust');
  await expect(schemaProblems).toHaveCount(0);
  await expect.poll(() => existsSync(witness)).toBe(true);
  await app.menu('Project', 'Trust Plug-ins');
  await expect(schemaProblems).toHaveText([/twice/]);
  await app.menu('Project', 'Trust Plug-ins');
  await app.answer('Trust');
  await expect(schemaProblems).toHaveCount(0);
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
