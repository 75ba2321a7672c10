import { spawnSync } from 'node:child_process';
import { expect, test } from './fixture';

test('a second launch hands its file to the window, and so does a drop', async ({ launch, folder }) => {
  const app = await launch(folder.write('a.html', 'x'));
  const { electronLaunch } = await import('../build/electron-runtime.mjs');
  const { executablePath, args } = await electronLaunch();
  folder.write('ü b.html', 'second');
  const second = spawnSync(executablePath, [...args, `--user-data-dir=${folder.path('user-data')}`, 'ü b.html'], {
    cwd: folder.root,
    stdio: 'ignore',
    timeout: 60_000,
  });
  expect(second.status).toBe(0);
  await expect(app.activeTab).toHaveText('ü b.html');

  const { x, y } = await app.editor.boundingBox();
  const data = { items: [], files: [folder.write('c.html', 'dropped')], dragOperationsMask: 1 };
  const session = await app.page.context().newCDPSession(app.page);
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: x + 20, y: y + 8, data });
  }
  await app.expectText('dropped');
  await expect(app.tabs).toHaveText(['a.html', 'ü b.html', 'c.html']);
});
