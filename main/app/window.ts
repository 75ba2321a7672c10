import { join } from 'node:path';
import { BrowserWindow, nativeTheme, type Rectangle, screen } from 'electron';
import { sendEvent } from './ipc';
import { setMenuBar } from './menu';
import { keepPageAlive } from './page-keeper';
import { confine } from './safety';
import type { SettingsStore } from './settings-store';

const DEFAULT_SIZE = { width: 1280, height: 800 };

/** The page's own background, so that nothing flashes before it is drawn. */
const BACKGROUND = { light: '#eeeef2', dark: '#2d2d30' };

export class MainWindow {
  readonly browser: BrowserWindow;
  /** While set, the page decides whether the window closes. */
  hasUnsavedChanges = false;
  /** The page has died more than once, and the user wants the next to open nothing. */
  startsEmpty = false;

  constructor(private readonly settings: SettingsStore) {
    const { bounds, theme } = settings.current;
    nativeTheme.themeSource = theme;
    this.browser = new BrowserWindow({
      ...(bounds && isOnScreen(bounds) ? bounds : DEFAULT_SIZE),
      minWidth: 640,
      minHeight: 420,
      title: 'Tagwright',
      // A Mac takes it from the app's bundle.
      icon: join(__dirname, 'icon.png'),
      backgroundColor: BACKGROUND[nativeTheme.shouldUseDarkColors ? 'dark' : 'light'],
      webPreferences: {
        preload: join(__dirname, 'preload.cjs'),
        contextIsolation: true,
        sandbox: true,
        nodeIntegration: false,
        spellcheck: false,
      },
    });
    if (bounds?.maximized) this.browser.maximize();
    // Holds the bar's height until the page sends the real menus.
    setMenuBar(this.browser, [{ label: '&File', items: [] }]);
    confine(this.browser, __dirname);
    this.browser.on('close', (event) => this.onClose(event));
    this.browser.webContents.on('render-process-gone', () => {
      this.hasUnsavedChanges = false;
    });
    keepPageAlive(this.browser, (isEmpty) => {
      this.startsEmpty = isEmpty;
      if (isEmpty) settings.change({ session: { documents: [] } });
    });
    void this.browser.loadFile(join(__dirname, 'index.html'));
  }

  applyAppearance(): void {
    const { theme, zoom } = this.settings.current;
    if (nativeTheme.themeSource !== theme) nativeTheme.themeSource = theme;
    if (this.browser.webContents.getZoomLevel() !== zoom) this.browser.webContents.setZoomLevel(zoom);
  }

  bringToFront(): void {
    if (this.browser.isMinimized()) this.browser.restore();
    this.browser.focus();
  }

  private onClose(event: { preventDefault(): void }): void {
    if (this.hasUnsavedChanges) {
      event.preventDefault();
      sendEvent(this.browser, 'closeRequested', undefined);
      return;
    }
    this.settings.change({ bounds: { ...this.browser.getNormalBounds(), maximized: this.browser.isMaximized() } });
  }
}

/** The monitor that the window was last on may be gone. */
function isOnScreen(bounds: Rectangle): boolean {
  const area = screen.getDisplayMatching(bounds).workArea;
  const middle = bounds.x + bounds.width / 2;
  return middle > area.x && middle < area.x + area.width && bounds.y >= area.y && bounds.y < area.y + area.height;
}
