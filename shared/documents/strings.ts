import type { OpenedFile } from './files';

export type StringFormatId = 'resx' | 'android' | 'json' | 'properties' | 'po' | 'xliff' | 'csv';

export interface StringEntry {
  /** Unique in its file. `docs/string-files.md` says how each format's keys are made. */
  readonly key: string;
  /** As the editor shows it: the file format's escaping removed, markup as text. */
  readonly value: string;
  /** The note for translators. */
  readonly comment?: string;
  /** The source-language text, from the file itself or from its sibling. */
  readonly source?: string;
  /** One form of a plural, which may leave out the number that its source shows. */
  readonly plural?: boolean;
  /** The key that this entry shares in the file with another, which programs use in its place. */
  readonly duplicateOf?: string;
  /** Where the value stands in the file, from 1. */
  readonly line: number;
  readonly column: number;
}

export interface StringFile extends OpenedFile {
  readonly format: StringFormatId;
  readonly entries: readonly StringEntry[];
  /** The sibling from which the entries' `source` came. */
  readonly sourcePath?: string;
}

/** Edits apply in order, so each names a key as the edits before it have left it. */
export type StringEdit =
  | { readonly kind: 'set'; readonly key: string; readonly value: string }
  | { readonly kind: 'add'; readonly key: string; readonly value: string }
  | { readonly kind: 'rename'; readonly key: string; readonly newKey: string }
  | { readonly kind: 'delete'; readonly key: string };
