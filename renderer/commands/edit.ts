import { selectAll } from '@codemirror/commands';
import { EditorView } from '@codemirror/view';
import type { ClipboardRole } from '../../shared/ipc/window';
import { request } from '../bridge';
import { askText } from '../dialogs/ask-text';
import { quickPick } from '../dialogs/quick-pick';
import { openMenu } from '../editors/markup/menu';
import { stepThroughProblems } from '../panels/error-list';
import { announce } from '../shell/activity';
import type { Command } from '../shell/commands';
import type { OpenDocument } from '../workspace/document';
import { activeSurface } from '../workspace/documents';
import { allProblems } from '../workspace/problems';
import { onDocument } from './file';

/** A plain text box, such as the filter, has an undo history of its own. */
const OUTSIDE_TEXT_BOXES = ':not(input[type="text"], .cm-textfield), .property input';

const hasSurface = (): boolean => activeSurface.value !== undefined;
const hasProblems = (): boolean => allProblems.value.length > 0;

export const editCommands: readonly Command[] = [
  {
    id: 'edit.undo',
    label: '&Undo',
    menu: ['&Edit', 1],
    keys: ['Mod+Z'],
    keysOn: OUTSIDE_TEXT_BOXES,
    icon: 'discard',
    toolGroup: 3,
    contexts: ['editor'],
    ...onDocument(
      (document) => document.undo(),
      (document) => document.canUndo.value,
    ),
  },
  {
    id: 'edit.redo',
    label: '&Redo',
    menu: ['&Edit', 1],
    keys: ['Mod+Y', 'Mod+Shift+Z'],
    keysOn: OUTSIDE_TEXT_BOXES,
    icon: 'redo',
    toolGroup: 3,
    contexts: ['editor'],
    ...onDocument(
      (document) => document.redo(),
      (document) => document.canRedo.value,
    ),
  },
  clipboardCommand('cut', 'Cu&t', 'Mod+X'),
  clipboardCommand('copy', '&Copy', 'Mod+C'),
  clipboardCommand('paste', '&Paste', 'Mod+V'),
  {
    id: 'edit.selectAll',
    label: 'Select &All',
    menu: ['&Edit', 2],
    keys: ['Mod+A'],
    contexts: ['text'],
    run: selectEverything,
  },
  {
    id: 'edit.find',
    label: '&Find…',
    menu: ['&Edit', 3],
    keys: ['Mod+F'],
    icon: 'search',
    toolGroup: 4,
    ...onDocument((document) => document.find('find')),
  },
  {
    id: 'edit.findNext',
    label: 'Find &Next',
    menu: ['&Edit', 3],
    keys: ['F3'],
    ...onDocument((document) => document.find('next')),
  },
  {
    id: 'edit.findPrevious',
    label: 'Find Pre&vious',
    menu: ['&Edit', 3],
    keys: ['Shift+F3'],
    ...onDocument((document) => document.find('previous')),
  },
  {
    id: 'edit.replace',
    label: 'R&eplace…',
    menu: ['&Edit', 3],
    keys: ['Ctrl+H'],
    icon: 'replace',
    toolGroup: 4,
    ...onDocument((document) => document.find('replace')),
  },
  { id: 'edit.goToLine', label: '&Go to Line…', menu: ['&Edit', 3], keys: ['Mod+G'], ...onDocument(goToLine) },
  {
    id: 'edit.complete',
    label: '&Show Completions',
    menu: ['&Edit', 4],
    keys: ['Ctrl+Space'],
    icon: 'code',
    toolGroup: 5,
    contexts: ['editor'],
    enabled: hasSurface,
    run: showCompletions,
  },
  {
    id: 'edit.quickFix',
    label: '&Quick Fix…',
    menu: ['&Edit', 4],
    keys: ['Mod+.'],
    icon: 'lightbulb',
    toolGroup: 5,
    contexts: ['editor'],
    enabled: hasSurface,
    run: quickFix,
  },
  {
    id: 'edit.nextProblem',
    label: 'Next Pro&blem',
    menu: ['&Edit', 5],
    keys: ['F8'],
    enabled: hasProblems,
    run: () => stepThroughProblems(1),
  },
  {
    id: 'edit.previousProblem',
    label: 'Previous Proble&m',
    menu: ['&Edit', 5],
    keys: ['Shift+F8'],
    enabled: hasProblems,
    run: () => stepThroughProblems(-1),
  },
];

function clipboardCommand(role: ClipboardRole, label: string, keys: string): Command {
  const run = (): Promise<void> => request('window.clipboard', role);
  return { id: `edit.${role}`, label, menu: ['&Edit', 2], keys: [keys], role, contexts: ['text'], run };
}

/** The editor with the focus, which may be the one in a cell, or else the active document's. */
export function currentEditor(): EditorView | undefined {
  const focused = document.activeElement?.closest<HTMLElement>('.cm-editor');
  return (focused && EditorView.findFromDOM(focused)) ?? activeSurface.value?.view;
}

function selectEverything(): void {
  const focused = document.activeElement;
  const editor = currentEditor();
  if (focused instanceof HTMLInputElement) focused.select();
  else if (editor?.hasFocus) selectAll(editor);
}

function showCompletions(): void {
  const editor = currentEditor();
  editor?.focus();
  if (editor) openMenu(editor);
}

async function quickFix(): Promise<void> {
  const surface = activeSurface.value;
  const fixes = surface?.fixesAtCaret() ?? [];
  if (fixes.length === 0) return announce('There is no quick fix here');
  const fix = await quickPick(
    'Quick Fix',
    fixes.map((value) => ({ label: value.title, value })),
  );
  if (fix) surface?.applyFix(fix);
}

async function goToLine(document: OpenDocument): Promise<void> {
  const answer = await askText({
    title: 'Go to Line',
    label: 'Line number',
    objection: (typed) => (/^\s*0*[1-9]\d*\s*$/.test(typed) ? undefined : 'Type a line number, from 1.'),
  });
  if (answer) document.reveal({ line: Number(answer) });
}
