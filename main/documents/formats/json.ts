import { createScanner, type Node } from 'jsonc-parser';
import type { TextChange } from '../../../shared/markup/text';
import { fileError } from '../file-error';
import { readJsonTree } from '../json-tree';
import type { SourceText } from '../source-text';
import { insertion, invalidEdit, type StoredEntry, type StoredStrings, splitKey, unicodeEscape } from './format';
import { indentAt, leadLike, removal } from './lines';

/** The suffixes by which i18next and its kin name the forms of a plural, `other` aside. */
const PLURAL_FORM = /[._](zero|one|two|few|many)$/;

/** Flat or nested JSON. Every string is an entry; numbers, booleans and nulls stay as they are. */
export function readJson(source: SourceText): StoredStrings {
  const root = readJsonTree(source);
  if (!root.children) throw fileError('not-a-string-file', source.path, 'The JSON is neither an object nor an array.');
  const isArb = /\.arb$/i.test(source.path);
  const entries: StoredEntry[] = [];
  const containers = new Map<string, Node>();

  const collect = (container: Node, path: string): void => {
    containers.set(path, container);
    const prefix = container === root ? '' : `${path}.`;
    for (const [index, member] of (container.children ?? []).entries()) {
      const [name, node] = member.type === 'property' ? (member.children as [Node, Node]) : [undefined, member];
      // Flutter keeps a string's metadata under its key with an @ in front.
      if (isArb && name?.value.startsWith('@')) continue;
      const key = name ? prefix + name.value : `${path}[${index}]`;
      if (node.children) collect(node, key);
      if (node.type !== 'string') continue;
      entries.push({
        key,
        value: node.value,
        offset: node.offset + 1,
        plural: PLURAL_FORM.test(key) || undefined,
        set: (value) => [replaceString(source, node, value)],
        rename: (newKey) => {
          if (!name) throw invalidEdit(source, `"${key}" is an item of an array, which has no name to change.`);
          if (!newKey.startsWith(prefix)) throw invalidEdit(source, `The new key has to start with "${prefix}".`);
          return [replaceString(source, name, newKey.slice(prefix.length))];
        },
        remove: () => removeMember(source.text, container, index),
      });
    }
  };
  collect(root, '');
  return { entries, lastDuplicateWins: true, add: (key, value) => addString(source, containers, key, value) };
}

function replaceString(source: SourceText, node: Node, value: string): TextChange {
  return {
    from: node.offset,
    to: endOf(node),
    insert: quote(source, value, source.text.slice(node.offset, endOf(node))),
  };
}

/** Uses the optional escapes that the old literal used. */
function quote(source: SourceText, value: string, old = ''): string {
  const escapes = new Set(old.match(/\\(?:u.{4}|.)/g));
  const escaped = new Set([...escapes].map((sequence): string => JSON.parse(`"${sequence}"`)));
  const asciiOnly = [...escaped].some((character) => character > '\x7f') && !/[^\0-\x7f]/.test(old);
  let literal = JSON.stringify(value).replace(/[<>&']/g, (found) =>
    escaped.has(found) ? unicodeEscape(found) : found,
  );
  if (escapes.has('\\/')) literal = literal.replaceAll('/', '\\/');
  return asciiOnly ? literal.replace(/[^\0-\x7f]/g, unicodeEscape) : source.escapeUnencodable(literal, unicodeEscape);
}

function addString(
  source: SourceText,
  containers: ReadonlyMap<string, Node>,
  key: string,
  value: string,
): TextChange[] {
  const { name, part = '' } = key.startsWith('[') ? { name: '', part: key.slice(1, -1) } : splitKey(key);
  const array = containers.get(name);
  if (array?.type === 'array' && /^\d+$/.test(part)) return appendMember(source, array, quote(source, value));

  const steps = key.split('.');
  for (let depth = steps.length - 1; depth >= 0; depth--) {
    const object = containers.get(steps.slice(0, depth).join('.'));
    if (object?.type !== 'object' || (depth > 0 && !object.parent)) continue;
    const rest = steps.slice(depth);
    const isTaken = (name: string): boolean => !!object.children?.some((member) => member.children?.[0].value === name);
    const nests = containers.size > 1 && rest.every((step) => /^\S+$/.test(step)) && !isTaken(rest[0]);
    const [first, ...inner] = nests ? rest : [rest.join('.')];
    if (isTaken(first)) throw invalidEdit(source, `"${key}" already holds something that is not a string.`);
    const nested = inner.reduceRight((json, step) => `{ ${quote(source, step)}: ${json} }`, quote(source, value));
    return appendMember(source, object, `${quote(source, first)}: ${nested}`);
  }
  throw invalidEdit(source, 'The file is an array, so a new key has to be an index such as "[3]".');
}

function appendMember(source: SourceText, container: Node, member: string): TextChange[] {
  const { text, newline } = source;
  const last = container.children?.at(-1);
  if (!last) {
    const indent = indentAt(text, (container.parent ?? container).offset) ?? '';
    const closing = /[\r\n]/.test(text.slice(container.offset, endOf(container))) ? '' : newline + indent;
    return [insertion(container.offset + 1, `${newline}${indent}  ${member}${closing}`)];
  }
  const comma = commaAfter(text, last);
  const lead = leadLike(source, last.offset) || ' ';
  // A comment at the end of the last member's line stays with that member.
  const comment = /[ \t]*\/\/[^\r\n]*/y;
  const end = comma === undefined ? endOf(last) : comma + 1;
  comment.lastIndex = end;
  const at = lead !== ' ' && comment.test(text) ? comment.lastIndex : end;
  return comma === undefined
    ? [insertion(end, ','), insertion(at, lead + member)]
    : [insertion(at, `${lead}${member},`)];
}

function removeMember(text: string, container: Node, index: number): TextChange[] {
  const members = container.children ?? [];
  const member = members[index];
  const ownComma = commaAfter(text, member);
  if (ownComma === endOf(member)) return [removal(text, member.offset, ownComma + 1)];
  const comma = ownComma ?? (index > 0 ? commaAfter(text, members[index - 1]) : undefined);
  const commaRemoval = comma === undefined ? [] : [{ from: comma, to: comma + 1, insert: '' }];
  return [removal(text, member.offset, endOf(member)), ...commaRemoval];
}

function commaAfter(text: string, node: Node): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(endOf(node));
  scanner.scan();
  return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : undefined;
}

function endOf(node: Node): number {
  return node.offset + node.length;
}
