import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { App } from './app';
import { replace, schemaOf } from './data';
import { expect, type Folder, resx, test } from './fixture';
import { copyPlaylist } from './formats';

// Most of these start the app, or its page, more than once.
test.slow();

const recoveryFiles = (folder: Folder) => readdirSync(folder.path('user-data/recovery'));

/** Waits until the recovery data holds each of the texts. */
async function expectKept(folder: Folder, ...texts: string[]) {
  await expect(() => {
    const records = recoveryFiles(folder).filter((name) => name.endsWith('.json'));
    const kept = records.map((name) => folder.read(`user-data/recovery/${name}`)).join();
    for (const text of texts) expect(kept).toContain(text);
  }).toPass();
}

/** Ends the worker that is next sent this request. */
function killWorkerAt(app: App, request: string) {
  return app.inMain((_, name) => {
    const { prototype } = process.mainModule.require('node:worker_threads').Worker;
    const { postMessage } = prototype;
    prototype.postMessage = function (call) {
      if (call.name !== name) return postMessage.call(this, call);
      prototype.postMessage = postMessage;
      this.terminate();
    };
  }, request);
}

test('unsaved edits come back after the app is killed, until they are saved or declined', async ({
  launch,
  folder,
}) => {
  const project = folder.write('P.twproj', '{ "formatVersion": 1, "documents": ["a.resx"] }');
  folder.write('a.resx', resx({ First: 'one', Second: 'two' }));
  let app = await launch(project);
  await app.type(' more');
  await app.row('Second').click();
  await app.press('Delete');
  await app.open(folder.write('b.html', 'page'));
  await app.type('my ');
  await app.menu('Project', 'Add This Document');
  await app.open(folder.write('c.html', 'old'));
  await app.type('mine ');
  await expectKept(folder, 'one more', 'delete', '"my "', '"mine "', '"kind":"project"');
  await app.crash();

  folder.write('c.html', 'theirs');
  app = await launch(folder.write('other.html', ''));
  await expect(app.dialog).toContainText('They are back in the editor');
  await app.press('Enter');
  await expect(app.tabs.filter({ hasText: '*' })).toHaveCount(3);
  await app.tabs.filter({ hasText: 'a.resx' }).click();
  await app.save();
  expect(folder.read('a.resx')).toBe(resx({ First: 'one more' }));
  await app.tabs.filter({ hasText: 'b.html' }).click();
  await app.save();
  expect(folder.read('b.html')).toBe('my page');
  await app.menu('File', 'Save Project');
  await expect.poll(() => folder.read('P.twproj')).toContain('b.html');

  // This file changed while the app was gone, and that change is not lost unasked either.
  await app.tabs.filter({ hasText: 'c.html' }).click();
  await app.expectText('mine old');
  await app.press('Mod+s');
  await expect(app.dialog).toContainText('changed on disk');
  await app.answer('Cancel');
  await app.requestClose();
  await app.answerAndExit("Don't Save");
  expect([folder.read('c.html'), recoveryFiles(folder)]).toEqual(['theirs', []]);
});

test('a page that is killed is replaced, with its edits, and one that then hangs can give way to an empty one', async ({
  launch,
  folder,
}) => {
  const app = await launch(folder.write('a.html', 'page'));
  await app.type('my ');
  await expectKept(folder, '"my "');
  const killPage = () =>
    app.inMain(({ BrowserWindow }) => process.kill(BrowserWindow.getAllWindows()[0].webContents.getOSProcessId(), 9));
  // Playwright gives up a page that has crashed.
  const shown = () =>
    app.inMain(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      // A page that is dying never answers.
      const silence = new Promise((resolve) => setTimeout(resolve, 5000, ''));
      return webContents.isCrashed()
        ? ''
        : Promise.race([webContents.executeJavaScript('document.body.innerText'), silence]);
    });
  await app.inMain(({ dialog }) => {
    const now = Date.now();
    // However slow the machine, the second death comes soon after the first.
    Date.now = () => now;
    dialog.showMessageBox = async (_, { buttons }) => ({
      response: buttons.findIndex((label) => /^(Restart|Start With No)/.test(label)),
    });
  });
  await killPage();
  await expect.poll(shown, { timeout: 60_000 }).toMatch(/a\.html\*.*my page.*Edits recovered/s);
  await app.inMain(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    void webContents.executeJavaScript('for (;;);');
    // Chromium does not report a hang while a debugger is attached, as Playwright is.
    webContents.emit('unresponsive');
  });
  await expect.poll(shown, { timeout: 60_000 }).toContain('Open the Strings Example');
  await expectKept(folder, '"my "');
});

