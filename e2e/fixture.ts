import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { App } from './app';

/** A folder of the test's own. */
export class Folder {
  constructor(readonly root: string) {}

  path(name: string) {
    return join(this.root, name);
  }

  write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
    return this.path(name);
  }

  read(name: string) {
    return readFileSync(this.path(name), 'utf8');
  }
}

interface Fixtures {
  folder: Folder;
  /** Starts the real app with a command line. The launches of one test share a fresh user-data folder. */
  launch: (...args: string[]) => Promise<App>;
}

export const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  folder: async ({}, use) => {
    const root = realpathSync(mkdtempSync(join(tmpdir(), 'tagwright-')));
    await use(new Folder(root));
    rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  },
  launch: async ({ folder }, use, testInfo) => {
    const apps: App[] = [];
    process.env.TAGWRIGHT_SCHEMAS = folder.path('user-schemas');
    await use(async (...args) => {
      const app = await App.start([`--user-data-dir=${folder.path('user-data')}`, ...args]);
      apps.push(app);
      return app;
    });
    for (const app of apps) {
      if (testInfo.status !== testInfo.expectedStatus && !app.page.isClosed()) {
        await app.page.screenshot({ path: testInfo.outputPath('failure.png') }).catch(() => undefined);
      }
      await app.kill();
    }
    expect(
      apps.flatMap((app) => app.pageErrors),
      'uncaught errors in the page',
    ).toEqual([]);
  },
});

export { expect };

/** A .resx file with the given values, which are escaped here. */
export function resx(values: Record<string, string>) {
  const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  const entries = Object.entries(values).map(
    ([key, value]) => `  <data name="${key}" xml:space="preserve">\n    <value>${escaped(value)}</value>\n  </data>\n`,
  );
  return `<?xml version="1.0" encoding="utf-8"?>\n<root>\n${entries.join('')}</root>\n`;
}
