import { PROJECT_EXTENSION } from '../../shared/documents/project';
import { emptyVocabularyList, serializeVocabularyList } from '../../shared/vocabulary/list-format';
import { request } from '../bridge';
import { chooseFiles, chooseSavePath, FILTERS } from '../dialogs/files';
import { editProjectBindings } from '../dialogs/project-bindings';
import { quickPick } from '../dialogs/quick-pick';
import { editVocabulary } from '../dialogs/vocabulary';
import type { Command } from '../shell/commands';
import { showPane } from '../shell/docking';
import { pathOf } from '../workspace/documents';
import { noteFileWritten } from '../workspace/language';
import { openFile, openProject } from '../workspace/opening';
import { baseName, extensionOf } from '../workspace/paths';
import { checkProject } from '../workspace/problems';
import {
  addToProject,
  PROJECT_LISTS,
  type ProjectList,
  project,
  removeFromProject,
  selectedProjectFile,
  setProject,
} from '../workspace/project';
import { rememberFile } from '../workspace/recent';
import { closeProject, saveProject } from '../workspace/saving';
import { onDocument } from './file';

const inProject = { enabled: (): boolean => project.value !== undefined };
const onSelectedFile = { contexts: ['project'], enabled: (): boolean => selectedProjectFile.value !== undefined };

export const projectCommands: readonly Command[] = [
  { id: 'project.new', label: 'New &Project…', menu: ['&File', 2], keys: ['Mod+Shift+N'], run: newProject },
  { id: 'project.open', label: 'Open Pro&ject…', menu: ['&File', 2], keys: ['Mod+Shift+O'], run: chooseProject },
  { id: 'project.save', label: 'Sa&ve Project', menu: ['&File', 4], ...inProject, run: () => saveProject() },
  { id: 'project.saveAs', label: 'Save Project As…', menu: ['&File', 4], ...inProject, run: saveProjectAs },
  { id: 'project.close', label: 'Close Project', menu: ['&File', 5], ...inProject, run: closeProject },
  { id: 'project.openFile', label: '&Open Selected File', menu: ['&Project', 1], ...onSelectedFile, run: openSelected },
  {
    id: 'project.removeFile',
    label: '&Remove From Project',
    menu: ['&Project', 1],
    keys: ['Delete'],
    keysOn: '.project-tree',
    ...onSelectedFile,
    run: () =>
      selectedProjectFile.value && removeFromProject(selectedProjectFile.value.list, selectedProjectFile.value.path),
  },
  addCommand('documents', 'Add &Documents…', FILTERS.supported),
  addCommand('schemas', 'Add &Schemas…', FILTERS.schemasAndCatalogs),
  addCommand('vocabularies', 'Add &Vocabularies…', FILTERS.vocabularies),
  {
    id: 'project.addActive',
    label: '&Add This Document',
    menu: ['&Project', 2],
    contexts: ['tab'],
    ...onDocument(
      (document) => addToProject('documents', [pathOf(document)]),
      (document) => PROJECT_LISTS.every((list) => project.value?.[list].includes(pathOf(document)) === false),
    ),
  },
  {
    id: 'project.newVocabulary',
    label: '&New Vocabulary…',
    menu: ['&Project', 3],
    contexts: ['project'],
    ...inProject,
    run: newVocabulary,
  },
  {
    id: 'project.editVocabulary',
    label: '&Edit Vocabulary…',
    menu: ['&Project', 3],
    icon: 'book',
    toolGroup: 6,
    enabled: () => editableVocabularies().length > 0,
    run: chooseVocabulary,
  },
  {
    id: 'project.check',
    label: '&Check Project',
    menu: ['&Project', 4],
    keys: ['F7', 'Mod+Shift+B'],
    icon: 'checklist',
    toolGroup: 6,
    contexts: ['project'],
    ...inProject,
    run: () => {
      showPane('error-list', { focus: false });
      return checkProject();
    },
  },
  {
    id: 'project.bindings',
    label: '&Bindings…',
    menu: ['&Project', 4],
    contexts: ['project'],
    ...inProject,
    run: editProjectBindings,
  },
];

function addCommand(list: ProjectList, label: string, filter: (typeof FILTERS)['all']): Command {
  const run = async (): Promise<void> =>
    addToProject(list, await chooseFiles('Add to Project', [filter], { many: true }));
  return { id: `project.add.${list}`, label, menu: ['&Project', 2], contexts: ['project'], ...inProject, run };
}

async function newProject(): Promise<void> {
  const path = await chooseSavePath('New Project', `Untitled${PROJECT_EXTENSION}`, FILTERS.projects);
  if (!path || !(await closeProject())) return;
  setProject(await request('project.create', path));
  rememberFile(path);
}

async function chooseProject(): Promise<void> {
  const [path] = await chooseFiles('Open Project', [FILTERS.projects]);
  if (path) await openProject(path);
}

async function saveProjectAs(): Promise<void> {
  const path = project.value && (await chooseSavePath('Save Project As', project.value.path, FILTERS.projects));
  if (path) await saveProject(path);
}

async function openSelected(): Promise<void> {
  const path = selectedProjectFile.value?.path;
  if (path) await (editableVocabularies().includes(path) ? editVocabulary(path) : openFile({ path }));
}

function editableVocabularies(): string[] {
  return project.value?.vocabularies.filter((path) => !/^(xsd|ftl[hx]?)$/.test(extensionOf(path) ?? '')) ?? [];
}

async function chooseVocabulary(): Promise<void> {
  const paths = editableVocabularies();
  const choices = paths.map((path) => ({ label: baseName(path), value: path }));
  const path = paths.length === 1 ? paths[0] : await quickPick('Edit Vocabulary', choices);
  if (path) await editVocabulary(path);
}

async function newVocabulary(): Promise<void> {
  const path = await chooseSavePath('New Vocabulary', 'vocabulary.json', FILTERS.vocabularies);
  if (!path) return;
  await request('text.create', { path, text: serializeVocabularyList({ ...emptyVocabularyList(), extends: 'html' }) });
  addToProject('vocabularies', [path]);
  noteFileWritten(path);
  await editVocabulary(path);
}
