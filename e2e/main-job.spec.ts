import { expect, resx, test } from './fixture';

const ORIGINAL = [
  '\uFEFF<?xml version="1.0" encoding="utf-8"?>',
  '<root>',
  '  <!-- Kept as it is. -->',
  '  <data name="Title" xml:space="preserve"><value>Caf&#233; &lt;i&gt;open&lt;/i&gt;</value></data>',
  '  <data name="Help" xml:space="preserve">',
  '\t<value>See </value>',
  '    <comment>Under the form</comment>',
  '  </data>',
  '  <data name="Logo" type="System.Byte[], mscorlib"><value>AAEC</value></data>',
  '</root>',
].join('\r\n');

test('builds a link from the menu, mends a broken tag, and saves that value alone', async ({ launch, folder }) => {
  const app = await launch(folder.write('Strings.resx', ORIGINAL));
  await expect(app.keys).toHaveText(['Title', 'Help']);
  await expect(app.row('Title')).toContainText('Café <i>open</i>');
  await app.row('Help').click();
  await app.press('Mod+e');

  await app.type('<a');
  await app.accept('a');
  await expect(app.completions.filter({ hasText: /^href$/ })).toBeVisible();
  await app.type('hre');
  await app.accept('href');
  await app.type('https://example.com/help" tar');
  await app.accept('target', 'Tab');
  await expect(app.completions).toContainText(['_blank']);
  await app.type('_b');
  await app.accept('_blank');
  await app.press('Control+Space');
  await app.page.locator('.cm-tooltip-autocomplete li:has(.cm-completionIcon-finish-tag)').first().click();
  await app.type('the guide');
  const link = 'See <a href="https://example.com/help" target="_blank">the guide</a>';
  await app.expectText(link);

  await app.press('End');
  await app.page.keyboard.insertText(' <b>now');
  await expect(app.problems).toHaveText([/<b>.*Help.*Strings\.resx/]);
  await expect(app.row('Help').getByRole('img', { name: 'error' })).toBeVisible();
  await expect(app.editor.locator('.cm-lintRange-error').first()).toBeVisible();

  await app.type('<');
  await app.accept('</b>');
  await app.expectText(`${link} <b>now</b>`);
  await expect(app.problems).toHaveCount(0);
  await expect(app.row('Help').getByRole('img')).toHaveCount(0);
  await expect(app.editor.locator('.cm-lintRange-error')).toHaveCount(0);
  await expect(app.status).toContainText('Round trip: identical');

  await app.save();
  const stored = `${link} <b>now</b>`.replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  expect(folder.read('Strings.resx')).toBe(ORIGINAL.replace('<value>See </value>', `<value>${stored}</value>`));
});

test('the first start opens the example, ready to type in', async ({ launch, folder }) => {
  const app = await launch();
  await expect(app.page).toHaveTitle('Dialogue.resx - Lanternfall - Tagwright');
  await expect(app.editor).toBeFocused();
  await app.type('<sha');
  await app.accept('shake');
  await app.type('>Run');
  await expect(app.row('Welcome')).toContainText('<shake>Run</shake>');
  await app.save();
  expect(folder.read('user-data/examples/strings/Dialogue.resx')).toContain('&lt;shake&gt;Run');

  await app.press('F7');
  await expect(app.status).toContainText('Checked 5 files: 0 errors, 0 warnings');
});

test('a quick fix mends the string, and the Error List leads to it', async ({ launch, folder }) => {
  const app = await launch(
    folder.write('a.resx', resx({ Fine: 'a < b <3 {0} %1$s', Open: 'Be <b>bold', Odd: '<blonk>x</blonk>' })),
  );
  await expect(app.problems).toHaveCount(2);
  await expect(app.row('Odd').getByRole('img', { name: 'warning' })).toBeVisible();
  await app.pane('Error List').getByRole('button', { name: '1 Warning' }).click();
  await app.problems.dblclick();
  await expect(app.editor).toBeFocused();
  await app.expectText('Be <b>bold');

  await app.press('Mod+.');
  await expect(app.dialog.getByRole('option').first()).toContainText('</b>');
  await app.press('Enter');
  await app.expectText('Be <b>bold</b>');
  await expect(app.problems).toHaveCount(0);
});
