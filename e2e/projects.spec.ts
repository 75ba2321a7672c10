import { mkdirSync, renameSync } from 'node:fs';
import { expect, resx, test } from './fixture';

const DIGITS_SCHEMA = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/">
  <xs:include schemaLocation="/org/apache/daffodil/xsd/DFDLGeneralFormat.dfdl.xsd"/>
  <xs:annotation><xs:appinfo source="http://www.ogf.org/dfdl/">
    <dfdl:format ref="GeneralFormat" encoding="UTF-8"/>
  </xs:appinfo></xs:annotation>
  <xs:element name="digits" type="xs:string" dfdl:lengthKind="pattern" dfdl:lengthPattern="[0-9]*"/>
</xs:schema>`;

test('New, Save, Save As and Open, also after the folder has moved', async ({ launch, folder }) => {
  const strings = folder.write('old/text/a.resx', resx({ a: 'one' }));
  const app = await launch(folder.write('start.html', ''));
  const tree = app.page.getByRole('tree', { name: 'Project files' });
  await app.answerFileDialog(folder.path('old/Game.twproj'));
  await app.menu('File', 'New Project…');
  await app.dialog.getByRole('option', { name: 'Empty project' }).click();
  await expect(tree.getByRole('treeitem')).toHaveText(['Game', 'Documents', 'Schemas', 'Vocabularies']);

  await app.answerFileDialog(strings);
  await app.menu('Project', 'Add Documents…');
  await expect(tree.getByRole('treeitem').first()).toHaveText('Game*');
  await app.menu('File', 'Save Project');
  await expect(tree.getByRole('treeitem').first()).toHaveText('Game');
  expect(JSON.parse(folder.read('old/Game.twproj'))).toMatchObject({ formatVersion: 1, documents: ['text/a.resx'] });

  mkdirSync(folder.path('old/copy'));
  await app.answerFileDialog(folder.path('old/copy/Other.twproj'));
  await app.menu('File', 'Save Project As…');
  await expect(tree.getByRole('treeitem').first()).toHaveText('Other');
  expect(JSON.parse(folder.read('old/copy/Other.twproj')).documents).toEqual(['../text/a.resx']);

  await app.menu('File', 'Close Project');
  await expect(app.pane('Project Explorer')).toContainText('No project is open.');
  renameSync(folder.path('old'), folder.path('new place'));
  await app.answerFileDialog(folder.path('new place/copy/Other.twproj'));
  await app.menu('File', 'Open Project…');
  await expect(app.activeTab).toHaveAttribute('title', folder.path('new place/text/a.resx'));

  await app.press('Mod+w');
  await tree.getByRole('treeitem', { name: 'a.resx' }).dblclick();
  await app.expectText('one');
  await app.press('Mod+1', 'Delete');
  await app.menu('File', 'Close Project');
  await app.answer('Save');
  await expect.poll(() => JSON.parse(folder.read('new place/copy/Other.twproj')).documents).toEqual([]);
});

test('the vocabulary dialog changes what is offered and checked, and keeps the rest of the file', async ({
  launch,
  folder,
}) => {
  folder.write('a.resx', resx({ a: '<wave>hi</wave> ' }));
  folder.write(
    'tags.json',
    '{\n  // Ours.\n  "formatVersion": 1,\n  "owner": "audio",\n  "tags": [{ "name": "shout" }]\n}\n',
  );
  const app = await launch(
    folder.write('a.twproj', '{"formatVersion":1,"documents":["a.resx"],"vocabularies":["tags.json"]}'),
  );
  await expect(app.problems).toHaveText([/wave/]);

  await app.menu('Project', 'Edit Vocabulary…');
  await app.answer('Add tag');
  await app.type('wa ve');
  await app.answer('OK');
  await expect(app.dialog.getByRole('alert')).toContainText('tag name');
  await app.dialog.getByRole('textbox', { name: 'Name of tag 2' }).fill('wave');
  await app.press('Enter');
  await expect(app.problems).toHaveCount(0);
  expect(folder.read('tags.json')).toMatch(/\/\/ Ours\..*"owner": "audio".*"shout".*"wave"/s);
  await app.type('<wav');
  await expect(app.completions.first()).toHaveText('wave');
});

test("a binding has the project's own DFDL schema judge the strings", async ({ launch, folder }) => {
  folder.write('a.resx', resx({ good: '123', bad: '12x' }));
  folder.write('digits.dfdl.xsd', DIGITS_SCHEMA);
  const app = await launch(
    folder.write('a.twproj', '{"formatVersion":1,"documents":["a.resx"],"schemas":["digits.dfdl.xsd"]}'),
  );
  await expect(app.status).toContainText('Round trip: identical');
  await expect(app.problems).toHaveCount(0);

  await app.menu('Project', 'Bindings…');
  await app.answer('Add binding');
  await app.type('*.resx');
  await app.dialog
    .getByRole('combobox', { name: 'DFDL schema of binding 1' })
    .selectOption({ label: 'digits.dfdl.xsd' });
  await app.answer('OK');
  await expect(app.problems).toHaveText([/bad/]);
  await expect(app.page.getByRole('tree', { name: 'Infoset' })).toContainText('digits');
  await app.press('Mod+Shift+s');
  await expect
    .poll(() => JSON.parse(folder.read('a.twproj')).bindings)
    .toEqual([{ pattern: '*.resx', schema: 'digits.dfdl.xsd' }]);
});

test('Check Project lists the problems of files that are not open', async ({ launch, folder }) => {
  folder.write('a.html', '<p>fine</p>');
  folder.write('b.resx', resx({ fine: 'x', stray: 'y</b>' }));
  const app = await launch(folder.write('a.twproj', '{"formatVersion":1,"documents":["a.html","b.resx"]}'));
  await app.press('F7');
  await expect(app.problems).toHaveText([/stray.*b\.resx/]);
  await app.press('F8');
  await app.expectText('y</b>');
  await expect(app.problems).toHaveCount(1);
});

test('a project from a newer release is refused', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.twproj', '{"formatVersion":99}'));
  await expect(app.dialog).toContainText('newer');
  expect(folder.read('a.twproj')).toBe('{"formatVersion":99}');
});
