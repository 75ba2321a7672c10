import { cpSync } from 'node:fs';
import type { App } from './app';
import { expect, type Folder } from './fixture';

/** A copy of the binary example, which a test may change. Gives its project file. */
export function copyPlaylist(folder: Folder) {
  cpSync('examples/playlist', folder.path('playlist'), { recursive: true });
  return folder.path('playlist/Playlist.twproj');
}

/** Clicks the margin beside the line that holds a text. */
export async function clickMargin(app: App, text: string, button: 'left' | 'right' = 'left') {
  const line = app.editor.locator('.cm-line', { hasText: text }).first();
  // The editor draws only the lines that are near its view.
  await expect(app.editor.locator('.cm-line').first()).toBeVisible();
  await expect(async () => {
    if ((await line.count()) === 0)
      await app.document.locator('.cm-scroller').evaluate((view) => view.scrollBy(0, 200));
    await line.scrollIntoViewIfNeeded({ timeout: 1000 });
  }).toPass();
  const [margin, { y }] = [await app.document.locator('.debug-gutter').boundingBox(), await line.boundingBox()];
  await app.page.mouse.click(margin.x + margin.width / 2, y + 8, { button });
}

export const currentLine = (app: App) => app.editor.locator('.debug-current-line');
export const currentStep = (app: App) => app.page.getByRole('status', { name: 'Current step' });
export const treeItems = (app: App, name: string) =>
  app.page.getByRole('tree', { name, exact: true }).getByRole('treeitem');
export const totals = (app: App) => app.page.getByRole('status', { name: 'Test totals' });
