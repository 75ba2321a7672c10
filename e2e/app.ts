import AxeBuilder from '@axe-core/playwright';
import { _electron, type ElectronApplication, expect, type Locator, type Page } from '@playwright/test';

const exactly = (text: string) => new RegExp(`^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`);

/** The running app, as a user meets it. Every step waits for its effect, so tests need no sleeps. */
export class App {
  readonly pageErrors: string[] = [];
  private readonly exited: Promise<unknown>;

  private constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
  ) {
    page.on('pageerror', (error) => this.pageErrors.push(error.stack ?? error.message));
    const child = electron.process();
    this.exited = new Promise((resolve) => child.once('exit', resolve));
  }

  static async start(args: string[]) {
    const { electronLaunch } = await import('../build/electron-runtime.mjs');
    const runtime = await electronLaunch();
    const electron = await _electron.launch({ ...runtime, args: [...runtime.args, ...args], colorScheme: null });
    const app = new App(electron, await electron.firstWindow());
    await expect(app.document.or(app.page.locator('.start-page')).or(app.dialog).first()).toBeVisible({
      timeout: 60_000,
    });
    await expect(app.page.locator('.pane > *').or(app.dialog).first()).toBeVisible();
    return app;
  }

  /** The active document's view. */
  get document() {
    return this.page.locator('.document-view:not([inert])');
  }

  /** The document editor, or the full editor under the string table. */
  get editor() {
    return this.document.getByRole('textbox', { name: /^(Value$|Text of )/ });
  }

  get cellEditor() {
    return this.document.getByRole('textbox', { name: 'Value in the cell' });
  }

  get grid() {
    return this.document.getByRole('grid', { name: 'Strings' });
  }

  /** The keys of the rows that are drawn. */
  get keys() {
    return this.grid.locator('[role="gridcell"]:first-child');
  }

  get completions() {
    return this.page.locator('.cm-tooltip-autocomplete .cm-completionLabel');
  }

  /** The rows of the Error List. */
  get problems() {
    return this.page.getByRole('grid', { name: 'Problems' }).locator('.list-row');
  }

  get status() {
    return this.page.getByRole('contentinfo');
  }

  get dialog() {
    return this.page.locator('dialog[open]').last();
  }

  get tabs() {
    return this.page.getByRole('tablist', { name: 'Open documents' }).getByRole('tab');
  }

  get activeTab() {
    return this.tabs.and(this.page.locator('[aria-selected="true"]'));
  }

  pane(title: string) {
    return this.page.getByRole('region', { name: title, exact: true });
  }

  row(key: string) {
    const keyCell = this.page.locator('[role="gridcell"]:first-child', { hasText: exactly(key) });
    return this.grid.getByRole('row').filter({ has: keyCell });
  }

  type(text: string) {
    return this.page.keyboard.type(text);
  }

  /** `Mod` is Ctrl, or Command on a Mac. */
  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key.replace('Mod', 'ControlOrMeta'));
  }

  /** Waits until the completion menu has an item selected, and accepts it. */
  async accept(label: string, key = 'Enter') {
    const selected = this.page.locator('.cm-tooltip-autocomplete [aria-selected="true"] .cm-completionLabel');
    await expect(selected).toHaveText(label);
    await this.press(key);
  }

  /** Compares an editor's drawn text exactly, spaces and line breaks included. */
  async expectText(text: string, editor: Locator = this.editor) {
    await expect.poll(async () => (await editor.locator('.cm-line').allTextContents()).join('\n')).toBe(text);
  }

  /** Chooses an item of the native menu bar by its labels, once it is enabled. */
  async menu(...labels: string[]) {
    const choose = () =>
      this.inMain(({ Menu }, path) => {
        let item = { submenu: Menu.getApplicationMenu() };
        for (const label of path)
          item = item?.submenu?.items.find((each) => each.label.replace(/&(.)/g, '$1') === label);
        if (item?.enabled) item.click();
        return item?.enabled;
      }, labels);
    await expect.poll(choose, { message: `the menu item ${labels.join(' > ')}` }).toBe(true);
  }

  /** Answers the system's next Open or Save dialog, which Playwright cannot drive. */
  answerFileDialog(...paths: string[]) {
    return this.inMain(({ dialog }, filePaths) => {
      dialog.showOpenDialog = async () => ({ canceled: filePaths.length === 0, filePaths });
      dialog.showSaveDialog = async () => ({ canceled: filePaths.length === 0, filePath: filePaths[0] });
    }, paths);
  }

  async open(path: string) {
    await this.answerFileDialog(path);
    await this.menu('File', 'Open File…');
    await expect(this.activeTab).toHaveAttribute('title', path);
  }

  async save() {
    await expect(this.activeTab).toContainText('*');
    await this.press('Mod+s');
    await expect(this.activeTab).not.toContainText('*');
  }

  answer(button: string) {
    return this.dialog.getByRole('button', { name: button, exact: true }).click();
  }

  /** Of the dialog if one is open, and otherwise of the window. */
  async seriousAxeFaults(options = {}) {
    const axe = new AxeBuilder({ page: this.page })
      .setLegacyMode()
      .options({ iframes: false, resultTypes: ['violations'], ...options });
    if (await this.dialog.isVisible()) axe.include('dialog[open]');
    const { violations } = await axe.analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    return serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }

  /** Runs a function in the main process with the `electron` module, which not every runtime hands to Playwright. */
  inMain(action, argument?) {
    return this.electron.evaluate(
      (given, [source, value]) =>
        new Function(`return ${source}`)()(given.app ? given : process.mainModule.require('electron'), value),
      [String(action), argument],
    );
  }

  /** Clicks the window's close button. */
  requestClose() {
    return this.inMain(({ BrowserWindow }) => void setImmediate(() => BrowserWindow.getAllWindows()[0].close()));
  }

  /** Closes the window as a user would, and waits for the process to end. */
  async quit() {
    await this.requestClose();
    await this.exited;
  }

  /** Presses a dialog's button that ends the app, which may be gone before the click is acknowledged. */
  async answerAndExit(button: string) {
    await this.answer(button).catch((error) => {
      if (!this.page.isClosed()) throw error;
    });
    await this.exited;
  }

  /** Kills the process, which gets no chance to write anything. */
  async crash() {
    this.electron.process().kill('SIGKILL');
    await this.exited;
  }

  /** Ends the process at once, whatever is unsaved. */
  async kill() {
    await this.inMain(({ app }) => app.exit()).catch(() => undefined);
    await this.exited;
  }
}