test('edits whose file has gone can be saved elsewhere, and a newer record is left alone', async ({
  launch,
  folder,
}) => {
  cpSync('main/app/fixtures/recovery-version1', folder.path('user-data/recovery'), { recursive: true });
  folder.write('user-data/recovery/newer.json', '{ "formatVersion": 2 }');
  const app = await launch(folder.write('a.html', ''));
  await expect(app.dialog).toContainText('Cannot recover the edits to Site.twproj');
  await app.answer('Discard');
  await expect(app.dialog).toContainText('page.html');
  await app.answerFileDialog(folder.path('rescued.html'));
  await app.answer('Save As…');
  await expect(app.dialog).toContainText('Strings.resx');
  expect(folder.read('rescued.html')).toBe('<p>Hello, wörld!</p>\n');
  await app.press('Escape');
  await expect(app.dialog).toContainText('a newer release');
  expect(recoveryFiles(folder).sort()).toEqual([expect.stringMatching(/^2.*json$/), 'newer.json']);
});

test('a dead worker is replaced, and a save that fails leaves the edit in the editor', async ({ launch, folder }) => {
  const path = folder.write('a.html', 'page');
  const app = await launch(path);
  await expect(app.status).toContainText('Round trip');
  await killWorkerAt(app, 'check.document');
  await app.page.keyboard.insertText('my');
  await expect(app.problems).toContainText(['stopped unexpectedly, and was replaced']);
  await app.type(' ');
  await expect(app.problems).toHaveCount(0);

  chmodSync(path, 0o444);
  await app.press('Mod+s');
  await expect(app.dialog).toContainText('read-only');
  await app.answer('OK');
  chmodSync(path, 0o644);

  await killWorkerAt(app, 'text.save');
  await app.press('Mod+s');
  await expect(app.dialog).toContainText('stopped unexpectedly, and was replaced');
  await app.answer('OK');
  expect(folder.read('a.html')).toBe('page');
  await app.save();
  expect(folder.read('a.html')).toBe('my page');
  await app.quit();
  expect(recoveryFiles(folder)).toEqual([]);
});

test("a data file's markup is recovered, and merges with a change to its bytes", async ({ launch, folder }) => {
  let app = await launch(copyPlaylist(folder));
  const path = folder.path('playlist/evening.plst');
  const original = readFileSync(path, 'latin1');
  await expect(app.status).toContainText('Round trip: identical');
  await replace(app, 'Low Tide', 'Low Wave');
  await expectKept(folder, 'Wave');
  await app.crash();

  app = await launch(folder.write('other.html', ''));
  await app.answer('OK');
  await expect(app.editor).toContainText('<title>Low Wave</title>');
  const theirs = original.replace('Last Ferry', 'Late Ferry');
  writeFileSync(path, theirs, 'latin1');
  await app.document.getByRole('button', { name: 'Compare…' }).click();
  await app.answer('Merge');
  await expect(app.editor).toContainText('Late Ferry');
  await app.save();
  expect(readFileSync(path, 'latin1')).toBe(theirs.replace('Low Tide', 'Low Wave'));
  writeFileSync(path, original, 'latin1');
  await expect(app.editor).toContainText('<title>Low Tide</title>');
});

test('recovered markup finds its BLOBs, though their temporary folder has gone', async ({ launch, folder }) => {
  const elements = `<xs:element name="tag" type="xs:byte"/>
    <xs:element name="blob" type="xs:anyURI" dfdlx:objectKind="bytes" dfdl:lengthKind="explicit" dfdl:length="3"/>`;
  const schema = folder.write('blob.dfdl.xsd', schemaOf(elements));
  let app = await launch(folder.write('data.bin', 'Aabc'), '--schema', schema);
  await expect(app.status).toContainText('Round trip: identical');
  const [uri] = /file:[^<]*/.exec(await app.editor.innerText());
  await replace(app, '>65<', '>122<');
  await expectKept(folder, '>122<');
  await app.crash();
  rmSync(dirname(fileURLToPath(uri)), { recursive: true });

  app = await launch(folder.write('other.html', ''));
  await app.answer('OK');
  await app.save();
  expect(folder.read('data.bin')).toBe('zabc');
});
