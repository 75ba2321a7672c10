import { PROJECT_EXTENSION, type ProjectTemplate } from '../../shared/documents/project';
import { emptyVocabularyList, serializeVocabularyList } from '../../shared/vocabulary/list-format';
import { request } from '../bridge';
import { chooseFiles, chooseSavePath, FILTERS } from '../dialogs/files';
import { editProjectBindings } from '../dialogs/project-bindings';
import { editProjectSettings } from '../dialogs/project-settings';
import { type Choice, quickPick } from '../dialogs/quick-pick';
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
} from '../workspace/project';
import { closeProject, saveProject } from '../workspace/saving';
import { askForTrust, hasPlugins, isTrusted, withdrawTrust } from '../workspace/trust';
import { onDocument } from './file';

const TEMPLATES: readonly Choice<ProjectTemplate>[] = [
  { value: 'strings', label: 'Marked-up strings', hint: 'a string file and a vocabulary' },
  { value: 'delimited', label: 'Delimited text', hint: 'a schema, a sample and a test' },
  { value: 'fixed-width', label: 'Fixed-width text', hint: 'a schema, a sample and a test' },
  { value: 'binary', label: 'Binary records', hint: 'a schema, a sample and a test' },
  { value: 'empty', label: 'Empty project' },
];

const inProject = { enabled: (): boolean => project.value !== undefined };
const onSelectedFile = { contexts: ['project'], enabled: (): boolean => selectedProjectFile.value !== undefined };

export const projectCommands: readonly Command[] = [
  { id: 'project.new', label: 'New &Project…', menu: ['&File', 2], keys: ['Mod+Shift+N'], run: newProject },
  { id: 'project.open', label: 'Open Pro&ject…', menu: ['&File', 2], keys: ['Mod+Shift+O'], run: chooseProject },
  { id: 'project.openFolder', label: 'Open Fol&der…', menu: ['&File', 2], run: chooseFolder },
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
  {
    id: 'project.settings',
    label: 'Se&ttings…',
    menu: ['&Project', 4],
    contexts: ['project'],
    ...inProject,
    run: editProjectSettings,
  },
  {
    id: 'project.trust',
    label: 'Trust &Plug-ins',
    menu: ['&Project', 4],
    enabled: () => hasPlugins.value,
    checked: () => hasPlugins.value && isTrusted.value,
    run: () => (isTrusted.value ? withdrawTrust() : askForTrust()),
  },
];

function addCommand(list: ProjectList, label: string, filter: (typeof FILTERS)['all']): Command {
  const run = async (): Promise<void> =>
    addToProject(list, await chooseFiles('Add to Project', [filter], { many: true }));
  return { id: `project.add.${list}`, label, menu: ['&Project', 2], contexts: ['project'], ...inProject, run };
}

async function newProject(): Promise<void> {
  const template = await quickPick('New Project', TEMPLATES);
  const path = template && (await chooseSavePath('New Project', `Untitled${PROJECT_EXTENSION}`, FILTERS.projects));
  if (!path || !(await closeProject())) return;
  await request('project.create', { path, template });
  await openProject(path);
}

async function chooseFolder(): Promise<void> {
  const folder = await request('choose.folder', 'Open Folder');
  if (folder) await openProject(folder);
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
