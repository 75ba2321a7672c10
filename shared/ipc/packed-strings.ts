import type { StringFile } from '../documents/strings';

/** The entries travel as JSON, because copying 100,000 objects into the page holds it up for a second. */
export type PackedStringFile = Omit<StringFile, 'entries'> & { readonly entries: string };

export function packStringFile(file: StringFile): PackedStringFile {
  return { ...file, entries: JSON.stringify(file.entries) };
}

export function unpackStringFile(file: PackedStringFile): StringFile {
  return { ...file, entries: JSON.parse(file.entries) };
}
