import { signal, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  parseVocabularyList,
  serializeVocabularyList,
  type VocabularyList,
  validateVocabularyList,
} from '../../shared/vocabulary/list-format';
import { failureOf, request } from '../bridge';
import { type EditedRecord, type RecordField, RecordTable } from '../controls/record-table';
import { activate, documentAt } from '../workspace/documents';
import { rewriteJson } from '../workspace/json-rewrite';
import { noteFileWritten } from '../workspace/language';
import { openFile } from '../workspace/opening';
import { baseName } from '../workspace/paths';
import { write } from '../workspace/saving';
import { DialogForm, Field, showDialog } from './dialog';
import { showFailure } from './message';

const name: RecordField = { name: 'name', title: 'Name', required: true };
const tags: RecordField = { name: 'tags', title: 'In tags', type: 'list', placeholder: '(all)' };
const documentation: RecordField = { name: 'documentation', title: 'Documentation' };
const finishes = [
  { value: 'close', label: 'Close the tag' },
  { value: 'self-close', label: 'Self-close the tag' },
];

const PAGES: readonly {
  list: 'tags' | 'attributes' | 'values' | 'words';
  title: string;
  noun: string;
  fields: RecordField[];
}[] = [
  {
    list: 'tags',
    title: 'Tags',
    noun: 'tag',
    fields: [name, { name: 'empty', title: 'Empty', type: 'flag' }, documentation],
  },
  {
    list: 'attributes',
    title: 'Attributes',
    noun: 'attribute',
    fields: [
      name,
      tags,
      { name: 'required', title: 'Required', type: 'flag' },
      { name: 'flag', title: 'No value', type: 'flag' },
      { name: 'anyValue', title: 'Any value', type: 'flag' },
      documentation,
    ],
  },
  {
    list: 'values',
    title: 'Values',
    noun: 'value',
    fields: [
      { name: 'value', title: 'Value', required: true },
      { name: 'attribute', title: 'Attribute', required: true },
      tags,
      { name: 'finish', title: 'Then', options: finishes },
      documentation,
    ],
  },
  {
    list: 'words',
    title: 'Words',
    noun: 'word',
    fields: [
      { name: 'word', title: 'Word', required: true },
      { name: 'after', title: 'After', type: 'list', placeholder: '(anything)' },
      { name: 'pivot', title: 'Pivot' },
      { name: 'snippet', title: 'Snippet', placeholder: '^ marks the caret' },
      documentation,
    ],
  },
];

/** Edits a vocabulary file in a dialog, unless it is open as text. OK writes the file. */
export async function editVocabulary(path: string): Promise<void> {
  const asText = documentAt(path);
  if (asText) return activate(asText);
  const { snapshot, text } = await request('text.open', { path });
  let list: VocabularyList;
  try {
    list = parseVocabularyList(text, path);
  } catch (error) {
    if (await showFailure(`Cannot open ${baseName(path)}`, error, 'Open as Text'))
      await openFile({ path, kind: 'text' });
    return;
  }
  const save = async (edited: VocabularyList): Promise<boolean> => {
    const saved = await write(path, (options) =>
      request('text.save', {
        snapshot,
        text: rewriteJson(text, JSON.parse(serializeVocabularyList(edited))),
        ...options,
      }),
    );
    if (saved) noteFileWritten(path);
    return saved;
  };
  await showDialog((close) => <VocabularyForm fileName={baseName(path)} list={list} save={save} close={close} />);
}

interface Props {
  readonly fileName: string;
  readonly list: VocabularyList;
  readonly save: (edited: VocabularyList) => Promise<boolean>;
  readonly close: () => void;
}

function VocabularyForm({ fileName, list, save, close }: Props): JSX.Element {
  const [tables] = useState(() => PAGES.map((page) => signal<readonly EditedRecord[]>(list[page.list])));
  const [shown, setShown] = useState(0);
  const base = useSignal<string>(list.extends ?? '');
  const error = useSignal<string | undefined>(undefined);
  const accept = async (): Promise<void> => {
    const lists = Object.fromEntries(PAGES.map((page, index) => [page.list, tables[index].value]));
    try {
      if (await save(validateVocabularyList({ ...list, extends: base.value || undefined, ...lists }, fileName)))
        close();
    } catch (failure) {
      error.value = failureOf(failure).message;
    }
  };
  return (
    <DialogForm title={`Vocabulary: ${fileName}`} class="wide" error={error.value} onAccept={accept}>
      <Field label="Adds to">
        {(id) => (
          <select
            id={id}
            data-first-focus
            value={base.value}
            onChange={({ currentTarget }) => {
              base.value = currentTarget.value;
            }}
          >
            <option value="">Nothing</option>
            <option value="html">HTML</option>
            <option value="android">Android's tags</option>
          </select>
        )}
      </Field>
      <div class="dialog-tabs" role="tablist" aria-label="Lists">
        {PAGES.map(({ title }, index) => (
          <button key={title} type="button" role="tab" aria-selected={index === shown} onClick={() => setShown(index)}>
            {title} ({tables[index].value.length})
          </button>
        ))}
      </div>
      <RecordTable key={shown} noun={PAGES[shown].noun} fields={PAGES[shown].fields} records={tables[shown]} />
    </DialogForm>
  );
}
