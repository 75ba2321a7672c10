import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { ItemKind } from '../../../shared/completion/pivot-item';

const ICONS: Record<ItemKind, string> = {
  tag: '<>',
  attribute: '@',
  value: '=',
  'end-tag': '</',
  'finish-tag': '>',
  entity: '&',
  word: 'ab',
  other: '#',
};

export const markupTheme: Extension = EditorView.baseTheme({
  ...Object.fromEntries(
    Object.entries(ICONS).map(([kind, icon]) => [`.cm-completionIcon-${kind}:after`, { content: `'${icon}'` }]),
  ),
  '.cm-tooltip-autocomplete .cm-completionIcon': { width: '1.4em' },
  '.cm-markupDocs': { maxWidth: '32em', maxHeight: '16em', overflowY: 'auto', whiteSpace: 'pre-wrap' },
  '.cm-tooltip-hover .cm-markupDocs': { padding: '4px 8px' },
  '.cm-markupDocs-title': { fontFamily: 'monospace', fontWeight: 'bold' },
  '.cm-markupDocs-detail': { fontFamily: 'monospace' },
});
