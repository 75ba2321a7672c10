import { createServer } from 'node:http';
import { test as base, expect, resx } from './fixture';

/** A server of the test's own, which notes whatever reaches it. */
const test = base.extend<{ server: { url: string; hits: string[] } }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  server: async ({}, use) => {
    const hits: string[] = [];
    const server = createServer((request, response) => {
      hits.push(request.url ?? '');
      response.end();
    });
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    await use({ url: `http://127.0.0.1:${server.address().port}`, hits });
    server.close();
  },
});

test('the page has no Node, and reaches nothing outside itself', async ({ launch, folder, server }) => {
  const app = await launch(folder.write('a.html', 'x'));
  const home = app.page.url();
  expect(await app.page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
  const preferences = await app.inMain(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });

  await expect(app.page.evaluate((url) => fetch(url), server.url)).rejects.toThrow('Failed to fetch');
  // The session refuses too, should the content policy ever let a request by.
  await expect(app.inMain(({ session }, url) => session.defaultSession.fetch(url), server.url)).rejects.toThrow(
    'BLOCKED',
  );
  expect(await app.page.evaluate((url) => window.open(url), server.url)).toBeNull();
  const wasStopped = await app.inMain(({ BrowserWindow }, url) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
    return new Promise((resolve) => webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)));
  }, server.url);
  expect(wasStopped).toBe(true);
  expect(app.page.url()).toBe(home);
  expect(server.hits).toEqual([]);
});

test('the main process refuses unknown requests and input of the wrong shape', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.html', 'x'));
  const ask = (name: string, input: unknown) =>
    app.page.evaluate(([name, input]) => window.tagwright.request(-1, name, input), [name, input]);
  const refused = { ok: false, failure: { kind: 'refused' } };
  expect(await ask('file.kind', folder.path('a.html'))).toEqual({ ok: true, value: 'document' });
  expect(await ask('constructor', {})).toMatchObject(refused);
  expect(await ask('text.open', { path: 7 })).toMatchObject(refused);
  expect(await ask('app.example', '../strings')).toMatchObject(refused);
});

test('markup in a key, a comment or a vocabulary stays text in tooltips and messages', async ({ launch, folder }) => {
  const text = '<u id=made>x</u>';
  const tags = [{ name: 'shout', documentation: text }];
  folder.write('tags.json', JSON.stringify({ formatVersion: 1, tags }));
  folder.write('a.po', `#. ${text}\nmsgid "${text}"\nmsgstr "<shout>y</shout>"\n`);
  const app = await launch(
    folder.write('a.twproj', '{"formatVersion":1,"documents":["a.po"],"vocabularies":["tags.json"]}'),
  );
  const expectAsText = async (locator, shown = text) => {
    await expect(locator).toContainText(shown);
    await expect(app.page.locator('u, shout, #made')).toHaveCount(0);
  };
  await expect(app.keys).toHaveAttribute('title', text);
  await expectAsText(app.keys);
  await expectAsText(app.document.locator('.string-heading span'));
  await expectAsText(app.problems.locator('[role="gridcell"]:first-child', { hasText: 'missing' }), '<u id=made>');
  await app.editor.locator('.syntax-tag').first().hover();
  await expectAsText(app.page.locator('.cm-tooltip-hover'));
  await expectAsText(app.page.locator('.cm-diagnostic', { hasText: 'no such' }), '<shout>');
  await app.menu('Strings', 'Add String…');
  await app.type(text);
  await app.press('Enter');
  await expectAsText(app.dialog.getByRole('alert'));
  await app.press('Escape');
  await app.menu('Strings', 'Delete String');
  await expectAsText(app.status);
});

test('a string stays text, and the preview runs and loads nothing', async ({ launch, folder, server }) => {
  const key = '<img src=x>';
  const value = `<script>top.ran = 1</script><img src="${server.url}/img" onerror="top.ran = 1">
    <link rel="stylesheet" href="${server.url}/link"><style>@import "${server.url}/import";</style>
    <p style="background: url(${server.url}/style)"><a href="${server.url}/link">shown</a></p>`;
  const app = await launch(folder.write('a.resx', resx({ [key.replace('<', '&lt;')]: value })));
  await expect(app.row(key)).toContainText('<script>top.ran = 1</script>');
  const preview = app.page.frameLocator('iframe[title="Preview"]');
  await preview.getByText('shown').click();
  await app.editor.press('End');
  await app.type('later');
  await expect(preview.locator('body')).toContainText('later');
  await expect(preview.locator('script, link, [onerror], [src], [href]')).toHaveCount(0);
  await expect(app.page.locator('img:not(.cm-widgetBuffer)')).toHaveCount(0);
  expect(await app.page.evaluate(() => window.ran)).toBeUndefined();
  expect(server.hits).toEqual([]);
});
