import { expect, resx, test } from './fixture';

const VOCABULARY = {
  formatVersion: 1,
  extends: 'html',
  tags: [{ name: 'color' }, { name: 'key', empty: true }],
  attributes: [
    { name: 'name', tags: ['color'] },
    { name: 'action', tags: ['key'] },
  ],
  values: [
    { value: 'ember', attribute: 'name', finish: 'close' },
    { value: 'jump', attribute: 'action', finish: 'self-close' },
  ],
  words: [
    { word: 'Name', after: ['Player'] },
    { word: 'Nickname', after: ['Player'], snippet: 'Nickname(^)' },
  ],
};

function project(folder, value = '') {
  folder.write('a.resx', resx({ Only: value }));
  folder.write('tags.json', JSON.stringify(VOCABULARY));
  return folder.write(
    'a.twproj',
    JSON.stringify({ formatVersion: 1, documents: ['a.resx'], vocabularies: ['tags.json'] }),
  );
}

test('a tag name: prefixes first, then substrings, and one undo takes it back', async ({ launch, folder }) => {
  const app = await launch(project(folder));
  await app.type('<tr');
  await expect(app.completions).toContainText(['tr', 'strong']);
  await expect(app.completions.filter({ hasNotText: 'tr' })).toHaveCount(0);
  await app.type('on');
  await expect(app.completions).toHaveText(['<tron>…</tron>', 'strong']);
  await app.completions.last().click();
  await expect(app.editor).toContainText('<strong');
  await app.press('Mod+z');
  await app.expectText('<tron');
});

test('an attribute is offered only in its tag, and only once', async ({ launch, folder }) => {
  const app = await launch(project(folder, '<a href="x" '));
  await app.type('h');
  await expect(app.completions).toContainText(['hreflang']);
  await expect(app.completions.filter({ hasText: /^href$/ })).toHaveCount(0);

  await app.press('Mod+a');
  await app.type('<span h');
  await expect(app.completions).toContainText(['hidden']);
  await expect(app.completions.filter({ hasText: 'href' })).toHaveCount(0);
});

test('a value is quoted, and may close or self-close its tag', async ({ launch, folder }) => {
  const app = await launch(project(folder));
  await app.type('<key action=');
  await app.accept('jump');
  await expect(app.editor).toHaveText(/^<key action="jump" ?\/>$/);

  await app.press('Mod+a');
  await app.type('<colo');
  await app.accept('color');
  await app.type('na');
  await app.accept('name');
  await app.accept('ember');
  await app.type('hot');
  await expect(app.editor).toHaveText(/^<color name="ember">hot/);
});

test('finishing a tag leaves the caret between the tags', async ({ launch, folder }) => {
  const app = await launch(project(folder, '<span class="x"'));
  await app.press('Control+Space');
  await app.page.locator('.cm-tooltip-autocomplete li:has(.cm-completionIcon-finish-tag)').first().click();
  await app.type('in');
  await app.expectText('<span class="x">in</span>');
});

test('the end tag of the last open tag follows <', async ({ launch, folder }) => {
  const app = await launch(project(folder, '<b>one<br><i>two</i>'));
  await app.type('<');
  await app.accept('</b>');
  await app.expectText('<b>one<br><i>two</i></b>');
});

test('entities follow &', async ({ launch, folder }) => {
  const app = await launch(project(folder));
  await app.type('&helli');
  await app.accept('&hellip;');
  await app.expectText('&hellip;');
});

test('words follow their pivot, and a snippet places the caret', async ({ launch, folder }) => {
  const app = await launch(project(folder));
  await app.type('Player.');
  await expect(app.completions).toHaveText(['Name', 'Nickname']);
  await app.press('ArrowDown');
  await app.accept('Nickname');
  await app.type('1');
  await app.expectText('Player.Nickname(1)');
});

test('the cell editor completes too, and Enter goes to the menu before the grid', async ({ launch, folder }) => {
  const app = await launch(project(folder, 'Hi '));
  await app.press('Escape');
  await expect(app.grid).toBeFocused();
  await app.type('Player.N');
  await app.accept('Name');
  await app.expectText('Hi Player.Name', app.cellEditor);
  await app.press('Enter');
  await expect(app.grid).toBeFocused();
  await expect(app.cellEditor).toHaveCount(0);
  await app.expectText('Hi Player.Name');
});

test("an Android file gets Android's tags, and an XML document its own end tags", async ({ launch, folder }) => {
  const app = await launch(folder.write('strings.xml', '<resources><string name="a">x</string></resources>'));
  await app.type('<xl');
  await expect(app.completions.first()).toHaveText('xliff:g');

  await app.open(folder.write('b.xml', '<List><Br>'));
  await app.press('End');
  await app.type('<');
  await app.accept('</Br>');
  await app.expectText('<List><Br></Br>');
});
