import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from './fixture';

const CORPUS = resolve('..', 'shared', 'corpus', 'strings');

test('every string file of the corpus opens, and is checked to its end', async ({ launch, folder }) => {
  test.skip(!existsSync(CORPUS), 'The corpus is not beside the project.');
  test.slow();
  const files = readdirSync(CORPUS, { recursive: true, encoding: 'utf8' })
    .map((name) => join(CORPUS, name))
    .filter((path) => statSync(path).isFile());
  expect(files.length).toBeGreaterThan(0);
  const app = await launch(folder.write('start.html', ''));
  for (const file of files) {
    await test.step(file, async () => {
      await app.open(file);
      await expect(app.document).toContainText(/[1-9][\d,]* strings/);
      await expect(app.keys.first()).not.toBeEmpty();
      await expect(app.status).toContainText('Round trip: identical');
      await expect(app.status.getByRole('status')).toHaveText('Ready', { timeout: 60_000 });
      // A check that broke down is listed with no key.
      await expect(app.problems.locator('[role="gridcell"]:nth-child(2):empty')).toHaveCount(0);
      await app.press('Mod+w');
      await expect(app.tabs).toHaveCount(1);
    });
  }
});
