import type { EditorView } from '@codemirror/view';
import { request } from '../bridge';
import { chooseFiles, FILTERS } from '../dialogs/files';
import { quickPick } from '../dialogs/quick-pick';
import { findPartner, wrapInTag } from '../editors/markup/commands';
import { formatDocument } from '../editors/text/format-document';
import { runLongCommand } from '../editors/text/long-command';
import { announce } from '../shell/activity';
import type { Command } from '../shell/commands';
import { goToDefinition } from '../workspace/definitions';
import { activeDocument, activeSurface, pathOf } from '../workspace/documents';
import { reloadLanguages } from '../workspace/language';
import { baseName } from '../workspace/paths';
import { currentEditor } from './edit';

const isMarkup = (): boolean => activeSurface.value?.language.value.isPlainText !== true && !!activeSurface.value;
const isDocument = (): boolean => isMarkup() && !activeSurface.value?.holdsString;
const isXmlDocument = (): boolean => {
  const rules = activeSurface.value?.language.value.rules;
  return isDocument() && rules?.syntax === 'xml' && !rules.template;
};

export const markupCommands: readonly Command[] = [
  {
    id: 'markup.wrapInTag',
    label: '&Wrap in Tag',
    menu: ['&Markup', 1],
    keys: ['Alt+Shift+W'],
    contexts: ['editor'],
    enabled: isMarkup,
    run: inEditor(wrapInTag),
  },
  {
    id: 'markup.format',
    label: '&Format Document',
    menu: ['&Markup', 1],
    keys: ['Alt+Shift+F'],
    contexts: ['editor'],
    enabled: isXmlDocument,
    run: inEditor(formatDocument),
  },
  {
    id: 'markup.jumpToPartner',
    label: '&Jump to Partner Tag',
    menu: ['&Markup', 2],
    keys: ['Mod+J'],
    contexts: ['editor'],
    enabled: isMarkup,
    run: inEditor(jumpToPartner),
  },
  {
    id: 'markup.goToDefinition',
    label: 'Go to &Definition',
    menu: ['&Markup', 2],
    keys: ['F12'],
    contexts: ['editor'],
    enabled: () => activeSurface.value?.language.value.vocabulary.definitionAt !== undefined,
    run: () => activeSurface.value && goToDefinition(activeSurface.value),
  },
  { id: 'markup.chooseSchema', label: '&Choose Schema…', menu: ['&Markup', 3], enabled: isMarkup, run: chooseSchema },
  { id: 'markup.schemaFolder', label: 'Show &Schema Folder', menu: ['&Markup', 3], run: showSchemaFolder },
  {
    id: 'markup.reload',
    label: '&Reload Schemas and Data Model',
    menu: ['&Markup', 3],
    keys: ['Mod+Shift+R'],
    enabled: isMarkup,
    run: () => {
      reloadLanguages();
      announce('Reloaded the schemas and data models');
    },
  },
];

function inEditor(action: (editor: EditorView) => unknown): () => void {
  return () => {
    const editor = currentEditor();
    editor?.focus();
    if (editor) action(editor);
  };
}

function jumpToPartner(editor: EditorView): Promise<void> {
  return runLongCommand(editor, 'Looking for the partner tag', findPartner, (anchor) => {
    if (anchor === undefined) announce('There is no partner tag here');
    else editor.dispatch({ selection: { anchor }, scrollIntoView: true, userEvent: 'select' });
  });
}

/** Asks for the file of a schema that is missing or, if none is, for a schema for the document. */
async function chooseSchema(): Promise<void> {
  const [document, surface] = [activeDocument.value, activeSurface.value];
  if (!document || !surface) return;
  const { missing = [] } = surface.language.value.rules;
  const choices = missing.map((value) => ({ label: value.location, value }));
  const wanted = missing.length > 1 ? await quickPick('Missing Schemas', choices) : missing[0];
  if (missing.length > 0 && !wanted) return;
  const [schema] = await chooseFiles(`Schema for ${wanted?.location ?? baseName(pathOf(document))}`, [FILTERS.schemas]);
  if (!schema) return;
  const subject = wanted ? { address: wanted.address } : { document: pathOf(document) };
  await request('schemas.remember', { subject, schema });
  reloadLanguages();
  announce(`Using ${baseName(schema)}`);
}

async function showSchemaFolder(): Promise<void> {
  await request('window.showInFolder', await request('schemas.folder', undefined));
}
