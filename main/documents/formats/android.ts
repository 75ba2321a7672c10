import type { TextChange } from '../../../shared/markup/text';
import type { SourceText } from '../source-text';
import { contentOf, type Piece, textOf } from '../xml/content';
import { storageOf, writeContent } from '../xml/markup-storage';
import { appendChild, readXml, replaceContent, setAttribute, type XmlElement, type XmlFile } from '../xml/tree';
import { androidStyleOf, escapeAndroidText, readAndroidText, resolveEscapes } from './android-escapes';
import { invalidEdit, type StoredEntry, type StoredStrings, splitKey } from './format';
import { removal } from './lines';

const QUANTITIES = ['zero', 'one', 'two', 'few', 'many', 'other'];
const RESOURCE_NAME = /^[\p{L}_][\p{L}\p{N}_.-]*$/u;
const REFERENCE = /^[@?](?:[\w.]+:)?\w+\/[\w.]+$|^@(null|empty)$/;

/** Android's `<resources>`: strings, plurals and string arrays. */
export function readAndroid(source: SourceText): StoredStrings {
  const file = readXml(source);
  const entries = file.root.children.flatMap((resource): StoredEntry[] => {
    const { name, type, product = 'default' } = resource.attributes;
    if (name === undefined) return [];
    if (resource.name === 'string' || (resource.name === 'item' && type === 'string')) {
      return [entryOf(file, resource, resource, product === 'default' ? undefined : product)];
    }
    if (resource.name !== 'plurals' && resource.name !== 'string-array') return [];
    const items = resource.children.filter((child) => child.name === 'item');
    return items.map((item, index) => entryOf(file, resource, item, item.attributes.quantity ?? String(index)));
  });
  return { entries, add: (key, value) => [addResource(file, key, value)] };
}

function entryOf(file: XmlFile, resource: XmlElement, element: XmlElement, part: string | undefined): StoredEntry {
  const { source } = file;
  const pieces = contentOf(file, element);
  const isPlural = resource.name === 'plurals';
  return {
    key: `${resource.attributes.name}${part === undefined ? '' : `[${part}]`}`,
    value: readAndroidText(pieces),
    offset: element.contentFrom,
    comment: element.comment ?? resource.comment,
    plural: (isPlural && part !== 'other') || undefined,
    set: (value) => [replaceContent(element, write(file, element, pieces, value))],
    rename: (key) => {
      const next = splitKey(key);
      const changes = [setAttribute(file, resource, 'name', validName(source, next.name))];
      if (next.part === part) return changes;
      if (isPlural && next.part && QUANTITIES.includes(next.part)) {
        return [...changes, setAttribute(file, element, 'quantity', next.part)];
      }
      const ending = isPlural ? `one of [${QUANTITIES.join('], [')}]` : `[${part}]`;
      throw invalidEdit(
        source,
        part ? `The key has to end in ${ending}.` : 'A string cannot become a plural or an item.',
      );
    },
    remove: () => {
      const { from, to } = resource.children.length > 1 ? element : resource;
      return [removal(source.text, from, to)];
    },
  };
}

function write(file: XmlFile, place: XmlElement, old: readonly Piece[], value: string): string {
  if (REFERENCE.test(value) && REFERENCE.test(textOf(old).trim())) return value;
  const storage = storageOf(old, resolveEscapes);
  const style = androidStyleOf(old);
  const isPlaceholder = (name: string): boolean => name.endsWith(':g');
  const prefersElements =
    [...storage.elementNames].some((name) => !isPlaceholder(name)) ||
    (!storage.cdata && storage.escapedNames.size === 0);
  return writeContent(file, place, value, storage, {
    isElement: (name) =>
      storage.elementNames.has(name) ||
      (!storage.escapedNames.has(name) && (prefersElements || (isPlaceholder(name) && !storage.cdata))),
    escape: (text, isFirst, isLast) => escapeAndroidText(text, isFirst, isLast, style),
  });
}

function addResource(file: XmlFile, key: string, value: string): TextChange {
  const { source, root } = file;
  const { name, part } = splitKey(key);
  const attribute = `name="${validName(source, name)}"`;
  const content = write(file, root, [], value);
  if (part === undefined) return appendChild(file, root, [`<string ${attribute}>${content}</string>`]);
  const isPlural = QUANTITIES.includes(part);
  if (!isPlural && !/^\d+$/.test(part)) {
    throw invalidEdit(source, `In brackets goes an array's index or a quantity: ${QUANTITIES.join(', ')}.`);
  }
  const kind = isPlural ? 'plurals' : 'string-array';
  const item = `<item${isPlural ? ` quantity="${part}"` : ''}>${content}</item>`;
  const group = root.children.find((child) => child.name === kind && child.attributes.name === name);
  return group
    ? appendChild(file, group, [item])
    : appendChild(file, root, [`<${kind} ${attribute}>`, `\t${item}`, `</${kind}>`]);
}

function validName(source: SourceText, name: string): string {
  if (RESOURCE_NAME.test(name)) return name;
  throw invalidEdit(source, `"${name}" is not a resource name: use letters, digits and underscores, a letter first.`);
}
