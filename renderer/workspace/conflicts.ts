import type { Text } from '@codemirror/state';
import type { ComparedTexts } from '../../shared/documents/comparison';
import type { Project } from '../../shared/documents/project';
import { request } from '../bridge';
import { showComparison } from '../dialogs/comparison';
import { showFailure } from '../dialogs/message';
import { announce, runTask } from '../shell/activity';
import { replaceDocument } from './disk-changes';
import type { EditedStrings, OpenDocument } from './document';
import { documents, pathOf } from './documents';
import { readDocument, sameWayAs } from './kinds';
import { baseName } from './paths';
import { project, setProject } from './project';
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
  const name = baseName(path);
  const sides = await runTask(`Comparing ${name}…`, ({ signal }) => sidesOf(document, onDisk, signal)).catch((error) =>
    showFailure(`Cannot compare ${name}`, error).then(() => undefined),
  );
  const isWanted = sides && documents.peek().includes(document);
  const answer = isWanted ? await showComparison({ name, ...sides, canMerge: !!sides.merge }) : undefined;
  if (answer === 'Merge' || answer === 'Reload') {
    if (answer === 'Merge') sides?.merge?.();
    replaceDocument(document, onDisk);
    announce(answer === 'Merge' ? 'Merged, and not yet saved' : `Reloaded ${name}`);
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

interface Sides extends ComparedTexts {
  /** Makes the edits of one document in the other. It is absent if they cannot be made there. */
  readonly merge?: () => void;
}

/** Long texts take seconds to compare, so a worker does it. */
async function sidesOf(edited: OpenDocument, onDisk: OpenDocument, signal: AbortSignal): Promise<Sides> {
  const { strings, savedText } = edited;
  const isDirty = edited.dirty.peek();
  if (strings && onDisk.strings) {
    const merge = isDirty ? () => onDisk.strings?.apply(strings.edits()) : undefined;
    return { ...differingStrings(onDisk.strings, strings), excerpt: 'strings', merge };
  }
  const compared = textOf(edited);
  const original = isDirty && !hasEarlierVersion(edited) ? savedText?.peek() : undefined;
  const texts = { onDisk: textOf(onDisk) ?? '', inEditor: compared ?? '', original };
  const { sides, merged } = await request('text.compare', texts, { signal });
  const merge = merged === undefined ? undefined : await onDisk.surface.peek()?.prepareReplacement(merged);
  signal.throwIfAborted();
  // A merge must not drop what was typed meanwhile.
  return textOf(edited) === compared ? { ...sides, merge } : sidesOf(edited, onDisk, signal);
}

function textOf({ surface }: OpenDocument): Text | undefined {
  return surface.peek()?.text.peek();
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
