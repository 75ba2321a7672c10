import { cpSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dataGrid, exportInfoset, parseReport, replace, schemaOf, selectedData } from './data';
import { expect, test } from './fixture';
import { copyPlaylist, currentLine, totals, treeItems } from './formats';

const PLAYLIST = readFileSync('examples/playlist/evening.plst', 'latin1');

test('a binary file is edited as markup, and its length field follows', async ({ launch, folder }) => {
  const app = await launch(copyPlaylist(folder));
  const onDisk = () => readFileSync(folder.path('playlist/evening.plst'), 'latin1');
  await expect(app.status).toContainText('Round trip: identical');
  await expect(app.editor.locator('.computed-badge').first()).toBeVisible();

  await test.step('the selection is one in the bytes, the tree and the markup, down to bits', async () => {
    const inTree = treeItems(app, 'Infoset').and(app.page.locator('[aria-selected="true"]'));
    await dataGrid(app).getByText('80', { exact: true }).click();
    await expect(selectedData(app)).toHaveText('stars: 3 bits at byte 6');
    await app.press('Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight');
    await expect(selectedData(app)).toHaveText('seconds: 13 bits at byte 6, bit 3');
    await expect(inTree).toHaveText('seconds214');
    expect(await app.seriousAxeFaults()).toEqual([]);
    await treeItems(app, 'Infoset').filter({ hasText: 'Low Tide' }).click();
    await expect(dataGrid(app).locator('.data-gloss .is-selected')).toHaveText([...'Low Tide']);
    await app.press('Enter');
    await expect.poll(() => app.page.evaluate(() => String(getSelection()))).toBe('<title>Low Tide</title>');
    await app.press('ArrowLeft', 'ArrowUp');
    await expect(selectedData(app)).toHaveText('titleLength: 1 byte at byte 8, computed');
  });

  await test.step('the saved bytes have the new length', async () => {
    await replace(app, 'Low Tide', 'Spring Tide');
    await expect(app.editor).toContainText('<titleLength>11</titleLength>');
    await expect(dataGrid(app).locator('.data-hex [data-bit="64"].is-computed')).toHaveText('0B');
    await app.press('Mod+z');
    await expect(app.activeTab).toHaveText('evening.plst');
    await app.press('Mod+y');
    await app.save();
    expect(onDisk()).toBe(PLAYLIST.replace('\x08Low Tide', '\x0bSpring Tide'));
  });

  await test.step('an invalid edit is refused, and can be kept as XML', async () => {
    const before = onDisk();
    await replace(app, '<stars>4', '<stars>7');
    await app.press('Mod+s');
    await expect(app.dialog).toContainText('Nothing was written');
    await app.answerFileDialog(folder.path('kept.xml'));
    await app.answer('Keep as XML…');
    await expect(app.status).toContainText('Exported kept.xml');
    await expect(app.problems).toHaveText([/stars.*evening\.plst6$/]);
    await expect(app.activeTab).toHaveText('evening.plst*');
    expect(folder.read('kept.xml')).toContain('<stars>7</stars>');
    expect(onDisk()).toBe(before);
    await app.press('Mod+z');
  });

  await test.step('a computed field that the user changes is not silently changed back', async () => {
    await replace(app, '11', '12');
    await expect(app.problems).toHaveText([/works out titleLength by itself, and makes it "11"/]);
    await app.press('Mod+z');
    await expect(app.problems).toHaveCount(0);
  });

  await test.step('JSON goes out and comes back in', async () => {
    await exportInfoset(app, 'JSON', folder.path('out.json'));
    await app.answerFileDialog(folder.write('in.json', folder.read('out.json').replace('Spring Tide', 'Neap')));
    await app.menu('File', 'Infoset', 'Import XML or JSON…');
    await expect(app.editor).toContainText('<titleLength>4</titleLength>');
  });

  await test.step('the debugger and Save as Test take the unsaved data', async () => {
    await app.menu('Debug', 'Trace');
    await expect(currentLine(app)).toBeVisible();
    await expect(app.editor).toBeFocused();
    await app.page.getByRole('textbox', { name: 'Search the trace' }).fill('Neap');
    await expect(app.page.locator('.trace-text').first()).toContainText('Neap');
    await app.menu('Debug', 'Stop Debugging');
    await app.tabs.filter({ hasText: 'evening.plst' }).click();
    await app.menu('Test', 'Save as Test…');
    await expect(app.dialog).toContainText('playlist.tdml');
    await app.press('Enter');
    await app.dialog.getByLabel('Name of the case').fill('neap');
    await app.press('Enter');
    await expect(totals(app)).toContainText('1 passed');
    expect(folder.read('playlist/playlist.tdml')).toContain('<title>Neap</title>');
  });

  await test.step('an empty file takes an infoset, and keeps its schema under another name', async () => {
    await app.open(folder.write('playlist/new.plst', ''));
    await expect(parseReport(app)).toBeVisible();
    await app.answerFileDialog(folder.write('one.xml', '<playlist><entry><pause>9</pause></entry></playlist>'));
    await app.menu('File', 'Infoset', 'Import XML or JSON…');
    await expect(app.activeTab).toHaveText('new.plst*');
    await app.answerFileDialog(folder.path('one.bin'));
    await app.menu('File', 'Save As…');
    await expect(app.activeTab).toHaveText('one.bin');
    await expect(parseReport(app)).toBeHidden();
    await replace(app, '9', '65');
    await app.save();
    expect([folder.read('one.bin'), folder.read('playlist/new.plst')]).toEqual(['PLST\x01PA', '']);
  });
});

