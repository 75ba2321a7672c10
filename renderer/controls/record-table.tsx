import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { afterRender } from './after-render';
import { IconButton } from './icon';

export type EditedRecord = Readonly<Record<string, unknown>>;

export interface RecordField {
  readonly name: string;
  readonly title: string;
  /** `list` is an array, typed with commas between its items. The default is text. */
  readonly type?: 'list' | 'flag';
  /** Makes it a drop-down list, which also has an empty choice. */
  readonly options?: readonly { readonly value: string; readonly label: string }[];
  /** Empty text is stored; in other fields it takes the field away. */
  readonly required?: boolean;
  readonly placeholder?: string;
}

interface Props {
  /** What one record is, such as `tag`. */
  readonly noun: string;
  readonly fields: readonly RecordField[];
  /** Fields that the table does not show are kept. */
  readonly records: Signal<readonly EditedRecord[]>;
  /** Adds records that the user picks in the system's dialog. */
  readonly onBrowse?: () => void;
}

/** A short list of records in a dialog, with a control for each field. */
export function RecordTable({ noun, fields, records, onBrowse }: Props): JSX.Element {
  const table = useRef<HTMLTableElement>(null);
  const add = (): void => {
    const blank = Object.fromEntries(fields.filter(({ required }) => required).map(({ name }) => [name, '']));
    records.value = [...records.value, blank];
    afterRender(() => table.current?.querySelector<HTMLElement>('tbody tr:last-child input')?.focus());
  };
  const change = (index: number, name: string, value: unknown): void => {
    records.value = records.value.map((record, at) => (at === index ? { ...record, [name]: value } : record));
  };
  const remove = (index: number): void => {
    records.value = records.value.filter((_, at) => at !== index);
  };
  return (
    <>
      <div class="record-table">
        <table ref={table}>
          <thead>
            <tr>
              {fields.map(({ name, title, type }) => (
                <th key={name} class={type}>
                  {title}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {records.value.map((record, index) => (
              <tr key={index}>
                {fields.map((field) => (
                  <td key={field.name} class={field.type}>
                    <Control
                      field={field}
                      label={`${field.title} of ${noun} ${index + 1}`}
                      value={record[field.name]}
                      onChange={(value) => change(index, field.name, value)}
                    />
                  </td>
                ))}
                <td>
                  <IconButton icon="trash" label={`Remove ${noun} ${index + 1}`} onClick={() => remove(index)} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="record-buttons">
        <button type="button" class="button" onClick={add}>
          Add {noun}
        </button>
        {onBrowse && (
          <button type="button" class="button" aria-label={`Browse for a ${noun}`} onClick={onBrowse}>
            Browse…
          </button>
        )}
      </div>
    </>
  );
}

interface ControlProps {
  readonly field: RecordField;
  readonly label: string;
  readonly value: unknown;
  readonly onChange: (value: unknown) => void;
}

function Control({ field, label, value, onChange }: ControlProps): JSX.Element {
  // A list is shown as typed until the field is left, or the comma before its next item would vanish.
  const [draft, setDraft] = useState<string>();
  if (field.type === 'flag') {
    return (
      <input
        type="checkbox"
        aria-label={label}
        checked={value === true}
        onChange={({ currentTarget }) => onChange(currentTarget.checked || undefined)}
      />
    );
  }
  const text = Array.isArray(value) ? value.join(', ') : String(value ?? '');
  if (field.options) {
    const isListed = text === '' || field.options.some((option) => option.value === text);
    return (
      <select
        aria-label={label}
        value={text}
        onChange={({ currentTarget }) => onChange(currentTarget.value || undefined)}
      >
        <option value="">{field.placeholder}</option>
        {[...field.options, ...(isListed ? [] : [{ value: text, label: text }])].map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    );
  }
  const stored = (typed: string): unknown => {
    if (typed === '' && !field.required) return undefined;
    return field.type === 'list' ? typed.split(/[\s,]+/).filter(Boolean) : typed;
  };
  return (
    <input
      type="text"
      aria-label={label}
      placeholder={field.placeholder}
      value={draft ?? text}
      onInput={({ currentTarget }) => {
        setDraft(currentTarget.value);
        onChange(stored(currentTarget.value));
      }}
      onBlur={() => setDraft(undefined)}
    />
  );
}
