import type { DataContext } from '../../shared/data/data-file';
import type { InfosetEvent, InfosetFormat } from '../dfdl/api';
import { isError } from '../dfdl/diagnostics';
import { MalformedInfoset } from '../dfdl/infoset/cursor';
import { jsonEvents } from '../dfdl/infoset/json-reader';
import { prefixesOf, XSI_NAMESPACE } from '../dfdl/infoset/prefixes';
import { escapeText } from '../dfdl/infoset/xml-writer';
import type { ElementTerm } from '../dfdl/plan/term';
import { writeAtomically } from '../documents/disk';
import { fileError } from '../documents/file-error';
import { openTextDocument } from '../documents/text-document';
import { exportedBlobFolderOf } from './blobs';
import { loadSchema } from './load-schema';

const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** Writes the infoset of some data, of any size that can be opened. */
export async function exportInfoset(
  context: DataContext,
  bytes: Uint8Array,
  format: InfosetFormat,
  path: string,
): Promise<void> {
  const { processor, options } = await loadSchema(context.schema);
  const pieces: Buffer[] = [];
  const output = { format, write: (piece: Uint8Array): void => void pieces.push(Buffer.from(piece)) };
  const result = processor.parse(bytes, {
    ...options,
    validate: false,
    output,
    blobFolder: exportedBlobFolderOf(path),
  });
  if (!result.complete) throw fileError('invalid-edit', path, result.diagnostics.filter(isError)[0].message);
  writeAtomically(path, Buffer.concat(pieces));
}

/** The markup for an XML or JSON infoset file. It need not be valid: the editor will say what is wrong with it. */
export async function importInfoset(context: DataContext, path: string): Promise<string> {
  const { text } = openTextDocument(path, {});
  // The text is decoded now, and will be written as UTF-8.
  if (!/^\s*[{[]/.test(text)) return text.replace(/^<\?xml\s[^>]*\?>/, XML_DECLARATION);
  const { processor } = await loadSchema(context.schema);
  try {
    return markupOf(jsonEvents(text, processor.root), processor.root);
  } catch (error) {
    throw error instanceof MalformedInfoset ? fileError('malformed-file', path, error.message) : error;
  }
}

interface OpenElement {
  readonly tag: string;
  readonly declarations: readonly ElementTerm[];
  readonly isNil: boolean;
  hasChildren: boolean;
}

/** JSON has no namespaces, so each name is looked up in the schema. Going through the data could change values. */
function markupOf(events: Iterable<InfosetEvent>, root: ElementTerm): string {
  const prefixes = prefixesOf(root.compilation);
  const xsi = ` xmlns:xsi="${XSI_NAMESPACE}"`;
  const bindings = Array.from(
    prefixes,
    ([uri, prefix]) => ` xmlns:${prefix}="${escapeText(uri).replaceAll('"', '&quot;')}"`,
  );
  const pieces = [XML_DECLARATION];
  const open: OpenElement[] = [];
  for (const event of events) {
    const parent = open.at(-1);
    if (event.kind === 'text') pieces.push(escapeText(event.text));
    else if (event.kind === 'start') {
      if (!/^[\p{L}_][\p{L}\p{N}\p{M}_.·-]*$/u.test(event.name)) {
        throw new MalformedInfoset(`${JSON.stringify(event.name)} cannot be the name of an element.`);
      }
      const candidates = parent ? parent.declarations.flatMap(({ childElements }) => childElements) : [root];
      const declarations = candidates.filter(({ name, hidden }) => name === event.name && !hidden);
      const prefix = prefixes.get(declarations[0]?.namespace);
      const tag = prefix ? `${prefix}:${event.name}` : event.name;
      const nil = event.nil ? `${prefixes.has(XSI_NAMESPACE) ? '' : xsi} xsi:nil="true"/` : '';
      pieces.push(`\n${'  '.repeat(open.length)}<${tag}${parent ? '' : bindings.join('')}${nil}>`);
      if (parent) parent.hasChildren = true;
      open.push({ tag, declarations, isNil: event.nil === true, hasChildren: false });
    } else if (open.pop() && parent && !parent.isNil) {
      pieces.push(`${parent.hasChildren ? `\n${'  '.repeat(open.length)}` : ''}</${parent.tag}>`);
    }
  }
  return `${pieces.join('')}\n`;
}
