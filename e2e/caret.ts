import type { App } from './app';
import { expect } from './fixture';

/** Where on the screen the active editor draws the first character of some text, or the end of it. */
function pointOf(app: App, text: string, side: 'start' | 'end') {
  return app.editor.evaluate(
    (editor, [wanted, atEnd]) => {
      const walker = document.createTreeWalker(editor, NodeFilter.SHOW_TEXT);
      const characters = [];
      while (walker.nextNode()) {
        const node = walker.currentNode;
        for (let offset = 0; offset < node.length; offset++) characters.push({ node, offset });
      }
      const index = editor.textContent.indexOf(wanted);
      const { node, offset } = characters[atEnd ? index + wanted.length - 1 : index];
      const range = document.createRange();
      range.setStart(node, offset);
      range.setEnd(node, offset + 1);
      const { left, right, top, height } = range.getBoundingClientRect();
      return { x: atEnd ? right - 1 : left + 3, y: top + height / 2 };
    },
    [text, side === 'end'],
  );
}

export async function clickAfter(app: App, text: string) {
  await expect(app.editor).toContainText(text);
  const { x, y } = await pointOf(app, text, 'end');
  await app.page.mouse.click(x, y);
}

/** Rests the mouse on some text, and gives the pop-up. */
export async function hoverOver(app: App, text: string) {
  const popUp = app.page.locator('.cm-tooltip-hover');
  await expect(async () => {
    const { x, y } = await pointOf(app, text, 'start');
    await app.page.mouse.move(0, 0);
    await app.page.mouse.move(x + 8, y, { steps: 2 });
    await expect(popUp).toBeVisible({ timeout: 2000 });
  }).toPass();
  return popUp;
}

export function underlined(app: App) {
  return app.editor.locator('.cm-lintRange');
}
