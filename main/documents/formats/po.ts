import type { TextChange } from '../../../shared/markup/text';
import type { SourceText } from '../source-text';
import { insertion, invalidEdit, type StoredEntry, type StoredStrings, splitKey } from './format';
import { appendLines, removal } from './lines';
import { type PoField, type PoMessage, quoteString, readMessages } from './po-syntax';

/** Between context and msgid in a key, as in GLib's `Q_()`. */
const CONTEXT_SEPARATOR = '|';

/** gettext catalogues. The header and obsolete entries are not strings. */
export function readPo(source: SourceText): StoredStrings {
  const messages = readMessages(source).filter(({ id, context }) => id.text !== '' || context);
  return {
    entries: messages.flatMap((message) => message.translations.map((field) => entryOf(source, message, field))),
    add: (key, value) => addMessage(source, messages, key, value),
  };
}

function entryOf(source: SourceText, message: PoMessage, field: PoField): StoredEntry {
  const { id, pluralId, translations } = message;
  const form = field.keyword.slice('msgstr'.length);
  const isLast = field === translations.at(-1);
  return {
    key: keyOf(message) + form,
    value: field.text,
    offset: field.from + 1,
    comment: message.comments.join('\n') || undefined,
    source: pluralId && (form !== '[0]' || isLast) ? pluralId.text : id.text,
    plural: !isLast || undefined,
    set: (value) => [replaceField(source, field, value)],
    rename: (key) => {
      if (!key.endsWith(form)) throw invalidEdit(source, `The key of this plural form has to end in ${form}.`);
      return renameMessage(source, message, key.slice(0, key.length - form.length));
    },
    remove: () => {
      if (translations.length === 1) return [removeMessage(source.text, message.from, field.to)];
      // The forms are numbered without a gap, so the later ones move up.
      const later = translations.slice(translations.indexOf(field));
      const renumbered = later.slice(1).map(({ keywordStart, from }, index) => ({
        from: keywordStart,
        to: from,
        insert: `${later[index].keyword} `,
      }));
      return [removal(source.text, field.keywordStart, field.to), ...renumbered];
    },
  };
}

function keyOf({ context, id }: PoMessage): string {
  return context ? context.text + CONTEXT_SEPARATOR + id.text : id.text;
}

function replaceField(source: SourceText, { from, to }: PoField, text: string): TextChange {
  return { from, to, insert: quoteString(source, text, /[\r\n]/.test(source.text.slice(from, to))) };
}

function renameMessage(source: SourceText, { context, id }: PoMessage, key: string): TextChange[] {
  if (!context) return [replaceField(source, id, key)];
  const keepsContext = key.startsWith(context.text + CONTEXT_SEPARATOR);
  const split = keepsContext ? context.text.length : key.indexOf(CONTEXT_SEPARATOR);
  const renamed = replaceField(source, id, key.slice(split + 1));
  if (split < 0) return [removal(source.text, context.keywordStart, context.to), renamed];
  return keepsContext ? [renamed] : [replaceField(source, context, key.slice(0, split)), renamed];
}

function removeMessage(text: string, from: number, to: number): TextChange {
  const blankLine = /(?:\r\n|\n|\r(?!\n))(?=[\r\n])/y;
  blankLine.lastIndex = to;
  return removal(text, from, blankLine.test(text) ? blankLine.lastIndex : to);
}

function addMessage(source: SourceText, messages: readonly PoMessage[], key: string, value: string): TextChange[] {
  const field = (keyword: string, text: string): string => `${keyword} ${quoteString(source, text, false)}`;
  const { name, part = '' } = splitKey(key);
  const forms = messages.find((message) => message.pluralId && keyOf(message) === name)?.translations;
  if (forms && /^\d+$/.test(part)) {
    return [insertion(forms[forms.length - 1].to, source.newline + field(`msgstr[${forms.length}]`, value))];
  }
  const split = key.indexOf(CONTEXT_SEPARATOR);
  const context = split > 0 ? [field('msgctxt', key.slice(0, split))] : [];
  const id = field('msgid', split > 0 ? key.slice(split + 1) : key);
  return [appendLines(source, ['', ...context, id, field('msgstr', value)])];
}
