import { expect, resx, test } from './fixture';

const FRUIT = { pear: 'A <b>ripe</b> pear', apple: 'One apple\nor two', fig: 'A ripe fig' };
const json = (strings: object) => `${JSON.stringify(strings, null, 2)}\n`;

test('filters and sorts', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.json', json({ ...FRUIT, plum: '<i>sour' })));
  await app.grid.getByRole('button', { name: 'Key' }).click();
  await expect(app.keys).toHaveText(['apple', 'fig', 'pear', 'plum']);
  await app.grid.getByRole('button', { name: 'Key' }).click();
  await app.press('Mod+f');
  await app.type('RIPE');
  await expect(app.keys).toHaveText(['pear', 'fig']);
  await expect(app.document).toContainText('2 of 4 strings');
  await app.press('Escape');
  await app.document.getByRole('button', { name: 'Only strings with problems' }).click();
  await expect(app.keys).toHaveText(['plum']);
});

test('adds, renames and deletes by keyboard, and undoes across a save', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.json', json(FRUIT)));
  await app.press('Escape', 'Delete', 'F2');
  await app.type('fig');
  await app.press('Enter');
  await expect(app.dialog.getByRole('alert')).toContainText('already');
  await app.press('Mod+a');
  await app.type('quince');
  await app.press('Enter');
  await expect(app.keys).toHaveText(['quince', 'fig']);
  await app.press('Insert');
  await app.type('lime');
  await app.press('Enter');
  await expect(app.editor).toBeFocused();
  await app.type('Sharp');
  await app.save();
  expect(folder.read('a.json')).toBe(json({ quince: FRUIT.apple, fig: FRUIT.fig, lime: 'Sharp' }));

  await expect(async () => {
    await app.press('Mod+z');
    expect(await app.keys.allTextContents()).toEqual(['pear', 'apple', 'fig']);
  }).toPass({ intervals: [0] });
  await app.save();
  expect(JSON.parse(folder.read('a.json'))).toEqual(FRUIT);
});

test('the cell editor keeps line breaks, and Escape takes its edit back', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.json', json({ a: 'one\r\ntwo\nthree' })));
  await app.row('a').dblclick();
  await app.type(' 4');
  await expect(app.activeTab).toHaveText('a.json*');
  await app.press('Escape');
  await expect(app.activeTab).toHaveText('a.json');
  await app.press('Enter');
  await app.type('!');
  await app.press('Enter');
  await app.save();
  expect(folder.read('a.json')).toBe(json({ a: 'one\r\ntwo\nthree!' }));
});

test('replaces one match or all, and one undo takes all back', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.json', json(FRUIT)));
  await app.press('Control+h');
  await app.type('ripe');
  await app.document.getByRole('textbox', { name: 'Replace with' }).fill('$&raw');
  await app.document.getByRole('button', { name: 'Replace All' }).click();
  await expect(app.row('fig')).toContainText('A $&raw fig');
  await expect(app.row('pear')).toContainText('<b>$&raw</b>');
  await app.press('Mod+z');
  await expect(app.activeTab).toHaveText('a.json');

  await app.row('pear').click();
  await app.document.getByRole('textbox', { name: 'Replace with' }).fill('red');
  await app.press('Enter', 'Enter');
  await app.save();
  expect(folder.read('a.json')).toBe(json({ ...FRUIT, pear: 'A <b>red</b> pear' }));
});

test("an array's items keep their values when a save renumbers them", async ({ launch, folder }) => {
  const array = (...items: string[]) =>
    `<resources>\n  <string-array name="n">\n${items.map((item) => `    <item>${item}</item>\n`).join('')}  </string-array>\n</resources>\n`;
  const app = await launch(folder.write('strings.xml', array('one', 'two', 'three')));
  await app.press('Escape', 'Delete');
  await app.save();
  await expect(app.keys).toHaveText(['n[0]', 'n[1]']);
  await app.type('!');
  await app.save();
  expect(folder.read('strings.xml')).toBe(array('two!', 'three'));
});

test('edits the end of 100,000 strings, and checks them all', async ({ launch, folder }) => {
  test.slow();
  const values = Object.fromEntries(Array.from({ length: 100_000 }, (_, n) => [`key${n}`, `Line <b>${n}</b>`]));
  const app = await launch(folder.write('big.resx', resx({ ...values, key99998: '<i>broken' })));
  await app.press('Escape', 'End');
  await app.type(' end');
  await app.press('Enter');
  await expect(app.row('key99999')).toContainText('Line <b>99999</b> end');
  expect(await app.keys.count()).toBeLessThan(100);
  await expect(app.problems).toHaveText([/key99998/], { timeout: 200_000 });
});
