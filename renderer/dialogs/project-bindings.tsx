import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Binding, Project } from '../../shared/documents/project';
import { type EditedRecord, type RecordField, RecordTable } from '../controls/record-table';
import { folderOf, relativeTo } from '../workspace/paths';
import { changeProject, project } from '../workspace/project';
import { DialogForm, showDialog } from './dialog';

const BUILT_IN = [
  { value: 'html', label: 'HTML' },
  { value: 'android', label: 'Android' },
  { value: 'xml', label: 'Any XML' },
];

/** Edits which vocabulary and schema apply to which files. */
export async function editProjectBindings(): Promise<void> {
  const edited = project.value;
  const bindings =
    edited && (await showDialog<readonly Binding[]>((close) => <Bindings project={edited} close={close} />));
  if (bindings) changeProject({ bindings });
}

function fieldsFor({ path, vocabularies, schemas }: Project): RecordField[] {
  const options = (files: readonly string[]): typeof BUILT_IN =>
    files.map((value) => ({ value, label: relativeTo(folderOf(path), value) }));
  return [
    { name: 'pattern', title: 'File pattern', required: true, placeholder: '(such as *.resx)' },
    {
      name: 'vocabulary',
      title: 'Vocabulary',
      placeholder: '(by file type)',
      options: [...BUILT_IN, ...options(vocabularies)],
    },
    { name: 'schema', title: 'DFDL schema', placeholder: '(marked-up text)', options: options(schemas) },
    { name: 'root', title: 'Root element', placeholder: '(the first)' },
  ];
}

function Bindings({
  project,
  close,
}: {
  project: Project;
  close: (bindings: readonly Binding[]) => void;
}): JSX.Element {
  const records = useSignal<readonly EditedRecord[]>(project.bindings.map((binding) => ({ ...binding })));
  const error = useSignal<string | undefined>(undefined);
  const accept = (): void => {
    const bindings = records.value as readonly (EditedRecord & Binding)[];
    const blank = bindings.findIndex(({ pattern }) => pattern.trim() === '');
    if (blank >= 0) error.value = `Binding ${blank + 1} needs a file pattern.`;
    else close(bindings);
  };
  return (
    <DialogForm title="Bindings" class="wide" error={error.value} onAccept={accept}>
      <p class="detail">
        A file takes each setting from the first binding that matches it and has that setting. A pattern without a slash
        matches a name in any folder.
      </p>
      <RecordTable noun="binding" fields={fieldsFor(project)} records={records} />
    </DialogForm>
  );
}
