import type { Move } from '../../shared/debug/steps';
import { onDocument } from '../commands/file';
import type { Command } from '../shell/commands';
import type { OpenDocument } from '../workspace/document';
import { activeDocument, pathOf } from '../workspace/documents';
import { breakpoints, clearBreakpoints, toggleBreakpoint } from './breakpoints';
import { canHoldBreakpoints } from './gutter';
import { isDebugging, move, session, startDebugging, stopDebugging } from './session';
import { activeSubject, isSample } from './subjects';

const TOOL_GROUP = 8;

const whileDebugging = { enabled: (): boolean => isDebugging.value };

function canStart(): boolean {
  const document = activeDocument.value;
  return document !== undefined && (canHoldBreakpoints(pathOf(document)) || isSample(document));
}

export function debugCommands(): Command[] {
  const isOn = isDebugging.value;
  return [
    {
      id: 'debug.go',
      label: isOn ? '&Continue' : '&Start Debugging',
      menu: ['&Debug', 1],
      keys: ['F5'],
      icon: isOn ? 'debug-continue' : 'debug-alt',
      toolGroup: TOOL_GROUP,
      enabled: () => isOn || canStart(),
      run: () => (isOn ? move('continue') : start()),
    },
    {
      id: 'debug.trace',
      label: '&Trace',
      menu: ['&Debug', 1],
      keys: ['Mod+F5'],
      enabled: canStart,
      run: () => start({ asTrace: true }),
    },
    stepCommand('over', 'Step &Over', 'F10', 'debug-step-over'),
    stepCommand('into', 'Step &Into', 'F11', 'debug-step-into'),
    stepCommand('out', 'Step O&ut', 'Shift+F11', 'debug-step-out'),
    stepCommand('back', 'Step &Back', 'Alt+F11', 'debug-step-back'),
    stepCommand('reverse', 'Back to Break&point', 'Alt+F5', 'debug-reverse-continue'),
    {
      id: 'debug.restart',
      label: '&Restart',
      menu: ['&Debug', 1],
      keys: ['Mod+Shift+F5'],
      ...toolWhileDebugging('debug-restart'),
      run: () => session.value && startDebugging(session.value.subject),
    },
    {
      id: 'debug.stop',
      label: 'Stop D&ebugging',
      menu: ['&Debug', 1],
      keys: ['Shift+F5'],
      ...toolWhileDebugging('debug-stop'),
      run: stopDebugging,
    },
    {
      id: 'debug.toggleBreakpoint',
      label: 'Toggle Brea&kpoint',
      menu: ['&Debug', 3],
      keys: ['F9'],
      ...onDocument(toggleAtCaret, (document) => canHoldBreakpoints(pathOf(document))),
    },
    {
      id: 'debug.clearBreakpoints',
      label: '&Delete All Breakpoints',
      menu: ['&Debug', 3],
      keys: ['Mod+Shift+F9'],
      enabled: () => breakpoints.value.length > 0,
      run: clearBreakpoints,
    },
  ];
}

/** The button is in the tool strip only while it can be used. */
function toolWhileDebugging(icon: string): Partial<Command> {
  return { icon, toolGroup: isDebugging.value ? TOOL_GROUP : undefined, ...whileDebugging };
}

function stepCommand(how: Move, label: string, key: string, icon: string): Command {
  return {
    id: `debug.${how}`,
    label,
    menu: ['&Debug', 2],
    keys: [key],
    ...toolWhileDebugging(icon),
    run: () => move(how),
  };
}

async function start(options?: { asTrace: boolean }): Promise<void> {
  const subject = await activeSubject();
  if (subject) await startDebugging(subject, options);
}

function toggleAtCaret(document: OpenDocument): void {
  const state = document.surface.value?.state.value;
  if (state) toggleBreakpoint({ file: pathOf(document), line: state.doc.lineAt(state.selection.main.head).number });
}
