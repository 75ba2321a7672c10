import type { Text } from '@codemirror/state';
import type { ReadonlySignal } from '@preact/signals';
import type { ComponentType } from 'preact';
import type { FileDiagnostic, RoundTrip } from '../../shared/checking/problems';
import type { FileKind, OpenedFile, SaveOptions } from '../../shared/documents/files';
import type { StringEdit, StringEntry } from '../../shared/documents/strings';
import type { OpenRequest } from '../../shared/ipc/window';
import type { TextSurface } from '../editors/text/surface';

/** A row of the Error List. A line of 0 means that it has no place in the file. */
export interface ListedProblem extends FileDiagnostic {
  /** Selects the problem's text. Without it, the file is opened at the line or key. */
  readonly reveal?: () => void;
}

export interface Place {
  readonly line?: number;
  readonly column?: number;
  readonly key?: string;
}

/** The content of a document that is many strings and not one text. */
export interface EditedStrings {
  /** Changes with every edit. */
  readonly revision: ReadonlySignal<number>;
  /** As they are in the editor. */
  entries(): readonly Pick<StringEntry, 'key' | 'value'>[];
  /** What a save would do to the file. */
  edits(): StringEdit[];
  /** Makes edits that may have been meant for another version of the file, and drops no value that they carry. */
  apply(edits: readonly StringEdit[]): void;
}

/** A tab in the document area. The shell, the commands and the panes know a document only through this. */
export interface OpenDocument {
  /** A codicon's name. */
  readonly icon: string;
  /** How it was asked for, by which it is opened again in the next run. */
  readonly request: OpenRequest;
  readonly file: ReadonlySignal<OpenedFile>;
  readonly dirty: ReadonlySignal<boolean>;
  readonly problems: ReadonlySignal<readonly ListedProblem[]>;
  readonly roundTrip: ReadonlySignal<RoundTrip | undefined>;
  /** Background work, for the status strip. Empty when there is none. */
  readonly activity: ReadonlySignal<string>;
  /** The text that the panes and the editing commands follow. */
  readonly surface: ReadonlySignal<TextSurface | undefined>;
  readonly canUndo: ReadonlySignal<boolean>;
  readonly canRedo: ReadonlySignal<boolean>;
  readonly View: ComponentType;
  /** For a document whose content comes after it has opened: resolves once it has come, or has failed to. */
  readonly loaded?: Promise<void>;
  /** What is recovered after a crash and compared with the disk. Without it, that is the text of `surface`. */
  readonly strings?: EditedStrings;
  /** The text of `surface` without the unsaved edits. With it, they can be merged with a change on disk. */
  readonly savedText?: ReadonlySignal<Text>;
  /** The text of an earlier run, without what held only for that run. */
  renewRecovered?(text: string): Promise<string>;
  /** Rejects if the file was not written, and then keeps the edits. */
  save(options: SaveOptions): Promise<void>;
  /**
   * Takes up a change on disk and keeps the user's place, unless there are unsaved edits once the file has been read.
   * Without it, the file is opened anew.
   */
  reload?(): Promise<void>;
  undo(): void;
  redo(): void;
  find(action: 'find' | 'replace' | 'next' | 'previous'): void;
  reveal(place: Place): void;
  focus(): void;
  dispose(): void;
}

export interface DocumentKind {
  /** What `OpenRequest.kind` names. */
  readonly id: string;
  accepts(request: OpenRequest, fileKind: FileKind): boolean | Promise<boolean>;
  open(request: OpenRequest): Promise<OpenDocument>;
}
