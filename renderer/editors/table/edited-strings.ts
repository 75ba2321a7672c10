import { batch } from '@preact/signals';
import type { StringEdit } from '../../../shared/documents/strings';
import type { EditedStrings } from '../../workspace/document';
import type { Row, StringTable } from './string-table';

export function editedStrings(table: StringTable): EditedStrings {
  return {
    revision: table.revision,
    entries: () => table.rows.peek(),
    edits: () => table.edits(),
    apply: (edits) => batch(() => applyEdits(table, edits)),
  };
}

/** A value whose string has gone comes back as a new string. A rename to a key that is taken is left out. */
function applyEdits(table: StringTable, edits: readonly StringEdit[]): void {
  const rows = new Map(table.rows.peek().map((row) => [row.key, row]));
  const values = new Map<Row, string>();
  for (const edit of edits) {
    const row = rows.get(edit.key);
    if ('value' in edit) {
      values.set(row ?? table.add(edit.key), edit.value);
    } else if (row && edit.kind === 'delete') {
      table.remove(row);
      rows.delete(edit.key);
    } else if (row && edit.kind === 'rename' && !rows.has(edit.newKey)) {
      table.rename(row, edit.newKey);
      rows.delete(edit.key);
      rows.set(edit.newKey, row);
    }
  }
  table.setValues(values);
}
