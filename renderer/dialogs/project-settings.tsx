import './project-settings.css';
import { type Signal, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import type { EngineSettings, Project } from '../../shared/documents/project';
import { request } from '../bridge';
import { type EditedRecord, type RecordField, RecordTable } from '../controls/record-table';
import { folderOf, relativeTo } from '../workspace/paths';
import { changeProject, project } from '../workspace/project';
import { askForTrust } from '../workspace/trust';
import { DialogForm, Field, showDialog } from './dialog';
import { chooseFiles } from './files';

type Rows = Signal<readonly EditedRecord[]>;

const NAMED_VALUE: readonly RecordField[] = [
  { name: 'name', title: 'Name', required: true },
  { name: 'value', title: 'Value', required: true },
];
const PLUGIN_FILES = { name: 'Plug-ins', extensions: ['js', 'mjs', 'cjs'] };
const PATH: readonly RecordField[] = [
  { name: 'path', title: 'Path', required: true, placeholder: '(from the project’s folder)' },
];

/** Edits how the project's DFDL schemas are compiled and run. */
export async function editProjectSettings(): Promise<void> {
  const edited = project.value;
  const changes =
    edited && (await showDialog<Partial<Project>>((close) => <Settings project={edited} close={close} />));
  if (!changes) return;
  changeProject(changes);
  if (String(changes.plugins) !== String(edited.plugins)) await askForTrust();
}

function Settings({ project, close }: { project: Project; close: (changes: Partial<Project>) => void }): JSX.Element {
  const folder = folderOf(project.path);
  const pathRows = (paths: readonly string[] = []): EditedRecord[] =>
    paths.map((path) => ({ path: path === folder.slice(0, -1) ? '.' : relativeTo(folder, path) }));
  const root = useSignal(project.root ?? '');
  const validation = useSignal<string>(project.validation ?? 'limited');
  const variables: Rows = useSignal(namedRows(project.variables));
  const tunables: Rows = useSignal(namedRows(project.tunables));
  const searchPath: Rows = useSignal(pathRows(project.searchPath));
  const plugins: Rows = useSignal(pathRows(project.plugins));
  const error = useSignal<string | undefined>(undefined);
  const browseFolder = async (): Promise<void> => {
    const chosen = await request('choose.folder', 'Add to the Search Path');
    if (chosen) searchPath.value = [...searchPath.value, ...pathRows([chosen])];
  };
  const browsePlugins = async (): Promise<void> => {
    const chosen = await chooseFiles('Add Plug-ins', [PLUGIN_FILES], { many: true });
    plugins.value = [...plugins.value, ...pathRows(chosen)];
  };
  const accept = async (): Promise<void> => {
    error.value = objectionTo(variables, 'Variable') ?? objectionTo(tunables, 'Tunable');
    const given = namedValues(tunables);
    if (given && !error.value) error.value = await request('project.checkTunables', given);
    if (error.value) return;
    const isDefault = validation.value === 'limited' && project.validation === undefined;
    close({
      root: root.value.trim() || undefined,
      validation: isDefault ? undefined : (validation.value as EngineSettings['validation']),
      variables: namedValues(variables),
      tunables: given,
      searchPath: absolutePaths(searchPath, folder),
      plugins: absolutePaths(plugins, folder),
    });
  };
  return (
    <DialogForm title="Project Settings" class="wide project-settings" error={error.value} onAccept={accept}>
      <Field label="Root element">
        {(id) => (
          <input
            id={id}
            type="text"
            data-first-focus
            placeholder="(the schema’s first)"
            value={root.value}
            onInput={({ currentTarget }) => {
              root.value = currentTarget.value;
            }}
          />
        )}
      </Field>
      <Field label="Validation">
        {(id) => (
          <select
            id={id}
            value={validation.value}
            onChange={({ currentTarget }) => {
              validation.value = currentTarget.value;
            }}
          >
            <option value="off">Off</option>
            <option value="limited">Limited: facets and occurrences</option>
            <option value="on">On: the whole XSD</option>
          </select>
        )}
      </Field>
      <List title="Variables" noun="variable" fields={NAMED_VALUE} records={variables} />
      <List title="Tunables" noun="tunable" fields={NAMED_VALUE} records={tunables} />
      <List title="Search path" noun="folder" fields={PATH} records={searchPath} onBrowse={browseFolder} />
      <List title="Plug-ins" noun="plug-in" fields={PATH} records={plugins} onBrowse={browsePlugins} />
      <p class="detail">A binding that has one of these settings takes precedence for its files.</p>
    </DialogForm>
  );
}

function List({ title, ...table }: { title: string } & Parameters<typeof RecordTable>[0]): JSX.Element {
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <RecordTable {...table} />
    </section>
  );
}

function namedRows(values: Readonly<Record<string, string>> = {}): EditedRecord[] {
  return Object.entries(values).map(([name, value]) => ({ name, value }));
}

function objectionTo(rows: Rows, noun: string): string | undefined {
  const names = rows.value.map(({ name }) => String(name).trim());
  if (names.includes('')) return `${noun} ${names.indexOf('') + 1} needs a name.`;
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  return repeated && `${noun} ${repeated} is there twice.`;
}

function namedValues(rows: Rows): Record<string, string> | undefined {
  const entries = rows.value.map(({ name, value }) => [String(name).trim(), String(value)]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function absolutePaths(rows: Rows, folder: string): string[] | undefined {
  const typed = rows.value.map(({ path }) => String(path).trim()).filter(Boolean);
  return typed.length > 0 ? typed.map((path) => resolved(folder, path)) : undefined;
}

/** Spelt as the project file's reader will spell it, so that a plug-in is still the trusted one after a save. */
function resolved(folder: string, path: string): string {
  if (/^([a-z]:)?[\\/]/i.test(path)) return path;
  const parts = folder.split(/[\\/]/).slice(0, -1);
  for (const part of path.split(/[\\/]/)) {
    if (part === '..' && parts.length > 1) parts.pop();
    else if (!['', '.', '..'].includes(part)) parts.push(part);
  }
  return parts.join(folder.slice(-1));
}
