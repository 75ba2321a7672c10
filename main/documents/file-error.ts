import type { FileErrorId, FileFault } from '../../shared/documents/files';
import { LineIndex } from '../../shared/documents/line-index';

/** A file could not be opened or saved. The message names the file, the place and the cause. */
export class FileError extends Error {
  constructor(readonly fault: FileFault) {
    super(`${[fault.file, fault.line, fault.column].filter((part) => part !== undefined).join(':')}: ${fault.reason}`);
    this.name = 'FileError';
  }
}

export function fileError(id: FileErrorId, file: string, reason: string): FileError {
  return new FileError({ id, file, reason });
}

export function fileErrorAt(
  id: FileErrorId,
  source: { readonly path: string; readonly text: string },
  offset: number,
  reason: string,
): FileError {
  return new FileError({ id, file: source.path, reason, ...new LineIndex(source.text).placeOf(offset) });
}

/** Such as `"€" (U+20AC)`. A character that would not show is given by its number alone. */
export function nameCharacter(character: string): string {
  const number = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  return /\p{C}/u.test(character) ? number : `"${character}" (${number})`;
}
