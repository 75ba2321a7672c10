import { readdirSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { applyEdits, modify } from 'jsonc-parser';
import type { SaveOptions } from '../../shared/documents/files';
import { PROJECT_EXTENSION, PROJECT_VERSION, type Project } from '../../shared/documents/project';
import { changedOnDisk, emptySnapshot, isFile, isFolder, writeAtomically } from './disk';
import { fileError } from './file-error';
import { unicodeEscape } from './formats/format';
import { projectOfFolder } from './project-folder';
import { mapPaths, type ProjectFields, readProjectFields } from './project-format';
import { SourceText } from './source-text';

const NO_CONTENT: ProjectFields = { documents: [], schemas: [], vocabularies: [], bindings: [] };
const EMPTY_PROJECT = `${JSON.stringify({ formatVersion: PROJECT_VERSION, ...NO_CONTENT }, undefined, 2)}\n`;

export function newProject(path: string): Project {
  writeAtomically(path, Buffer.from(EMPTY_PROJECT));
  return openProject(path);
}

export function openProject(file: string): Project {
  if (isFolder(file)) return openFolder(resolve(file));
  const source = SourceText.read(file);
  const path = resolve(file);
  return {
    ...absolute(
      source.blamingEncoding(() => readProjectFields(source)),
      dirname(path),
    ),
    path,
    savedText: source.text,
  };
}

/** A folder stands for the project file in it, or else for the project that its layout implies. */
function openFolder(folder: string): Project {
  const names = readdirSync(folder).filter((name) => name.toLowerCase().endsWith(PROJECT_EXTENSION));
  if (names.length > 1)
    throw fileError(
      'unreadable-file',
      folder,
      `The folder has several projects: ${names.join(', ')}. Open one of them.`,
    );
  return names.length === 1 && isFile(join(folder, names[0]))
    ? openProject(join(folder, names[0]))
    : projectOfFolder(folder);
}

/** Rewrites only the fields that have changed, so comments, layout, encoding and unknown fields stay. */
export function saveProject(project: Project, options: SaveOptions = {}): Project {
  const { path: oldPath, savedText, ...fields } = project;
  const path = resolve(options.path ?? oldPath);
  const onDisk = isFile(oldPath) ? SourceText.read(oldPath) : new SourceText(emptySnapshot(path));
  const isStale = isFile(oldPath) && onDisk.text !== savedText;
  if (isStale && path === oldPath && !options.overwrite) throw changedOnDisk(path);

  const folder = dirname(path);
  const bindings = fields.bindings.map((each) => ({
    ...each,
    pattern: rebase(each.pattern, dirname(oldPath), folder),
  }));
  const wanted = { formatVersion: PROJECT_VERSION, ...fields, bindings };
  const text = onDisk.escapeUnencodable(withFields({ path, text: savedText ?? EMPTY_PROJECT }, wanted), unicodeEscape);
  writeAtomically(path, onDisk.with([{ from: 0, to: onDisk.text.length, insert: text }]).snapshot.bytes);
  return openProject(path);
}

function withFields(old: { readonly path: string; readonly text: string }, wanted: ProjectFields): string {
  const folder = dirname(old.path);
  const plain = (fields: ProjectFields): Record<string, unknown> =>
    JSON.parse(JSON.stringify(mapPaths(fields, (each) => storedPath(folder, each))));
  const before = plain(absolute(readProjectFields(old), folder));
  const after = plain(wanted);
  const indent = /^[ \t]+(?=")/m.exec(old.text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent[0] === ' ' ? indent.length : 4 };
  return [...new Set([...Object.keys(before), ...Object.keys(after)])]
    .filter((name) => !isDeepStrictEqual(before[name], after[name]))
    .reduce((text, name) => applyEdits(text, modify(text, [name], after[name], { formattingOptions })), old.text);
}

function absolute(fields: ProjectFields, folder: string): ProjectFields {
  return mapPaths(fields, (path) => resolve(folder, path.replaceAll('\\', '/')));
}

function storedPath(folder: string, path: string): string {
  return relative(folder, resolve(folder, path)).split(sep).join('/') || '.';
}

/** A pattern with a slash is relative to the project's folder, and has to match the same files from a new one. */
function rebase(pattern: string, oldFolder: string, folder: string): string {
  if (oldFolder === folder || !/[\\/]/.test(pattern)) return pattern;
  const rebased = storedPath(folder, posix.join(oldFolder.split(sep).join('/'), pattern.replaceAll('\\', '/')));
  return rebased.includes('/') ? rebased : `./${rebased}`;
}
