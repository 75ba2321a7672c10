import type { OpenRequest } from '../ipc/window';
import type { TextChange } from '../markup/text';
import type { Project } from './project';
import type { StringEdit } from './strings';

export type UnsavedContent =
  /** The changes are to a text that is stored apart, once, under the name `checkpoint`. */
  | { readonly kind: 'text'; readonly checkpoint: string; readonly changes: readonly TextChange[] }
  | { readonly kind: 'strings'; readonly edits: readonly StringEdit[] }
  | { readonly kind: 'project'; readonly project: Project };

/** The unsaved edits of one file. Fields that this release does not know ride along, so copy with `...`. */
export interface RecoveryRecord {
  readonly id: string;
  readonly file: OpenRequest;
  /** The project that was open, which may say how the file is read. */
  readonly inProject?: string;
  /** The SHA-256 of the file to which the edits were made. */
  readonly version?: string;
  readonly content: UnsavedContent;
}

export interface FoundRecord {
  readonly record: RecoveryRecord;
  /** A text document's text, with the edits made. */
  readonly text?: string;
}

export interface FoundRecords {
  readonly found: readonly FoundRecord[];
  /** About the records that could not be used, and were left alone. */
  readonly notices: readonly string[];
}
