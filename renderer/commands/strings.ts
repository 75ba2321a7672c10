import { afterRender } from '../controls/after-render';
import { askText } from '../dialogs/ask-text';
import type { Row } from '../editors/table/string-table';
import { TableDocument } from '../editors/table/table-document';
import { announce } from '../shell/activity';
import type { Command } from '../shell/commands';
import { activeDocument } from '../workspace/documents';

const inGrid = { keysOn: '.string-grid', contexts: ['strings'] };

export const stringCommands: readonly Command[] = [
  {
    id: 'strings.edit',
    label: '&Edit in Cell',
    menu: ['&Strings', 1],
    keys: ['Enter'],
    ...inGrid,
    ...onRow((document) => document.editInCell()),
  },
  {
    id: 'strings.editBelow',
    label: 'Edit &Below',
    menu: ['&Strings', 1],
    keys: ['Mod+E'],
    contexts: ['strings'],
    ...onRow((document) => document.focusOn('value')),
  },
  {
    id: 'strings.add',
    label: '&Add String…',
    menu: ['&Strings', 2],
    keys: ['Insert'],
    ...inGrid,
    enabled: () => activeTable() !== undefined,
    run: addString,
  },
  {
    id: 'strings.rename',
    label: '&Rename Key…',
    menu: ['&Strings', 2],
    keys: ['F2'],
    contexts: ['strings'],
    ...onRow(renameKey),
  },
  {
    id: 'strings.delete',
    label: '&Delete String',
    menu: ['&Strings', 2],
    keys: ['Delete'],
    ...inGrid,
    ...onRow(deleteString),
  },
  {
    id: 'strings.next',
    label: '&Next String',
    menu: ['&Strings', 3],
    keys: ['Ctrl+Down'],
    ...onRow((document) => document.step(1)),
  },
  {
    id: 'strings.previous',
    label: '&Previous String',
    menu: ['&Strings', 3],
    keys: ['Ctrl+Up'],
    ...onRow((document) => document.step(-1)),
  },
];

function activeTable(): TableDocument | undefined {
  return activeDocument.value instanceof TableDocument ? activeDocument.value : undefined;
}

function onRow(run: (document: TableDocument, row: Row) => unknown): Pick<Command, 'enabled' | 'run'> {
  return {
    enabled: () => activeTable()?.surface.value !== undefined,
    run: () => {
      const document = activeTable();
      const row = document?.view.selected.value;
      return row && run(document, row);
    },
  };
}

async function addString(): Promise<void> {
  const document = activeTable();
  if (!document) return;
  const key = await askText({
    title: 'Add String',
    label: 'Key',
    objection: (typed) => document.objectionTo({ kind: 'add', key: typed, value: '' }),
  });
  if (key === undefined) return;
  document.view.select(document.table.add(key));
  afterRender(() => document.focusOn('value'));
}

async function renameKey(document: TableDocument, row: Row): Promise<void> {
  const key = await askText({
    title: 'Rename Key',
    label: 'Key',
    initial: row.key,
    objection: (newKey) =>
      newKey === row.key ? undefined : document.objectionTo({ kind: 'rename', key: row.key, newKey }),
  });
  if (key === undefined) return;
  document.view.pin(row);
  document.table.rename(row, key);
}

function deleteString(document: TableDocument, row: Row): void {
  const { shown, selectedIndex } = document.view;
  document.view.select(shown.value[selectedIndex.value + 1] ?? shown.value[selectedIndex.value - 1]);
  document.table.remove(row);
  announce(`Deleted ${row.key}. Undo brings it back.`);
}
