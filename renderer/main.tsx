import '@vscode/codicons/dist/codicon.css';
import 'dockview/dist/styles/dockview.css';
import './styles/theme.css';
import './styles/base.css';
import { effect } from '@preact/signals';
import { render } from 'preact';
import { request } from './bridge';
import { showFailure, showMessage } from './dialogs/message';
import { registerFeatures } from './features';
import { App } from './shell/app';
import { connectMenus } from './shell/menus';
import { adoptSettings } from './shell/settings';
import { connectShortcuts } from './shell/shortcuts';
import { hasSettled, settleWhenIdle } from './shell/start-up';
import { connectWindow } from './shell/window';
import { activeDocument } from './workspace/documents';
import { isStarting, startSession } from './workspace/session';

async function start(): Promise<void> {
  const startUp = await request('app.start', undefined);
  adoptSettings(startUp);
  registerFeatures();
  connectWindow();
  // The files are read while the window is drawn.
  const session = startSession(startUp.files);
  render(<App />, document.body);
  connectShortcuts();
  connectMenus();
  effect(() => {
    if (!hasSettled.value && (activeDocument.value || !isStarting.value)) settleWhenIdle();
  });
  await session;
  for (const text of startUp.notices) await showMessage({ title: 'Tagwright', severity: 'warning', text });
}

window.addEventListener('unhandledrejection', ({ reason }) => void showFailure('Something went wrong', reason));
void start();
