import type { StringFile } from '../documents/strings';

/** The entries travel as JSON, because copying 100,000 objects into the page holds it up for a second. */
export type PackedStringFile = Omit<StringFile, 'entries'> & {
  readonly entries: string;
  /** The SHA-256 of the snapshot's bytes. */
  readonly version: string;
};

export function packStringFile(file: StringFile, version: string): PackedStringFile {
  return { ...file, version, entries: JSON.stringify(file.entries) };
}

export function unpackStringFile(file: PackedStringFile): StringFile {
  return { ...file, entries: JSON.parse(file.entries) };
}
