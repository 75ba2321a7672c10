// The least that an Electron app needs to show an editor, in a window of Tagwright's size and with its sandbox.
const { join } = require('node:path');
const { app, BrowserWindow, Menu } = require('electron');

app.setPath('userData', app.commandLine.getSwitchValue('user-data-dir'));
Menu.setApplicationMenu(null);
app.whenReady().then(() => {
  const window = new BrowserWindow({ width: 1280, height: 800, webPreferences: { sandbox: true, spellcheck: false } });
  return window.loadFile(join(__dirname, 'index.html'));
});
