import { fileError } from '../file-error';
import type { SourceText } from '../source-text';
import { contentOf, type Piece, textOf } from '../xml/content';
import { escapeAttribute } from '../xml/escapes';
import { storageOf, writeContent } from '../xml/markup-storage';
import {
  appendChild,
  childNamed,
  readXml,
  replaceContent,
  setAttribute,
  type XmlElement,
  type XmlFile,
} from '../xml/tree';
import type { StoredEntry, StoredStrings } from './format';
import { removal } from './lines';

/** .NET resources. Images, other typed values and the form designer's own entries are not strings. */
export function readResx(source: SourceText): StoredStrings {
  const file = readXml(source);
  const { root } = file;
  if (root.name !== 'root') {
    throw fileError('not-a-string-file', source.path, `A .resx file's root element is <root>, not <${root.name}>.`);
  }
  return {
    entries: root.children.filter(isString).map((data) => entryOf(file, data)),
    add: (key, value) => [
      appendChild(file, root, [
        `<data name="${escapeAttribute(source, key)}" xml:space="preserve">`,
        `\t<value>${write(file, root, [], value)}</value>`,
        '</data>',
      ]),
    ],
  };
}

function isString({ name, attributes }: XmlElement): boolean {
  const isText =
    attributes.mimetype === undefined && /^System\.String\s*(,|$)/.test(attributes.type ?? 'System.String');
  return name === 'data' && isText && attributes.name !== undefined && !attributes.name.startsWith('>>');
}

function entryOf(file: XmlFile, data: XmlElement): StoredEntry {
  // Old files hold the text directly in <data>.
  const holder = data.children.length === 0 ? data : childNamed(data, 'value');
  const pieces = holder ? contentOf(file, holder) : [];
  const comment = childNamed(data, 'comment');
  return {
    key: data.attributes.name ?? '',
    value: textOf(pieces),
    offset: (holder ?? data).contentFrom,
    comment: comment && textOf(contentOf(file, comment)),
    set: (value) => {
      const content = write(file, data, pieces, value);
      return [holder ? replaceContent(holder, content) : appendChild(file, data, [`<value>${content}</value>`])];
    },
    rename: (key) => [setAttribute(file, data, 'name', key)],
    remove: () => [removal(file.source.text, data.from, data.to)],
  };
}

function write(file: XmlFile, place: XmlElement, old: readonly Piece[], value: string): string {
  const storage = storageOf(old);
  return writeContent(file, place, value, storage, { isElement: (name) => storage.elementNames.has(name) });
}
