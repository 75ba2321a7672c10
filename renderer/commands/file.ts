import { request } from '../bridge';
import { asData } from '../data/open-data';
import { chooseEncoding } from '../dialogs/encoding';
import { chooseFiles, chooseSavePath, FILTERS } from '../dialogs/files';
import { quickPick } from '../dialogs/quick-pick';
import { type Command, literalLabel } from '../shell/commands';
import { changeSettings, settings } from '../shell/settings';
import { closeWindow } from '../shell/window';
import type { OpenDocument } from '../workspace/document';
import { activeDocument, documents, pathOf } from '../workspace/documents';
import { openFile, openFiles, reopenFile } from '../workspace/opening';
import { addToProject } from '../workspace/project';
import { closeDocuments, saveAll, saveDocument, settleChanges } from '../workspace/saving';
import { FILE_TEMPLATES } from '../workspace/templates';

/** The `enabled` and `run` of a command that acts on the active document. */
export function onDocument(
  run: (document: OpenDocument) => unknown,
  applies: (document: OpenDocument) => boolean = () => true,
): Pick<Command, 'enabled' | 'run'> {
  return {
    enabled: () => activeDocument.value !== undefined && applies(activeDocument.value),
    run: () => activeDocument.value && run(activeDocument.value),
  };
}

export const fileCommands: readonly Command[] = [
  {
    id: 'file.new',
    label: '&New File…',
    menu: ['&File', 1],
    keys: ['Mod+N'],
    icon: 'new-file',
    toolGroup: 1,
    run: newFile,
  },
  {
    id: 'file.open',
    label: '&Open File…',
    menu: ['&File', 1],
    keys: ['Mod+O'],
    icon: 'folder-opened',
    toolGroup: 1,
    run: open,
  },
  {
    id: 'file.reopenWithEncoding',
    label: 'Reopen With &Encoding…',
    menu: ['&File', 1],
    ...onDocument(reopenWithEncoding, (document) => !asData(document)),
  },
  {
    id: 'file.save',
    label: '&Save',
    menu: ['&File', 3],
    keys: ['Mod+S'],
    icon: 'save',
    toolGroup: 1,
    contexts: ['tab'],
    ...onDocument((document) => saveDocument(document)),
  },
  { id: 'file.saveAs', label: 'Save &As…', menu: ['&File', 3], ...onDocument(saveAs) },
  {
    id: 'file.saveAll',
    label: 'Save A&ll',
    menu: ['&File', 3],
    keys: ['Mod+Shift+S'],
    icon: 'save-all',
    toolGroup: 1,
    run: () => saveAll(documents.value, { withProject: true }),
  },
  {
    id: 'file.close',
    label: '&Close',
    menu: ['&File', 5],
    keys: ['Mod+W', 'Ctrl+F4'],
    contexts: ['tab'],
    ...onDocument((document) => closeDocuments([document])),
  },
  {
    id: 'file.closeOthers',
    label: 'Close O&thers',
    menu: ['&File', 5],
    contexts: ['tab'],
    ...onDocument(
      (kept) => closeDocuments(documents.value.filter((other) => other !== kept)),
      () => documents.value.length > 1,
    ),
  },
  {
    id: 'file.showInFolder',
    label: 'Show in &Folder',
    menu: ['&File', 6],
    contexts: ['tab'],
    ...onDocument((document) => request('window.showInFolder', pathOf(document))),
  },
  { id: 'file.exit', label: 'E&xit', menu: ['&File', 9], keys: ['Mod+Q'], run: closeWindow },
];

export function recentCommands(): Command[] {
  const { recent, recentData } = settings.value;
  const menu = ['&File', 6, '&Recent Files'] as const;
  return [
    ...recent.map((path, index) => ({
      id: `file.recent:${path}`,
      label: `&${index + 1} ${literalLabel(path)}`,
      menu,
      run: () => openFile(recentData?.find((file) => file.path === path) ?? { path }),
    })),
    {
      id: 'file.clearRecent',
      label: '&Clear the List',
      menu,
      enabled: () => recent.length > 0,
      run: () => changeSettings({ recent: [], recentData: [] }),
    },
  ];
}

async function newFile(): Promise<void> {
  const choices = FILE_TEMPLATES.map((template) => ({ label: template.label, hint: template.name, value: template }));
  const template = await quickPick('New File', choices);
  if (!template) return;
  const path = await chooseSavePath('New File', template.name, FILTERS.all);
  if (!path) return;
  await request('text.create', { path, text: template.text });
  addToProject('documents', [path]);
  await reopenFile({ path });
}

async function open(): Promise<void> {
  const paths = await chooseFiles('Open File', [FILTERS.supported, FILTERS.strings, FILTERS.markup], { many: true });
  await openFiles(paths.map((path) => ({ path })));
}

async function saveAs(document: OpenDocument): Promise<void> {
  const path = await chooseSavePath('Save As', pathOf(document), FILTERS.all);
  if (path) await saveDocument(document, path);
}

async function reopenWithEncoding(document: OpenDocument): Promise<void> {
  const encoding = await chooseEncoding();
  if (!encoding || !(await settleChanges([document]))) return;
  await reopenFile({ ...document.request, path: pathOf(document), encoding });
}
