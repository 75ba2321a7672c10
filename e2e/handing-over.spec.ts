import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from './fixture';

test('a second launch hands its file and its flags to the window, and so does a drop', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.html', 'x'));
  const { electronLaunch } = await import('../build/electron-runtime.mjs');
  const { executablePath, args } = await electronLaunch();
  folder.write('ü b.txt', 'red,1\n');
  folder.write('lib/scores.xsd', readFileSync('main/cli/fixtures/scores.dfdl.xsd'));
  folder.write(
    'main.xsd',
    '<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:dfdl="http://www.ogf.org/dfdl/dfdl-1.0/"><include schemaLocation="/scores.xsd"/></schema>',
  );
  const line = [
    `--user-data-dir=${folder.path('user-data')}`,
    'ü b.txt',
    '--schema=main.xsd',
    '--root=scores',
    '--path=lib',
  ];
  const second = spawnSync(executablePath, [...args, ...line], {
    cwd: folder.root,
    stdio: 'ignore',
    timeout: 60_000,
  });
  expect(second.status).toBe(0);
  await expect(app.activeTab).toHaveText('ü b.txt');
  await expect(app.editor).toContainText('<name>red</name>');

  const { x, y } = await app.editor.boundingBox();
  const data = { items: [], files: [folder.write('c.html', 'dropped')], dragOperationsMask: 1 };
  const session = await app.page.context().newCDPSession(app.page);
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: x + 20, y: y + 8, data });
  }
  await app.expectText('dropped');
  await expect(app.tabs).toHaveText(['a.html', 'ü b.txt', 'c.html']);
});
