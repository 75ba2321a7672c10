import { declarationOf } from '../../shared/data/infoset-map';
import { request } from '../bridge';
import { chooseFiles, FILTERS } from '../dialogs/files';
import { quickPick } from '../dialogs/quick-pick';
import type { Command } from '../shell/commands';
import { activeDocument } from '../workspace/documents';
import { openFile } from '../workspace/opening';
import { baseName } from '../workspace/paths';
import { project } from '../workspace/project';
import { unsavedTexts } from '../workspace/unsaved';
import { askToRead } from './allow-files';
import type { DataDocument } from './data-document';
import { showSchemaPlace } from './data-problems';
import { exportInfoset, importInfoset } from './exchange';
import { asData, followedData } from './open-data';

const INFOSET_MENU = ['&File', 4, '&Infoset'] as const;

export const dataCommands: readonly Command[] = [
  { id: 'data.open', label: 'Open &With Schema…', menu: ['&File', 1], keys: ['Mod+Shift+D'], run: openWithSchema },
  {
    id: 'data.export.xml',
    label: 'Export as &XML…',
    menu: INFOSET_MENU,
    ...onData((document) => exportInfoset(document, 'xml')),
  },
  {
    id: 'data.export.json',
    label: 'Export as &JSON…',
    menu: INFOSET_MENU,
    ...onData((document) => exportInfoset(document, 'json')),
  },
  {
    id: 'data.import',
    label: '&Import XML or JSON…',
    menu: INFOSET_MENU,
    ...onData(importInfoset, ({ markup }) => markup.isShown.value),
  },
  {
    id: 'data.allowFiles',
    label: '&Allow Files Outside the Project…',
    menu: INFOSET_MENU,
    ...onData(
      ({ source, markup }) => askToRead(source, markup.checked.value?.deniedFiles ?? []),
      ({ markup }) => markup.checked.value?.deniedFiles !== undefined,
    ),
  },
  {
    id: 'data.showInSchema',
    label: 'Show Element in &Schema',
    menu: INFOSET_MENU,
    contexts: ['data'],
    enabled: () => followedData.value !== undefined,
    run: showInSchema,
  },
];

function onData(
  run: (document: DataDocument) => unknown,
  applies: (document: DataDocument) => boolean = () => true,
): Pick<Command, 'enabled' | 'run'> {
  const active = (): DataDocument | undefined => {
    const document = asData(activeDocument.value);
    return document && applies(document) ? document : undefined;
  };
  return { enabled: () => active() !== undefined, run: () => run(active() as DataDocument) };
}

async function openWithSchema(): Promise<void> {
  const [path] = await chooseFiles('Data File to Open', []);
  if (!path) return;
  const [schema] = await chooseFiles(`DFDL Schema for ${baseName(path)}`, [FILTERS.schemas]);
  if (!schema) return;
  const file = { path, schema, kind: 'data' };
  const settings = await request('data.settings', { ...file, project: project.value });
  // What is wrong with a schema is better shown in the document, where it can be mended.
  const roots = settings && (await request('data.roots', { ...settings, sources: unsavedTexts() }).catch(() => []));
  if (!roots || roots.length < 2) return void (await openFile(file));
  const bound = roots.filter((name) => name === settings.root);
  const choices = [...new Set([...bound, ...roots])].map((name) => ({ label: name, value: name }));
  const root = await quickPick('Root Element', choices);
  if (root) await openFile({ ...file, root });
}

function showInSchema(): void {
  const map = followedData.value?.markup.places.value.map;
  const element = followedData.value?.selection.current.value.element;
  if (map && element !== undefined) showSchemaPlace(declarationOf(map, element).place);
}
