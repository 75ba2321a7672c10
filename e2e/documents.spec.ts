import { existsSync } from 'node:fs';
import { expect, resx, test } from './fixture';

const PAGE = '<ul>\r\n  <li>red fish</li>\r\n  <li>red <b>boat</b></li>\r\n</ul>\r\n';

test('edits a document with find, replace, undo and redo, and keeps its line ends', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.html', PAGE));
  await app.press('Control+h');
  await app.type('red');
  await app.document.getByRole('textbox', { name: 'Replace' }).pressSequentially('blue');
  await app.document.getByRole('button', { name: 'Replace All' }).click();
  await app.press('Escape', 'Mod+z');
  await expect(app.activeTab).toHaveText('a.html');
  await app.press('Mod+y');
  await app.save();
  expect(folder.read('a.html')).toBe(PAGE.replaceAll('red', 'blue'));
});

test('the status strip shows the place, the tag path, the encoding and the round trip', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.html', `\uFEFF${PAGE}`));
  await app.press('Mod+g');
  await app.type('3');
  await app.press('Enter', 'End', ...Array(10).fill('ArrowLeft'));
  for (const part of ['Ln 3, Col 17', 'ul › li › b', 'UTF-8 with BOM', 'CRLF', 'Round trip: identical']) {
    await expect(app.status).toContainText(part);
  }
});

test('asks before changes are lost', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.html', 'x'), folder.write('b.html', 'y'));
  await expect(app.activeTab).toHaveText('b.html');
  await app.type('1');
  await app.press('Mod+w');
  await app.answer('Cancel');
  await expect(app.tabs).toHaveText(['a.html', 'b.html*']);
  await app.press('Mod+w');
  await app.answer("Don't Save");
  await expect(app.tabs).toHaveText(['a.html']);
  expect(folder.read('b.html')).toBe('y');

  await app.type('2');
  await expect(app.page).toHaveTitle(/^a\.html\*/);
  await app.requestClose();
  await expect(app.dialog).toContainText('Save the changes to a.html?');
  await app.answerAndExit('Save');
  expect(folder.read('a.html')).toBe('2x');
});

test('Save As leaves the first file, and Recent Files opens it again', async ({ launch, folder }) => {
  const first = folder.write('R&D.resx', resx({ a: 'one' }));
  const app = await launch(first);
  await app.type(' more');
  await app.answerFileDialog(folder.path('b.resx'));
  await app.menu('File', 'Save As…');
  await expect(app.tabs).toHaveText(['b.resx']);
  expect(folder.read('b.resx')).toBe(resx({ a: 'one more' }));
  await app.menu('File', 'Recent Files', `2 ${first}`);
  await expect(app.tabs).toHaveText(['b.resx', 'R&D.resx']);
  await app.expectText('one');
});

test('a save does not overwrite a change on disk unasked', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.html', 'x'));
  await app.type('1');
  folder.write('a.html', 'theirs');
  await app.press('Mod+s');
  await app.answer('Cancel');
  expect(folder.read('a.html')).toBe('theirs');
  await app.press('Mod+s');
  await app.answer('Overwrite');
  await expect(app.activeTab).toHaveText('a.html');
  expect(folder.read('a.html')).toBe('1x');
});

test('a malformed or missing file gets a message with the file, place and cause', async ({ launch, folder }) => {
  const broken = '<root>\n  <data name="a"><value>x</data>\n</root>';
  const app = await launch(folder.write('a.resx', broken));
  await expect(app.dialog).toContainText(`${folder.path('a.resx')}, line 2, column`);
  await expect(app.dialog).toContainText('not well-formed');
  await app.answer('Open as Text');
  await app.expectText(broken);
  await expect(app.status).toContainText('Ln 2');
  expect(folder.read('a.resx')).toBe(broken);

  await app.answerFileDialog(folder.path('gone.html'));
  await app.press('Mod+o');
  await expect(app.dialog).toContainText(folder.path('gone.html'));
  expect(existsSync(folder.path('gone.html'))).toBe(false);
});

test('reopens a file with another encoding', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.html', Uint8Array.of(0xe4, 0xe0)));
  await app.expectText('äà');
  await app.status.getByRole('button', { name: 'WINDOWS-1252' }).click();
  await app.type('cyrillic');
  await app.press('Enter');
  await app.expectText('да');
  await expect(app.tabs).toHaveCount(1);
});

test('every kind of new file opens, and a table takes a string', async ({ launch, folder }) => {
  const app = await launch(folder.write('start.html', ''));
  for (const name of [
    'Strings.resx',
    'strings.xml',
    'strings.json',
    'messages.properties',
    'messages.po',
    'strings.csv',
    'page.html',
    'document.xml',
  ]) {
    await app.answerFileDialog(folder.path(name));
    await app.press('Mod+n');
    await app.dialog
      .getByRole('option')
      .filter({ has: app.page.getByText(name, { exact: true }) })
      .click();
    await expect(app.activeTab).toHaveText(name);
    if (/^(page|document)/.test(name)) continue;
    await app.press('Insert');
    await app.type('greeting');
    await app.press('Enter');
    await expect(app.editor).toBeFocused();
    await app.type('Hello');
    await app.save();
    expect(folder.read(name)).toMatch(/greeting.*Hello/s);
  }
  await expect(app.status).toContainText('Round trip: identical');
  await expect(app.problems).toHaveCount(0);
});

test('finds forwards, backwards and round the end of a long text, and replaces one match', async ({
  launch,
  folder,
}) => {
  const filler = '<p>sand</p>\n'.repeat(30_000);
  const app = await launch(folder.write('a.html', `<p>cod 1</p>\n${filler}<p>Cod 2</p>\n${filler}<p>cod 3</p>\n`));
  const button = (name: string) => app.document.getByRole('button', { name, exact: true });
  await app.press('Control+h');
  await app.type('cod');
  for (const [key, line] of [
    ['Enter', '1'],
    ['Enter', '30,002'],
    ['Shift+Enter', '1'],
    ['Shift+Enter', '60,003'],
  ]) {
    await app.press(key);
    await expect(app.status).toContainText(`Found on line ${line}`);
  }
  await app.document.getByLabel('Match case').check();
  await app.document.getByLabel('Regex').check();
  await app.document.getByRole('textbox', { name: 'Find' }).fill('Cod (\\d)');
  await app.document.getByRole('textbox', { name: 'Replace' }).fill('$1 eels');
  await button('Next').click();
  await expect(app.status).toContainText('Found on line 30,002');
  await button('Replace').click();
  await expect(app.status).toContainText('Nothing matches');
  await app.save();
  expect(folder.read('a.html').match(/cod \d|\d eels/gi)).toEqual(['cod 1', '2 eels', 'cod 3']);
});
