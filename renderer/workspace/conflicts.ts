import type { Project } from '../../shared/documents/project';
import { request } from '../bridge';
import { showComparison } from '../dialogs/comparison';
import { showFailure } from '../dialogs/message';
import { announce } from '../shell/activity';
import { replaceDocument } from './disk-changes';
import type { EditedStrings, OpenDocument } from './document';
import { pathOf } from './documents';
import { readDocument, sameWayAs } from './kinds';
import { baseName } from './paths';
import { project, setProject } from './project';
import { mergeTexts } from './text-differences';
import { hasEarlierVersion, versionOf, versionsOnDisk } from './versions';

/** Shows a document beside its file, and merges or reloads if the user says so. True means: overwrite the file. */
export async function compareWithDisk(document: OpenDocument): Promise<boolean> {
  const path = pathOf(document);
  let onDisk: OpenDocument;
  try {
    onDisk = await readDocument(sameWayAs(document));
  } catch (error) {
    return showFailure(`Cannot read ${baseName(path)} as it is on disk`, error, 'Overwrite');
  }
  await onDisk.loaded;
  const merge = document.dirty.peek() ? merging(document, onDisk) : undefined;
  const texts =
    onDisk.strings && document.strings
      ? differingStrings(onDisk.strings, document.strings)
      : { onDisk: textOf(onDisk), inEditor: textOf(document) };
  const answer = await showComparison({
    name: baseName(path),
    ...texts,
    isExcerpt: !!document.strings,
    canMerge: !!merge,
  });
  if (answer === 'Merge' || answer === 'Reload') {
    if (answer === 'Merge') merge?.();
    replaceDocument(document, onDisk);
    announce(answer === 'Merge' ? 'Merged, and not yet saved' : `Reloaded ${baseName(path)}`);
    return false;
  }
  const seen = await versionOf(onDisk);
  onDisk.dispose();
  return answer === 'Overwrite' && ((await isStillAt(path, seen)) || compareWithDisk(document));
}

export async function compareProjectWithDisk(): Promise<boolean> {
  const mine = project.peek();
  if (!mine) return false;
  const name = baseName(mine.path);
  const seen = (await versionsOnDisk())[mine.path];
  let onDisk: Project;
  try {
    onDisk = await request('project.open', mine.path);
  } catch (error) {
    return showFailure(`Cannot read ${name} as it is on disk`, error, 'Overwrite');
  }
  const shown = ({ path: _path, savedText: _text, ...fields }: Project): string => JSON.stringify(fields, null, 2);
  const answer = await showComparison({ name, onDisk: shown(onDisk), inEditor: shown(mine) });
  if (answer === 'Reload') setProject(onDisk);
  return answer === 'Overwrite' && ((await isStillAt(mine.path, seen)) || compareProjectWithDisk());
}

/** The file may change again while the user looks at it. */
async function isStillAt(path: string, version: string | undefined): Promise<boolean> {
  const now = (await versionsOnDisk())[path];
  return now === undefined || now === version;
}

/** Gives a function that makes the edits of one document in the other, if they can be made there. */
function merging(edited: OpenDocument, onDisk: OpenDocument): (() => void) | undefined {
  const { strings, savedText } = edited;
  if (strings) return () => onDisk.strings?.apply(strings.edits());
  if (!savedText || hasEarlierVersion(edited)) return undefined;
  const merged = mergeTexts(savedText.peek().toString(), textOf(edited), textOf(onDisk));
  return merged === undefined ? undefined : () => onDisk.surface.peek()?.replaceText(merged);
}

function textOf({ surface }: OpenDocument): string {
  return surface.peek()?.text.peek().toString() ?? '';
}

/** Each key has a line of its own on both sides, which keeps the sides level. */
function differingStrings(onDisk: EditedStrings, inEditor: EditedStrings): { onDisk: string; inEditor: string } {
  const [theirs, mine] = [onDisk, inEditor].map(
    (side) => new Map(side.entries().map(({ key, value }) => [key, value])),
  );
  const keys = [...new Set([...mine.keys(), ...theirs.keys()])].filter((key) => mine.get(key) !== theirs.get(key));
  const listing = (values: ReadonlyMap<string, string>): string =>
    keys.map((key) => `${key}\n${(values.get(key) ?? '(no such string)').replace(/^/gm, '    ')}`).join('\n');
  return { onDisk: listing(theirs), inEditor: listing(mine) };
}
