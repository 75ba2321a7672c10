import { showMessage } from '../dialogs/message';
import type { Command } from '../shell/commands';
import { appVersion } from '../shell/settings';
import { openExample } from '../workspace/session';

export const helpCommands: readonly Command[] = [
  exampleCommand('strings', 'Open the &Strings Example'),
  exampleCommand('tides', 'Open the &Text Format Example'),
  exampleCommand('playlist', 'Open the &Binary Format Example'),
  { id: 'help.about', label: '&About Tagwright', menu: ['&Help', 9], run: showAbout },
];

/** `name` is a folder in `examples/` that holds a project. */
function exampleCommand(name: string, label: string): Command {
  return { id: `help.example.${name}`, label, menu: ['&Help', 1], run: () => openExample(name) };
}

function showAbout(): Promise<unknown> {
  return showMessage({
    title: 'About Tagwright',
    severity: 'info',
    text: `Tagwright ${appVersion.value}`,
    details: [
      'An editor for marked-up text, with a DFDL engine. MIT licence.',
      'Icons: Codicons by Microsoft, CC BY 4.0.',
    ],
  });
}
