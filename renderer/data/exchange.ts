import { request } from '../bridge';
import { chooseFiles, chooseSavePath } from '../dialogs/files';
import { announce } from '../shell/activity';
import { withProgress } from '../shell/progress';
import { documentAt, pathOf } from '../workspace/documents';
import { baseName } from '../workspace/paths';
import type { DataDocument } from './data-document';

/** As XML, the markup is written as it stands, valid or not. JSON is made from the data, so it needs markup that gives some. */
export async function exportInfoset(document: DataDocument, format: 'xml' | 'json'): Promise<void> {
  const { source, markup } = document;
  const bytes = format === 'xml' && markup.isShown.value ? undefined : await document.currentBytes();
  const name = format.toUpperCase();
  const filter = { name: `${name} infosets`, extensions: [format] };
  const path = await chooseSavePath(`Export as ${name}`, `${pathOf(document)}.${format}`, filter);
  if (!path) return;
  const occupant = documentAt(path);
  if (occupant === document || occupant?.dirty.value) throw new Error(`${path} is open. Choose another name.`);
  if (bytes) {
    const wanted = { context: source.context(), bytes, format, path };
    await withProgress(source.name.value, (how) => request('data.export', wanted, how));
  } else await request('data.keep', { blobStore: source.blobStore, xml: markup.editor.text.value, path });
  announce(`Exported ${baseName(path)}`);
}

/** Replaces the markup, as one edit that can be undone. */
export async function importInfoset({ source, markup }: DataDocument): Promise<void> {
  const [path] = await chooseFiles('Import Infoset', [{ name: 'XML and JSON infosets', extensions: ['xml', 'json'] }]);
  if (!path) return;
  const context = source.context();
  const text = await withProgress(baseName(path), (how) => request('data.import', { context, path }, how));
  await markup.editor.replaceText(text);
  markup.editor.select({ from: 0, to: 0 });
  markup.editor.view.focus();
  announce(`Imported ${baseName(path)}`);
}
