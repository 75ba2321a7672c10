import { expect, resx, test } from './fixture';
import { copyPlaylist, currentLine } from './formats';

test('in high contrast the selected row, the selected text and the current step can be seen', async ({
  launch,
  folder,
}) => {
  const app = await launch(copyPlaylist(folder));
  await app.page.emulateMedia({ forcedColors: 'active' });
  await app.press('F5');
  await expect(currentLine(app)).toHaveCSS('outline-style', 'solid');
  const steps = app.page.getByRole('tree', { name: 'Trace' });
  await expect(steps.getByRole('treeitem', { selected: true })).toHaveCSS('outline-style', 'solid');
  await expect(steps.getByRole('treeitem', { selected: false }).first()).toHaveCSS('outline-style', 'none');

  const name = currentLine(app).locator('.syntax-value').first();
  const unselected = await name.screenshot();
  await app.editor.press('Shift+End');
  await expect.poll(async () => (await name.screenshot()).equals(unselected)).toBe(false);
});

test('zoomed to twice the size, the strips and a large dialog still fit, also in the next run', async ({ launch }) => {
  const app = await launch();
  const widthOf = ({ page }) => page.evaluate(() => window.innerWidth);
  const actual = await widthOf(app);
  await app.press(...Array(8).fill('Mod+='));
  await expect.poll(() => widthOf(app)).toBeLessThan(actual / 2);
  const whole = { ratio: 0.95 };
  await expect(app.page.getByRole('button', { name: 'Command Palette' })).toBeInViewport(whole);
  await expect(app.status.getByText('Round trip')).toBeInViewport(whole);
  await expect(app.editor.locator('.cm-line')).toBeInViewport(whole);
  await app.menu('Project', 'Settings…');
  await app.dialog.getByRole('button', { name: 'Add plug-in' }).press('Enter');
  await expect(app.dialog.getByLabel('Path of plug-in 1')).toBeInViewport(whole);
  await expect(app.dialog.getByRole('button', { name: 'OK' })).toBeInViewport(whole);
  await app.press('Escape');
  await app.quit();

  const next = await launch();
  await expect.poll(() => widthOf(next)).toBeLessThan(actual / 2);
  await next.press('Mod+0');
  await expect.poll(() => widthOf(next)).toBeGreaterThan(actual * 0.9);
});

/** The given parts of an element's text, in the order in which they are drawn from left to right. */
function fromLeft(locator, parts: string[]) {
  return locator.evaluate((element, parts) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const lefts: number[] = [];
    while (walker.nextNode()) {
      for (let offset = 0; offset < walker.currentNode.length; offset++) {
        const range = new Range();
        range.setStart(walker.currentNode, offset);
        range.setEnd(walker.currentNode, offset + 1);
        lefts.push(range.getBoundingClientRect().x);
      }
    }
    const leftOf = (part) => lefts[element.textContent.indexOf(part)];
    return [...parts].sort((a, b) => leftOf(a) - leftOf(b));
  }, parts);
}

test('a right-to-left string runs from the right, and its tags from the left', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.resx', resx({ greeting: '<a href="x">שלום</a> עולם!' })));
  const drawn = ['!', 'עולם', '</a', 'שלום', '<a', 'href', 'x'];
  const written = ['<a', 'href', 'x', 'שלום', '</a', 'עולם', '!'];
  await expect.poll(() => fromLeft(app.row('greeting').locator('.marked-text'), written)).toEqual(drawn);
  await expect.poll(() => fromLeft(app.editor, written)).toEqual(drawn);
  await expect(app.page.frameLocator('iframe[title="Preview"]').locator('body')).toHaveCSS('direction', 'rtl');
  await app.menu('Strings', 'Edit in Cell');
  await expect.poll(() => fromLeft(app.cellEditor, written)).toEqual(drawn);
  await app.press('ArrowRight');
  await app.page.keyboard.insertText(' יפה');
  await app.press('Enter');
  await app.save();
  expect(folder.read('a.resx')).toBe(resx({ greeting: '<a href="x">שלום</a> עולם יפה!' }));
});
