import {
  XLIFF_1_INLINE_ELEMENTS,
  XLIFF_2_INLINE_ELEMENTS,
  XLIFF_CODE_ELEMENTS,
} from '../../../shared/documents/xliff-elements';
import type { TextChange } from '../../../shared/markup/text';
import { fileError } from '../file-error';
import type { SourceText } from '../source-text';
import { contentOf, type Piece, textOf } from '../xml/content';
import { escapeAttribute } from '../xml/escapes';
import { storageOf, writeContent } from '../xml/markup-storage';
import {
  appendChild,
  childNamed,
  insertAfter,
  readXml,
  replaceContent,
  setAttribute,
  type XmlElement,
  type XmlFile,
} from '../xml/tree';
import { invalidEdit, type StoredEntry, type StoredStrings } from './format';
import { removal } from './lines';

/** XLIFF 2's element for a character that XML cannot hold. */
const CODE_POINT = /^<(?:[^\s:]+:)?cp\s+hex\s*=\s*["'](10[\da-f]{4}|0?[\da-f]{1,5})["']\s*\/>$/i;

/** XLIFF 1.2 and 2. An entry's value is its target, which is empty until it is translated. */
export function readXliff(source: SourceText): StoredStrings {
  const file = readXml(source);
  if (file.root.localName !== 'xliff') {
    throw fileError(
      'not-a-string-file',
      source.path,
      `An XLIFF file's root element is <xliff>, not <${file.root.name}>.`,
    );
  }
  const parts = file.root.children.filter((child) => child.localName === 'file');
  const seen = new Set<string | undefined>();
  const entries = parts.flatMap((part, index) => {
    const units = unitsIn(part);
    // An id need be unique only within its <file>.
    const scope = `${part.attributes.id ?? part.attributes.original ?? index + 1}|`;
    const found = units.flatMap((unit) => entriesOf(file, unit, seen.has(unit.attributes.id) ? scope : ''));
    for (const unit of units) seen.add(unit.attributes.id);
    return found;
  });
  return { entries, add: (key, value) => [addUnit(file, parts.at(-1), key, value)] };
}

function unitsIn(element: XmlElement): XmlElement[] {
  if (element.localName === 'trans-unit' || element.localName === 'unit') return [element];
  return ['file', 'body', 'group'].includes(element.localName) ? element.children.flatMap(unitsIn) : [];
}

function entriesOf(file: XmlFile, unit: XmlElement, scope: string): StoredEntry[] {
  const segments = unit.localName === 'unit' ? unit.children.filter((child) => child.localName === 'segment') : [unit];
  const notes = (childNamed(unit, 'notes') ?? unit).children.filter((child) => child.localName === 'note');
  const comment = notes.map((note) => textOf(contentOf(file, note))).join('\n') || undefined;
  return segments.map((segment, index): StoredEntry => {
    const suffix = segments.length > 1 ? `[${segment.attributes.id ?? index}]` : '';
    const original = childNamed(segment, 'source');
    const target = childNamed(segment, 'target');
    const originalPieces = original ? contentOf(file, original) : [];
    const pieces = target ? contentOf(file, target) : [];
    return {
      key: scope + (unit.attributes.id ?? unit.attributes.resname ?? '') + suffix,
      value: shownText(pieces),
      offset: (target ?? original ?? segment).contentFrom,
      comment,
      source: original && shownText(originalPieces),
      set: (value) => {
        // A first translation stores its markup as the source does.
        const model = pieces.length > 0 ? pieces : originalPieces.filter(({ kind }) => kind !== 'comment');
        const content = write(file, segment, model, value);
        if (target) return [replaceContent(target, content)];
        const element = [wrap(unit, 'target', content)];
        const before = childNamed(segment, 'seg-source') ?? original;
        return [before ? insertAfter(file, before, element) : appendChild(file, segment, element)];
      },
      rename: (key) => {
        if (!key.endsWith(suffix)) throw invalidEdit(file.source, `The key of this segment has to end in ${suffix}.`);
        const id = key.slice(key.startsWith(scope) ? scope.length : 0, key.length - suffix.length);
        return [setAttribute(file, unit, 'id', id)];
      },
      remove: () => {
        const { from, to } = segments.length > 1 ? segment : unit;
        return [removal(file.source.text, from, to)];
      },
    };
  });
}

function shownText(pieces: readonly Piece[]): string {
  const shown = pieces.map(({ kind, text }) => {
    const hex = kind === 'tag' ? CODE_POINT.exec(text)?.[1] : undefined;
    return hex ? String.fromCodePoint(Number.parseInt(hex, 16)) : text;
  });
  return shown.join('');
}

/** XLIFF's own inline elements are elements. Any other markup is text to XLIFF, unless the entry has it otherwise. */
function write(file: XmlFile, place: XmlElement, model: readonly Piece[], value: string): string {
  const storage = storageOf(model.filter(({ kind, text }) => kind !== 'tag' || !CODE_POINT.test(text)));
  const inline = isVersion2(file) ? XLIFF_2_INLINE_ELEMENTS : XLIFF_1_INLINE_ELEMENTS;
  const codePoint = (character: string): string =>
    `<${prefixOf(place)}cp hex="${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}"/>`;
  return writeContent(file, place, value, storage, {
    isElement: (name, parent = '') => {
      if (XLIFF_CODE_ELEMENTS.includes(parent)) return name === 'sub' && storage.elementNames.has(name);
      if (storage.elementNames.has(name)) return true;
      // HTML's <em> shares its name with an element of XLIFF 2.
      return (
        inline.includes(name) && !storage.escapedNames.has(name) && (name !== 'em' || /<em\s+startRef/.test(value))
      );
    },
    characterElement: isVersion2(file) ? codePoint : undefined,
  });
}

function addUnit(file: XmlFile, part: XmlElement | undefined, key: string, value: string): TextChange {
  const parent = isVersion2(file) ? part : part && childNamed(part, 'body');
  if (!parent) throw invalidEdit(file.source, 'The XLIFF has no <file> with a place for a new unit.');
  const prefix = prefixOf(parent);
  const id = `id="${escapeAttribute(file.source, key)}"`;
  const pair = ['source', 'target'].map((name) => `\t${wrap(parent, name, write(file, parent, [], value))}`);
  const lines = isVersion2(file)
    ? [
        `<${prefix}unit ${id}>`,
        `\t<${prefix}segment>`,
        ...pair.map((line) => `\t${line}`),
        `\t</${prefix}segment>`,
        `</${prefix}unit>`,
      ]
    : [`<${prefix}trans-unit ${id}>`, ...pair, `</${prefix}trans-unit>`];
  return appendChild(file, parent, lines);
}

function wrap(relative: XmlElement, localName: string, content: string): string {
  const name = prefixOf(relative) + localName;
  return `<${name}>${content}</${name}>`;
}

function prefixOf({ name, localName }: XmlElement): string {
  return name.slice(0, name.length - localName.length);
}

function isVersion2({ root }: XmlFile): boolean {
  return root.attributes.version?.startsWith('2') ?? false;
}
