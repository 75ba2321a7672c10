/**
 * Reading and saving. Every function is synchronous, keeps no state, takes and returns plain data, and throws
 * `FileError`, whose `fault` is plain data too.
 *
 *   fileKindOf(path): FileKind
 *   openTextDocument(path, options?: OpenOptions): TextDocument
 *   saveTextDocument(snapshot: FileSnapshot, text, options?: SaveOptions): TextDocument
 *   emptySnapshot(path): FileSnapshot                  for a file that does not exist yet
 *   hasChangedOnDisk(snapshot): boolean
 *   openStringFile(path, options?: OpenOptions & { project?: Project }): StringFile
 *   saveStringFile(snapshot, edits: StringEdit[], options?: SaveOptions & { project?: Project }): StringFile
 *   newProject(path): Project                          writes it
 *   openProject(path): Project                         a project file, or a folder
 *   saveProject(project, options?: SaveOptions): Project    `options.path` is Save As
 *   rulesFor(path, options?: { project?: Project; vocabulary?: string; schema?: string }): FileRules
 */
export { emptySnapshot, hasChangedOnDisk } from './disk';
export { FileError } from './file-error';
export { fileKindOf } from './file-kind';
export { newProject, openProject, saveProject } from './project-file';
export { rulesFor } from './rules';
export { openStringFile, saveStringFile } from './string-file';
export { openTextDocument, saveTextDocument } from './text-document';