test('a text file completes from its schema, and asks before it is rewritten', async ({ launch, folder }) => {
  cpSync('examples/tides/tides.dfdl.xsd', folder.path('tides.dfdl.xsd'));
  const original = 'TIDES Quay\n2031-03-20 05:42;high;4.8\n';
  const app = await launch(folder.write('quay.txt', original));
  await app.inMain(
    ({ dialog }, paths) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [paths.shift()] });
    },
    [folder.path('quay.txt'), folder.path('tides.dfdl.xsd')],
  );
  await app.menu('File', 'Open With Schema…');
  await expect(app.status).toContainText('Round trip: equivalent');
  await expect(app.tabs).toHaveCount(1);
  await expect(dataGrid(app)).toContainText('high;4.8↵');

  await replace(app, 'high', 'l');
  await app.press('Control+Space');
  await app.accept('low');
  await expect(dataGrid(app)).toContainText('low;4.80↵');
  await app.press('Mod+s');
  await expect(app.dialog.locator('ins')).toHaveText(['0']);
  expect(await app.seriousAxeFaults()).toEqual([]);
  await app.answer('Cancel');
  expect(folder.read('quay.txt')).toBe(original);
  await app.press('Mod+s');
  await app.answer('Save');
  await expect(app.status).toContainText('Round trip: identical');
  expect(folder.read('quay.txt')).toBe('TIDES Quay\n2031-03-20 05:42;low;4.80\n');

  await replace(app, 'Quay', 'Pier');
  await app.save();
  expect(folder.read('quay.txt')).toContain('TIDES Pier');

  folder.write('quay.txt', 'TIDES Mole\n');
  await expect(app.editor).toContainText('<station>Mole</station>');
  await app.press('Mod+w');
  await expect(dataGrid(app)).toBeHidden();
  await app.menu('File', 'Recent Files', `1 ${folder.path('quay.txt')}`);
  await expect(app.editor).toContainText('<station>Mole</station>');
});

test('a failed parse is explained, and follows the unsaved schema', async ({ launch, folder }) => {
  copyPlaylist(folder);
  const data = folder.write('odd.plst', Buffer.from('PLST\x02P\x05G\x07!!', 'latin1'));
  const app = await launch(data, '--schema', folder.path('playlist/playlist.dfdl.xsd'), '--root', 'playlist');
  await expect(parseReport(app)).toContainText('No branch of the choice matches');
  await expect(parseReport(app).locator('ol ol > li')).toHaveText([/track.*byte 7/, /pause.*byte 7/]);
  await expect(dataGrid(app).locator('.data-hex .is-failed')).toHaveText('47');
  await expect(app.editor).toContainText('<pause>5</pause>');
  await app.editor.focus();
  await app.type('x');
  await expect(app.activeTab).toHaveText('odd.plst');
  expect(await app.seriousAxeFaults()).toEqual([]);

  await parseReport(app).getByRole('button', { name: 'playlist.dfdl.xsd:23' }).click();
  await expect(app.status).toContainText('Ln 23');
  await replace(app, 'dfdl:initiator="P"', 'dfdl:initiator="P G"');
  await expect(dataGrid(app).locator('.data-hex .is-left-over')).toHaveText(['21', '21']);
  await expect(treeItems(app, 'Infoset').last()).toHaveText('pause7');
  await app.menu('View', 'Theme', 'Dark');
  await expect(app.page.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect(await app.seriousAxeFaults()).toEqual([]);
  await replace(app, 'dfdl:initiator="PLST"', 'dfdl:initiator="PLST" dfdl:terminator="!!"');
  await expect(app.problems).toHaveCount(0);
  await app.tabs.first().click();
  await expect(app.status).toContainText('Round trip: equivalent');
  await expect(parseReport(app)).toBeHidden();
});

test('a file that the markup names is read only if the user allows it', async ({ launch, folder }) => {
  const schema = folder.write(
    'blob.dfdl.xsd',
    schemaOf(
      `<xs:element name="blob" type="xs:anyURI" dfdlx:objectKind="bytes" dfdl:lengthKind="explicit" dfdl:length="3"/>`,
    ),
  );
  const app = await launch(folder.write('data.bin', 'abc'), '--schema', schema);
  await expect(app.status).toContainText('Round trip: identical');
  const [own] = /file:[^<]*/.exec(await app.editor.innerText());
  await replace(app, own, pathToFileURL(folder.write('other.bin', 'xyz')).href);
  await expect(app.problems).toHaveText([/outside the folders/]);
  await app.press('Mod+s');
  await expect(app.dialog).toContainText(folder.path('other.bin'));
  await app.answer("Don't Allow");
  await app.answer('OK');
  expect(folder.read('data.bin')).toBe('abc');
  await app.press('Mod+s');
  await app.answer('Allow');
  await expect(app.activeTab).toHaveText('data.bin');
  expect(folder.read('data.bin')).toBe('xyz');
});

test('edits of long markup, of which only the changes are sent, are all saved', async ({ launch, folder }) => {
  const tides = '2031-03-20 05:42;high;4.85\n'.repeat(12_000);
  const data = folder.write('long.tides', `TIDES Quay\n${tides}2031-03-21 00:19;low;0.15\n`);
  const app = await launch(data, '--schema', resolve('examples/tides/tides.dfdl.xsd'));
  await expect(app.status).toContainText('Round trip: identical', { timeout: 60_000 });
  await replace(app, 'Quay', 'Pier Héad');
  await app.press('Mod+s');
  await expect(app.activeTab).toHaveText('long.tides', { timeout: 60_000 });
  await replace(app, '0.15', '-0.2');
  await app.press('Mod+s');
  await expect(app.activeTab).toHaveText('long.tides', { timeout: 60_000 });
  expect(folder.read('long.tides')).toBe(`TIDES Pier Héad\n${tides}2031-03-21 00:19;low;-0.20\n`);
});
